import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { solve } from '../../index.ts';
import { validateScene } from '../../scene/validate.ts';
import { vertexCountOf } from '../../scene/zone-faults.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { fileOf } from '../../testing/files.ts';
import {
  FLOOR,
  filesOf,
  generatedMap,
  MAP_KINDS,
  pointOnMap,
  randomMap,
  roomAlong,
  roomOnMap,
  WALL,
  waypointsOnMap,
} from '../../testing/maps.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { Geodesic } from '../../zones/geodesic.ts';
import { TangentGraph } from '../../zones/tangent-graph.ts';
import { readScene } from '../index.ts';
import { simplifyMap } from './outline.ts';
import { readMap } from './read-map.ts';

const sceneOf = (content, map, options = {}) =>
  readScene(fileOf(JSON.stringify(content)), { radius: 1, map: filesOf(map), ...options });

const drawn = (width, height, isWall, resolution = 0.05) => ({
  width,
  height,
  grey: Uint8Array.from({ length: width * height }, (_, at) =>
    isWall(at % width, Math.floor(at / width)) ? WALL : FLOOR,
  ),
  resolution,
  origin: [0, 0, 0],
});

/**
 * The points every half cell that a disk reaches from the first, each with the length of a clear way there.
 * Along such a step, a cell is nearest at one of the ends.
 */
function flood(map, clearance, random) {
  const reached = new Map();
  const visit = (column, row, length) => {
    const point = pointOnMap(map, column, row);
    if (!reached.has(`${column} ${row}`) && roomOnMap(map, point, 2 * clearance) > clearance)
      reached.set(`${column} ${row}`, { column, row, point, length });
  };
  while (reached.size === 0)
    visit(Math.floor(random() * map.width) + 0.5, Math.floor(random() * map.height) + 0.5, 0);
  for (const { column, row, length } of reached.values()) {
    for (const step of [-0.5, 0.5]) {
      visit(column + step, row, length + map.resolution / 2);
      visit(column, row + step, length + map.resolution / 2);
    }
  }
  return [...reached.values()];
}

test('on random maps, each point is as far from the zones as from the cells', async () => {
  for (let seed = 0; seed < 16; seed++) {
    const [map, random] = [randomMap(seed), seededRandom(seed)];
    const { scene } = await sceneOf({ waypoints: [] }, map);
    for (let trial = 0; trial < 200; trial++) {
      const point = pointOnMap(map, random() * map.width, random() * map.height);
      const room = Math.min(0.3, Math.max(0, distanceToZones(scene, point)));
      expect(room, `seed ${seed}`).toBeCloseTo(roomOnMap(map, point, 0.3), 9);
    }
  }
});

test('on random maps, no geodesic is longer than a way between the cells, at any clearance', async () => {
  let ways = 0;
  for (let seed = 0; seed < 12; seed++) {
    const [map, random] = [randomMap(seed), seededRandom(seed)];
    const { scene } = await sceneOf({ waypoints: [] }, map);
    for (const cells of seed % 2 ? [0.1, 0.49] : [0.49, 0.99]) {
      const clearance = cells * map.resolution;
      const [start, ...ends] = flood(map, clearance, random);
      const geodesic = new Geodesic(new TangentGraph(new FreeSpace({ ...scene, clearance }, 1)), start.point);
      for (const { point, length } of ends.filter((_, index) => index % 37 === 0)) {
        expect(geodesic.distanceTo(point), `seed ${seed}`).toBeLessThan(length + 1e-9);
        ways++;
      }
    }
  }
  expect(ways).toBeGreaterThan(200);
});

