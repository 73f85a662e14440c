import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { sampleRoute } from '../../result/sample-route.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { resultOf } from '../../testing/laid-route.ts';
import { box, randomZoneScene } from '../../testing/random-zones.ts';
import { collision } from '../../testing/reference/body/check.mjs';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { toRoute } from '../export.ts';
import { missionCutsCorners } from '../zone-warnings.ts';
import { missionSteps } from './write-mission.ts';

/** In metres: what a line may take of the clearance. */
const SLACK = 0.00101;

const bedsOf = (count) => ({
  turningRadius: 1.5,
  forwardOnly: true,
  clearance: 1.5,
  solver: { gap: 0.01 },
  obstacles: Array.from({ length: count }, (_, bed) => ({ polygon: box(10 * bed, 0, 4, 30) })),
  waypoints: Array.from({ length: count + 1 }, (_, lane) => ({
    x: 10 * lane - 3,
    y: 15,
    headingDeg: lane % 2 ? 270 : 90,
  })),
});

function missionOf(scene, result, step?) {
  const route = toRoute('plan', scene, result, { step });
  const items = missionSteps(route).flatMap(({ pose }) => pose ?? []);
  const lines = items.slice(1).map((to, at) => {
    const from = items[at];
    return { from, to, length: Math.hypot(to.x - from.x, to.y - from.y) };
  });
  return { items, lines, cutsCorners: missionCutsCorners(route, items) !== undefined };
}

function roomOf(scene, { from, to, length }) {
  let least = Infinity;
  for (let along = 0; along < length; ) {
    const share = along / length;
    const room = distanceToZones(scene, {
      x: from.x + share * (to.x - from.x),
      y: from.y + share * (to.y - from.y),
    });
    least = Math.min(least, room);
    along += Math.max(0.01, room - scene.clearance);
  }
  return least;
}

function expectFewerAsTheStepGrows(scene, result, seed) {
  const random = seededRandom(seed);
  const steps = Array.from({ length: 12 }, () => scene.turningRadius * 2 ** (9 * random() - 6)).sort(
    (a, b) => a - b,
  );
  const counts = steps.map((step) => missionSteps(toRoute('plan', scene, result, { step })).length);
  expect(counts, `seed ${seed}`).toEqual(counts.toSorted((a, b) => b - a));
}

test('round twelve beds, the items are few, far enough apart to steer by, and clear', async () => {
  const scene = bedsOf(12);
  const result = await solveBriefly(scene, 20);
  const { items, lines, cutsCorners } = missionOf(scene, result);
  expect([items.length <= 150, cutsCorners]).toEqual([true, false]);
  expect(Math.min(...lines.map(({ length }) => length))).toBeGreaterThan(0.25);
  expect(Math.min(...lines.map((line) => roomOf(scene, line)))).toBeGreaterThan(1.5 - SLACK);
  expectFewerAsTheStepGrows(scene, result, 1);
});

test('among random zones the lines keep the clearance, and a larger step never adds items', async () => {
  let grazing = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const drawn = randomZoneScene(seed, 2, 3);
    const scene = { ...drawn, clearance: drawn.clearance ?? 0, forwardOnly: false };
    const result = await solveBriefly(scene, 10);
    for (const step of [undefined, 9 * scene.turningRadius]) {
      const { lines, cutsCorners } = missionOf(scene, result, step);
      const room = Math.min(...lines.map((line) => roomOf(scene, line)));
      expect(room, `seed ${seed}`).toBeGreaterThan(scene.clearance - SLACK);
      expect(cutsCorners, `seed ${seed}`).toBe(false);
      if (room < scene.clearance + 0.05 * scene.turningRadius) grazing++;
    }
    expectFewerAsTheStepGrows(scene, result, seed);
  }
  expect(grazing).toBeGreaterThan(12);
});

test('a body that lies along each line keeps the clearance', async () => {
  const scene = { ...bedsOf(2), clearance: 0.8, body: { front: 1.2, rear: 0.3, width: 1 } };
  const result = await solveBriefly(scene, 20);
  const { lines, cutsCorners } = missionOf(scene, result);
  const legs = lines.map(({ from, to, length }) => ({
    start: { ...from, headingDeg: (Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI },
    segments: [{ steer: 'straight', gear: 'forward', length }],
  }));
  expect([collision({ ...scene, clearance: 0.8 - SLACK }, legs), cutsCorners]).toEqual([undefined, false]);
  expect(lines.length).toBeLessThan(26);
  expectFewerAsTheStepGrows(scene, result, 2);
});

test.each([0.1, 3])('the items follow smooth curves, with a steering length of %s', (ramp) => {
  const turn = (steer, lock) => [
    { steer, gear: 'forward', length: ramp, curvature: [0, lock] },
    { steer, gear: 'forward', length: 4 },
    { steer, gear: 'forward', length: ramp, curvature: [lock, 0] },
  ];
  const segments = [
    ...turn('left', 1 / 4),
    { steer: 'straight', gear: 'forward', length: 30 },
    ...turn('right', -1 / 4),
  ];
  const result = resultOf({ x: 0, y: 0, theta: 0 }, [segments], 4);
  const samples = sampleRoute(result, 0.004);
  const waypoints = [samples[0], samples.at(-1)].map(({ x, y }) => ({ x, y }));
  const scene = { turningRadius: 4, steeringLength: ramp, waypoints };
  const { items, lines } = missionOf(scene, result);
  const offRoute = ({ x, y }) =>
    samples.reduce((least, at) => Math.min(least, Math.hypot(at.x - x, at.y - y)), 9);
  const middles = lines.map(({ from, to }) => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }));
  expect(Math.max(...items.map(offRoute))).toBeLessThan(0.004);
  expect(Math.max(...middles.map(offRoute))).toBeLessThan(0.19);
  expect(Math.min(...lines.map(({ length }) => length))).toBeGreaterThan(0.5);
  expectFewerAsTheStepGrows(scene, result, 3);
});
