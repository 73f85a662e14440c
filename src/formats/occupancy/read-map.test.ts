import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { solve } from '../../index.ts';
import { validateScene } from '../../scene/validate.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { fileOf, open, refusal } from '../../testing/files.ts';
import {
  FLOOR,
  filesOf,
  generatedMap,
  MAP_KINDS,
  pointOnMap,
  roomAlong,
  roomOnMap,
  WALL,
  waypointsOnMap,
} from '../../testing/maps.ts';
import { readScene } from '../index.ts';
import { imageNamedBy } from './map-yaml.ts';
import { readMap } from './read-map.ts';

const YAML =
  'image: map.pgm\nresolution: 0.5\norigin: [10, 20, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n';
const mapOf = (yaml, image = 'P2 3 2 255  0 254 254  254 254 254') => ({
  yaml: fileOf(yaml, 'map.yaml'),
  image: fileOf(image, 'map.pgm'),
});

test('the top row comes first, and the origin is the outer corner of the bottom-left cell', async () => {
  const { obstacles, boundary, notes } = await readMap(mapOf(YAML));
  expect(obstacles.map(({ polygon }) => polygon.map(String).sort())).toEqual([
    ['10,20.5', '10,21', '10.5,20.5', '10.5,21'],
  ]);
  expect(boundary.join(' ')).toBe('10,20 11.5,20 11.5,21 10,21');
  expect(notes).toEqual([]);
  const turned = await readMap(mapOf(YAML.replace('20, 0', `20, ${Math.PI / 2}`)));
  expect(turned.boundary[2]).toEqual([expect.closeTo(9, 9), expect.closeTo(21.5, 9)]);
});

test.each([
  ['the usual threshold', '', '', '#####...'],
  ['a threshold that frees the unknown', '0.196', '0.25', '####....'],
  ['a threshold met exactly', '0.196', String(50 / 255), '####....'],
  ['negate', 'negate: 0', 'negate: true', '..######'],
  ['scale', 'negate', 'mode: Scale\nnegate', '#####...'],
  ['raw', 'negate', 'mode: raw\nnegate', '..######'],
])('%s', async (_, from, to, blocked) => {
  const { picture } = await readMap(mapOf(YAML.replace(from, to), 'P2 8 1 255  0 19 50 190 205 206 254 255'));
  expect([...picture.cells].map((cell) => (cell ? '#' : '.')).join('')).toBe(blocked);
});

test.each([
  ['maps/floor 2.pgm', 'maps/floor 2.pgm'],
  ['C:\\maps\\new.pgm', 'C:\\maps\\new.pgm'],
  ['"C:\\Users\\new\\test.pgm"', 'C:\\Users\\new\\test.pgm'],
  ['"maps\\\\new.pgm" # a comment', 'maps\\new.pgm'],
  ["'.\\map.pgm'", '.\\map.pgm'],
])('the image %s', (written, path) =>
  expect(imageNamedBy(fileOf(YAML.replace('map.pgm', written)))).toBe(path),
);

