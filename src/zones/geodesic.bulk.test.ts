import { expect, it } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { finish } from '../solver/model/steps.ts';
import { forest, raggedWarehouse, tracedLakes } from '../testing/large-sites.ts';
import { box, randomZoneScene } from '../testing/random-zones.ts';
import { AX, AY, BEFORE_X, BEFORE_Y, BX, BY, KEEP, STRIDE } from './capsules.ts';
import { FreeSpace } from './free-space.ts';
import { Geodesic } from './geodesic.ts';
import { newRim, placeOn } from './rim.ts';
import { TangentGraph } from './tangent-graph.ts';

const distance = (site, from, to) =>
  new Geodesic(new TangentGraph(new FreeSpace(site, 1)), from).distanceTo(to);

/** Dijkstra over every pair of points on polygons drawn round each vertex and circle: a little too long. */
function bruteForce(scene, space, sides) {
  const points = scene.waypoints.map((waypoint) => space.toLocal(waypoint));
  const disks = [...scene.obstacles, { polygon: scene.boundary ?? [] }].flatMap((zone) =>
    zone.circle
      ? [zone.circle]
      : [zone.polygon, ...(zone.holes ?? [])].flat().map(([x, y]) => ({ x, y, radius: 0 })),
  );
  for (const disk of disks) {
    const { x, y } = space.toLocal(disk);
    const reach = ((disk.radius + scene.clearance) / space.radius + 2e-7) / Math.cos(Math.PI / sides);
    for (let side = 0.5; side < sides; side++) {
      const angle = (2 * Math.PI * side) / sides;
      const point = { x: x + reach * Math.cos(angle), y: y + reach * Math.sin(angle) };
      if (space.isFree(point.x, point.y)) points.push(point);
    }
  }
  const lengths = points.map((_, index) => (index === 0 ? 0 : Infinity));
  for (const open = new Set(points.keys()); open.size > 0; ) {
    const next = [...open].reduce((a, b) => (lengths[b] < lengths[a] ? b : a));
    open.delete(next);
    const { x, y } = points[next];
    for (const other of open) {
      const length = lengths[next] + Math.sqrt((points[other].x - x) ** 2 + (points[other].y - y) ** 2);
      if (length < lengths[other] && space.isClearStraight(x, y, points[other].x, points[other].y)) {
        lengths[other] = length;
      }
    }
  }
  return lengths.slice(0, scene.waypoints.length);
}

it('is never longer than brute force, and hardly shorter', () => {
  let bent = 0;
  for (let seed = 1; seed <= 45; seed++) {
    const scene = randomZoneScene(seed, 8, 8);
    const space = new FreeSpace(scene, scene.turningRadius, scene.waypoints[0]);
    const geodesic = new Geodesic(new TangentGraph(space), { x: 0, y: 0 });
    bruteForce(scene, space, 32).forEach((expected, index) => {
      const target = space.toLocal(scene.waypoints[index]);
      const length = geodesic.distanceTo(target);
      expect(length, `seed ${seed}`).toBeLessThanOrEqual(expected + 1e-12);
      expect(length, `seed ${seed}`).toBeGreaterThanOrEqual(expected * 0.996);
      if (length > 1.01 * Math.hypot(target.x, target.y)) bent++;
    });
  }
  expect(bent).toBeGreaterThan(50);
});

it('goes round a circle by two tangents and an arc', () => {
  const site = { clearance: 1, obstacles: [{ circle: { x: 0, y: 0, radius: 2 } }] };
  expect(distance(site, { x: -6, y: 0 }, { x: 6, y: 0 })).toBeCloseTo(2 * Math.sqrt(27) + Math.PI, 7);
  expect(distance(site, { x: -3, y: 0 }, { x: 3, y: 0 })).toBeCloseTo(3 * Math.PI, 7);
});