test('a passage that is open only by a recess one cell deep gets its route', async () => {
  // The corridor is 14 cells wide. The cabinet leaves 11, and the recess opposite one more. Below is a rough wall.
  const isWall = (x, y) =>
    y < 2 - Number(x >= 50 && x < 70) || (y >= 16 - 3 * Number(x >= 57 && x < 63) && y < 20 + (x % 2));
  const map = drawn(120, 30, isWall);
  const waypoints = [0.5, 5.5].map((x) => ({ x, y: 1.05 }));
  const { scene, notes } = await sceneOf({ waypoints }, map, { radius: 0.4, clearance: 0.28, gap: 0.01 });
  const result = await solve(scene);
  expect(notes.filter(({ isGrave }) => isGrave)).toEqual([]);
  expect(result.length).toBeLessThan(5.06);
  expect(roomAlong(map, result, 0.3)).toBeGreaterThan(0.28 - 1e-8);
});

describe('past the limit on vertices', () => {
  test('the zones are valid, cover every blocked cell, and reach no more than 1.5 cells further', async () => {
    for (let seed = 0; seed < 8; seed++) {
      const map = randomMap(seed);
      const { obstacles, boundary } = simplifyMap((await readMap(filesOf(map))).picture, []);
      validateScene({ turningRadius: 1, waypoints: [], obstacles, boundary });
      const wrong = [...map.grey.keys()].filter((index) =>
        [
          [0.01, 0.02],
          [0.99, 0.02],
          [0.01, 0.98],
          [0.99, 0.98],
        ].some(([u, v]) => {
          const point = pointOnMap(map, (index % map.width) + u, Math.floor(index / map.width) + v);
          const isBlocked = map.grey[index] !== FLOOR;
          if (!isBlocked && roomOnMap(map, point, 2 * map.resolution) <= 1.5 * map.resolution) return false;
          return distanceToZones({ obstacles }, point) <= 0 !== isBlocked;
        }),
      );
      expect(wrong, `seed ${seed}`).toEqual([]);
    }
  });

  const toothed = drawn(26_000, 12, (x, y) => y < 1 + (x % 2));

  test('a warning says that the walls are thicker than the cells', async () => {
    const { scene, notes } = await sceneOf({ waypoints: [{ x: 1, y: 0.2 }] }, toothed);
    expect(scene.obstacles[0].polygon.length).toBeLessThan(20);
    expect(notes.at(-1)).toEqual({ message: expect.stringMatching(/up to 0.075 m thicker/), isGrave: true });
  });

  test('a clearance in the wrong unit is refused as such', () =>
    expect(sceneOf({ waypoints: [{ x: 1, y: 0.2 }] }, toothed, { clearance: 3000 })).rejects.toThrow(
      /no room at a clearance/,
    ));

  test("the scene's own zones count, and a waypoint that is clear of the cells is clear of the zones", async () => {
    const depot = generatedMap('depot', 1);
    const { clearance } = MAP_KINDS.depot;
    const close = waypointsOnMap(depot, 4000, clearance, 2).filter(
      (point) => roomOnMap(depot, point, 2 * clearance) < 1.1 * clearance,
    );
    const exact = await readMap(depot);
    const plain = simplifyMap(exact.picture, []);
    expect(close.filter((point) => distanceToZones(plain, point) < clearance - 1e-6).length).toBeGreaterThan(
      5,
    );
    const polygon = Array.from({ length: 50_001 - vertexCountOf(exact) }, (_, at) => [
      500 + 99 * Math.cos(at / 8000),
      99 * Math.sin(at / 8000),
    ]);
    const { scene, notes } = await sceneOf({ waypoints: close, obstacles: [{ polygon }] }, depot, {
      clearance,
    });
    const walls = { obstacles: scene.obstacles.slice(1) };
    expect(notes.at(-1).isGrave).toBe(true);
    expect(close.filter((point) => distanceToZones(walls, point) < clearance - 1e-9)).toEqual([]);
  });

  test('a map of nothing but specks is refused', () =>
    expect(readMap(filesOf(drawn(400, 400, (x, y) => x % 2 && y % 2)))).rejects.toThrow(
      /limit of 50,000 vertices/,
    ));
});
