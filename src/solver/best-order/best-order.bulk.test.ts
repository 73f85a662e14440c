import { expect, test } from 'vitest';
import { shortestIntervalPath } from '../../cars/single-paths.ts';
import { seededRandom } from '../../common/random.ts';
import { checkResult } from '../../testing/check-result.ts';
import { scattered } from '../../testing/random-scene.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { Solving } from '../solving.ts';

/** Cost_lb at k = 2 over all orders, by Held and Karp's recursion over subsets. */
function heldKarp({ waypoints, turningRadius, closed, endAtLast }) {
  const halves = waypoints.flatMap(({ x, y, headingDeg, fovDeg }) =>
    [-1, 0].map((side) => {
      const min = ((headingDeg + (side * fovDeg) / 2) * Math.PI) / 180;
      return { x, y, min, max: min + (fovDeg * Math.PI) / 360 };
    }),
  );
  const count = halves.length;
  const cost = halves.map((from) => halves.map((to) => shortestIntervalPath(from, to, turningRadius).length));
  const all = 2 ** waypoints.length - 1;
  const totals = [0, 1].flatMap((start) => {
    const least = new Float64Array((all + 1) * count).fill(Number.POSITIVE_INFINITY);
    least[count + start] = 0;
    for (let seen = 1; seen < all; seen += 2) {
      for (let from = 0; from < count; from++) {
        for (let to = 2; to < count; to++) {
          const next = seen | (1 << (to >> 1));
          const total = least[seen * count + from] + cost[from][to];
          if (next !== seen && total < least[next * count + to]) least[next * count + to] = total;
        }
      }
    }
    const ends = halves.map((_, end) => least[all * count + end] + (closed ? cost[end][start] : 0));
    return endAtLast ? ends.slice(-2) : ends;
  });
  return Math.min(...totals);
}

const ENDS = [{ closed: true }, {}, { endAtLast: true }];

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  '14 waypoints match Held-Karp (seed %i)',
  async (seed) => {
    const turningRadius = [0.01, 0.1, 0.2, 0.3, 0.5][seed % 5];
    const waypoints = scattered(seededRandom(seed), 14, { fovDeg: seed % 2 ? 40 : 120 });
    const scene = { turningRadius, order: 'best', ...ENDS[seed % 3], solver: { k: 2 }, waypoints };
    const atMost = heldKarp(scene);
    expect((await solveChecked(scene, { atMost })).lowerBound).toBeCloseTo(atMost, 8);
  },
);

test('80 points on a circle, listed out of order, are driven around it', async () => {
  const waypoints = Array.from({ length: 80 }, (_, index) => {
    const angle = (((index * 37) % 80) * Math.PI) / 40;
    return { x: 50 * Math.cos(angle), y: 50 * Math.sin(angle) };
  });
  const atLeast = 80 * 100 * Math.sin(Math.PI / 80);
  const scene = { turningRadius: 1, order: 'best', closed: true, waypoints };
  expect((await solveChecked(scene, { atLeast, atMost: 100 * Math.PI })).status).toBe('solved');
});

const HINTS = [
  [0, 4, 3, 2, 1, 5],
  [0, 1, 1, 2, 3, 5],
  [5, 4, 3, 2, 1, 0],
  [0, 5, 1, 2, 3, 4],
  [0, 1],
];

test.each(HINTS.map((hint) => [hint]))(
  'a hint of %j, fit or not, leaves the answer as it is',
  async (startOrder) => {
    const scene = {
      turningRadius: 0.2,
      order: 'best',
      endAtLast: true,
      waypoints: scattered(seededRandom(1), 6, { fovDeg: 90 }),
    };
    const { result } = await new Solving(scene, { startOrder }).run();
    checkResult(scene, result);
    expect(Math.abs(result.length / (await solveChecked(scene)).length - 1)).toBeLessThan(1e-4);
  },
);

test('at one k, a hint does not change the route', async () => {
  for (let seed = 0; seed < 30; seed++) {
    const scene = {
      turningRadius: 0.3,
      order: 'best',
      solver: { k: 1 },
      waypoints: scattered(seededRandom(seed), 6, { fovDeg: 200 }),
    };
    const { result } = await new Solving(scene, { startOrder: HINTS[0] }).run();
    expect(result.legs).toEqual((await solveChecked(scene)).legs);
  }
});