it('passes a gap that is exactly wide enough, and no narrower one', () => {
  const gate = (clearance) => ({
    clearance,
    boundary: box(-9, -3, 18, 6),
    obstacles: [-2, 2].map((y) => ({ circle: { x: 0, y, radius: 1 } })),
  });
  expect(distance(gate(1), { x: -2, y: 2 }, { x: 2, y: -2 })).toBeCloseTo(2 * Math.PI, 6);
  expect(distance(gate(1.000001), { x: -3, y: 1 }, { x: 3, y: -1 })).toBe(Infinity);
});

it('does not follow a rim through a zone that overlaps it', () => {
  const obstacles = [{ circle: { x: 0, y: 0, radius: 5 } }, { polygon: box(-0.1, -9, 0.2, 18) }];
  expect(distance({ obstacles }, { x: -5.1, y: 0 }, { x: 5.1, y: 0 })).toBeGreaterThan(2 * Math.hypot(5, 9));
});

it('takes a sharp detour over a longer arc that starts straight ahead', () => {
  const spike = {
    polygon: [
      [0, 0],
      [0, -9],
      [0.01, 0],
    ],
  };
  const obstacles = [{ circle: { x: 0, y: 0, radius: 5 } }, spike];
  expect(distance({ obstacles }, { x: -4, y: -3.1 }, { x: 4, y: -3.1 })).toBeCloseTo(
    2 * Math.hypot(4, 5.9),
    5,
  );
});

/** A lane between two slanting walls of cells, where many corners lie exactly in line. */
function staircases(clearance) {
  const wall = (x, run) =>
    Array.from({ length: 30 }, (_, step) => [
      [x + run * step, step],
      [x + run * step, step + 1],
    ]).flat();
  const boundary = [...wall(0, 2), ...wall(20, 3).reverse()];
  return { turningRadius: 0.7, clearance, boundary, waypoints: [{ x: 15, y: 4 }] };
}

/** A room whose walls wander from cell to cell, as in a robot's map, with specks and a pillar in it. */
function raggedRoom(clearance) {
  const random = seededRandom(3);
  const wander = (count, radius, x) => {
    const corners = Array.from({ length: count }, (_, index) => {
      const [angle, reach] = [(2 * Math.PI * index) / count, radius + 1.5 * random()];
      return [Math.round(x + reach * Math.cos(angle)), Math.round(reach * Math.sin(angle))];
    });
    return corners.flatMap((corner, index) => [[corner[0], corners.at(index - 1)[1]], corner]);
  };
  const specks = [-20, -18, 3].map((x) => ({ polygon: box(x, 9, 1, 1) }));
  const obstacles = [{ polygon: wander(25, 6, 12) }, ...specks];
  return {
    turningRadius: 9,
    clearance,
    boundary: wander(110, 30, 0),
    obstacles,
    waypoints: [{ x: 0, y: 0 }],
  };
}

/** Posts whose clearances nearly meet, so that a tangent between two is far shorter than their distance. */
function closePosts() {
  const random = seededRandom(2);
  const obstacles = Array.from({ length: 120 }, () => ({
    circle: { x: 24 * random(), y: 24 * random(), radius: 0.01 },
  }));
  return { turningRadius: 1, clearance: 1, obstacles, waypoints: [{ x: -2, y: -2 }] };
}

/** The whole outside of each vertex's bend, in both senses, however much of it other capsules bury. */
function wholeRims({ tree: { values }, touch }) {
  return Array.from({ length: values.length / STRIDE }, (_, index) => {
    const [x, y, nextX, nextY, keep, lastX, lastY] = [AX, AY, BX, BY, KEEP, BEFORE_X, BEFORE_Y].map(
      (part) => values[STRIDE * index + part],
    );
    const [arriving, leaving] = [Math.atan2(y - lastY, x - lastX), Math.atan2(nextY - y, nextX - x)];
    const bend = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
    const span = x === nextX && y === nextY ? 2 * Math.PI : Math.abs(bend);
    return [1, -1].map((side) =>
      newRim(x, y, keep - 2 * touch, side, bend * side > 0 ? arriving : leaving + Math.PI, span),
    );
  }).flat();
}