test.each([
  ['resolution: 0.5', 'resolution: 0', /^map.yaml: The resolution is 0\./],
  ['resolution: 0.5', 'resolution: 0,5', /decimal point/],
  ['resolution: 0.5', '', /resolution is missing/],
  ['[10, 20, 0]', '[10,5, 20,5, 0]', /origin is .* three numbers/],
  ['[10, 20, 0]', '[10, .nan, 0]', /origin's y/],
  ['image: map.pgm', '', /names no image/],
  ['0.196', '19.6', /free_thresh is 19.6/],
  ['negate: 0', 'negate: maybe', /"negate" is "maybe"/],
  ['negate: 0', 'mode: binary', /trinary, scale or raw/],
  ['0.196', '0', /^map.pgm: No cell of the map is free/],
])('%s as "%s" is refused', (from, to, cause) =>
  expect(readMap(mapOf(YAML.replace(from, to)))).rejects.toThrow(cause),
);

test('a map that lacks a file, or stands in for waypoints, says what is needed', async () => {
  const { yaml, image } = mapOf(YAML);
  await expect(readScene(fileOf('0,0'), { radius: 1, map: { yaml } })).rejects.toThrow(
    /image, "map.pgm", is missing/,
  );
  await expect(readMap({ yaml: image, image: yaml })).rejects.toThrow(/Its YAML is needed/);
  expect((await refusal(YAML)).option).toBe('map');
  expect(imageNamedBy(fileOf('waypoints: []'))).toBeUndefined();
});

/** Noise, or blobs and strokes: they touch at corners, nest, and leave gaps of one cell. */
function randomMap(seed) {
  const random = seededRandom(seed);
  const [width, height] = [30 + (seed % 7), 28];
  const density = seed % 2 ? 0.15 + 0.6 * random() : 0.02;
  const grey = Uint8Array.from({ length: width * height }, () => (random() < density ? WALL : FLOOR));
  for (let stroke = 0; stroke < 24; stroke++) {
    const [x, y, angle, thickness] = [
      random() * width,
      random() * height,
      7 * random(),
      0.4 + 2 * random() ** 3,
    ];
    grey.forEach((_, index) => {
      const [u, v] = [(index % width) - x, Math.floor(index / width) - y];
      if (Math.abs(u * Math.sin(angle) - v * Math.cos(angle)) < thickness && Math.hypot(u, v) < 9)
        grey[index] = stroke % 3 ? WALL : FLOOR;
    });
  }
  return { width, height, grey, resolution: 0.07, origin: [-1.3, 0.4, seed % 3 ? 0 : 7 * random()] };
}

test('the zones are valid, cover every blocked cell, and reach no more than 1.5 cells further', async () => {
  for (let seed = 0; seed < 16; seed++) {
    const map = randomMap(seed);
    const { obstacles, boundary } = await readMap(filesOf(map));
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

test('a map of nothing but specks is refused by the limit', async () => {
  const grey = Uint8Array.from({ length: 400 * 400 }, (_, index) =>
    index % 2 || index % 800 < 400 ? FLOOR : WALL,
  );
  await expect(readMap(filesOf({ ...randomMap(1), width: 400, height: 400, grey }))).rejects.toThrow(
    /limit of 50,000 vertices/,
  );
});

describe('in a scene', () => {
  const map = generatedMap('sandbox', 1);
  const { radius, clearance } = MAP_KINDS.sandbox;
  const options = { radius, clearance, map: { yaml: map.yaml, image: map.image } };
  const sceneThrough = async (waypoints) =>
    (await readScene(fileOf(JSON.stringify({ waypoints })), { ...options, gap: 0.2 })).scene;

  test('a route through 12 waypoints keeps its clearance from the cells themselves', async () => {
    const scene = await sceneThrough(waypointsOnMap(map, 12, 2 * clearance, 1));
    expect(roomAlong(map, await solve(scene), 1.1 * clearance)).toBeGreaterThan(clearance - 1e-8);
    const blind = await solve({ ...scene, obstacles: [] });
    expect(roomAlong(map, blind, clearance)).toBe(0);
  });

  test('a waypoint that keeps its clearance from the cells keeps it from the zones', async () => {
    // The sandbox has too few corners to be simplified.
    const depot = generatedMap('depot', 1);
    const { clearance } = MAP_KINDS.depot;
    const close = waypointsOnMap(depot, 4000, clearance, 2).filter(
      (point) => roomOnMap(depot, point, 2 * clearance) < 1.1 * clearance,
    );
    const plain = await readMap(depot);
    const crowded = close.filter((point) => distanceToZones(plain, point) < clearance - 1e-6);
    expect(crowded.length).toBeGreaterThan(5);
    const { scene } = await readScene(fileOf(JSON.stringify({ waypoints: close })), {
      radius,
      clearance,
      map: { yaml: depot.yaml, image: depot.image },
    });
    expect(close.filter((point) => distanceToZones(scene, point) < clearance - 1e-9)).toEqual([]);
  });

  test("the map goes into the scene's unit, and its rim holds beside another boundary", async () => {
    const inCentimetres = await open('x (cm),y (cm)\n1100,2020', { map: mapOf(YAML) });
    expect([inCentimetres.unit, inCentimetres.boundary[2]]).toEqual(['cm', [1150, 2100]]);
    const fenced = await open('11,20.2', {
      map: mapOf(YAML),
      boundary: fileOf('POLYGON((10 20,15 20,15 21,10 21))'),
    });
    expect([11.2, 13].map((x) => distanceToZones(fenced, { x, y: 20.5 }) > 0)).toEqual([true, false]);
  });
});