it('sees every clear tangent, also among hundreds of vertices', () => {
  const scenes = [
    raggedWarehouse(900, 1),
    forest(400, 1),
    tracedLakes(300, 1),
    closePosts(),
    ...[0.3, 2.5].map(staircases),
    ...[1, 2.2, 5].map(raggedRoom),
    ...[1, 2, 3, 4, 5, 6].map((seed) => randomZoneScene(seed)),
  ];
  let clear = 0;
  for (const scene of scenes) {
    const space = new FreeSpace(scene, scene.turningRadius, scene.waypoints[0]);
    const graph = new TangentGraph(space);
    const rims = wholeRims(space);
    const keyOf = ({ to, heading }) => `${to.x} ${to.y} ${heading}`;
    for (const from of rims.filter((_, index) => index % 3 === 0)) {
      const all = rims.flatMap((to) => (to.span > 0 && graph.tangentBetween(from, to)) || []);
      const open = all.filter((tangent) => graph.isClear(tangent));
      // Each look adds an earlier part of the rim.
      for (const place of [0.7 * from.span, 0.3 * from.span, 0]) {
        const seen = new Set(graph.tangentsFrom(from, from.first + from.side * place).map(keyOf));
        const onward = open.filter(({ heading }) => place === 0 || placeOn(from, heading) >= place);
        expect(onward.map(keyOf).filter((key) => !seen.has(key))).toEqual([]);
      }
      expect(open.filter(({ length }) => length > from.range)).toEqual([]);
      clear += open.length;
    }
  }
  expect(clear).toBeGreaterThan(2000);
});

it('gives the same lengths when searches take turns, or are dropped', () => {
  const scene = raggedWarehouse(1500, 1);
  const graph = new TangentGraph(new FreeSpace(scene, 1));
  const [source, first, second, third] = [
    [1, 1],
    [69, 69],
    [69, 40],
    [40, 69],
  ].map(([x, y]) => ({ x, y }));
  const shared = new Geodesic(graph, source);
  const [paused, dropped] = [first, second].map((target) => shared.wayTo(target));
  expect([paused.next().done, dropped.next().done]).toEqual([false, false]);
  const lengths = [shared.distanceTo(third), finish(paused).length, shared.distanceTo(second)];
  [third, first, second].forEach((target, index) => {
    expect(lengths[index]).toBeCloseTo(new Geodesic(graph, source).distanceTo(target), 10);
  });
});

it('gives each of many targets the length of a search of its own', () => {
  const random = seededRandom(1);
  let bent = 0;
  for (const scene of [raggedWarehouse(600, 1), staircases(0.3)]) {
    const space = new FreeSpace(scene, 1);
    const graph = new TangentGraph(space);
    const points = Array.from({ length: 400 }, () => ({ x: 70 * random(), y: 70 * random() ** 2 }));
    const [source, ...targets] = points.filter(({ x, y }) => space.isFree(x, y)).slice(0, 80);
    const shared = new Geodesic(graph, source);
    for (const target of targets) {
      const { length, bends } = finish(new Geodesic(graph, source).wayTo(target));
      expect(shared.distanceTo(target)).toBeCloseTo(length, 10);
      if (bends.length > 0) bent++;
    }
  }
  expect(bent).toBeGreaterThan(40);
});

it('comes back to a rim that it had to leave', () => {
  const obstacles = [
    { circle: { x: 0, y: 0, radius: 4 } },
    {
      polygon: [
        [0, -30],
        [0, 0],
        [0, 5],
      ],
    },
  ];
  const roundTip = Math.acos(4 / 5);
  const half = 5 * (Math.PI / 2 + 0.1 - roundTip) + 3 + roundTip + 1;
  // Each end is one unit along the tangent from a place 0.1 rad below the circle's middle.
  const [x, y] = [5 * Math.cos(0.1) - Math.sin(0.1), -5 * Math.sin(0.1) - Math.cos(0.1)];
  expect(distance({ clearance: 1, obstacles }, { x: -x, y }, { x, y })).toBeCloseTo(2 * half, 6);
});
