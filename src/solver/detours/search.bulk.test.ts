import { describe, expect, it } from 'vitest';
import { obstacleRows, obstacleScene } from '../../testing/obstacle-scenes.ts';
import { plantedScene, VEHICLES } from '../../testing/planted.ts';
import { box } from '../../testing/random-zones.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { solve } from '../solve.ts';

const NO_HURRY = { timeLimitSeconds: 600 };

describe('the reference scenes', () => {
  const rows = obstacleRows().filter(({ bestKnown }) => Number.isFinite(bestKnown));

  it.each(rows)('bracket $title at every report', async ({ scene, bestKnown, provedAtLeast }) => {
    const gap = scene.order === 'best' || scene.waypoints.length > 20 ? 0.12 : 0.06;
    const truth = { atLeast: provedAtLeast, atMost: bestKnown };
    const result = await solveChecked({ ...scene, solver: { gap } }, { ...truth, ...NO_HURRY });
    expect(result.status).toBe('solved');
  });

  it('close a gap that the geodesic leaves at 9% to 0.3%', async () => {
    const scene = obstacleScene('parallel-parking', { solver: { gap: 0.003 } });
    expect((await solveChecked(scene, { atMost: 39.6072, ...NO_HURRY })).status).toBe('solved');
  });
});

it.each(Object.entries(VEHICLES))(
  'never reports a bound above a planted route, with %s',
  async (_, vehicle) => {
    let tight = 0;
    for (let seed = 302; seed < 306; seed++) {
      const { scene, cost } = plantedScene(seed, vehicle);
      // A zone that touches the planted route may leave no other, and the search need not find that one.
      const roomy = { ...scene, clearance: Math.max(0, scene.clearance - 0.02), solver: { gap: 0.03 } };
      const { lowerBound } = await solveBriefly(roomy, 200, { atMost: cost });
      if (lowerBound > 0.9 * cost) tight++;
    }
    expect(tight).toBeGreaterThan(0);
  },
);

describe('with k', () => {
  it('is solved without a guarantee, and proves more with a larger k', async () => {
    const solveAt = (k) => solveChecked(obstacleScene('narrow-gate', { solver: { k } }), NO_HURRY);
    const [coarse, fine] = [await solveAt(1), await solveAt(8)];
    expect([coarse.status, fine.status, coarse.guarantee, fine.guarantee]).toEqual([
      'solved',
      'solved',
      undefined,
      undefined,
    ]);
    expect(fine.lowerBound).toBeGreaterThan(coarse.lowerBound);
    expect(fine.lowerBound).toBeLessThanOrEqual(108.0999);
    expect(fine.gap).toBeLessThan(0.015);
  });

  it('keeps the bound and the guarantee of a route that the zones leave alone', async () => {
    const scene = obstacleScene('all-clear', { solver: { k: 8 } });
    const [among, without] = [
      await solveChecked(scene),
      await solve({ ...scene, obstacles: [], boundary: undefined }),
    ];
    expect([among.lowerBound, among.guarantee]).toEqual([without.lowerBound, without.guarantee]);
  });
});

it('gives the same answer on every run', async () => {
  const scene = obstacleScene('yard', { solver: { gap: 0.01 } });
  const [first, second] = [await solve(scene, NO_HURRY), await solve(scene, NO_HURRY)];
  expect({ ...second, seconds: 0 }).toEqual({ ...first, seconds: 0 });
});

it('ends a bay that cannot be left, where the car cannot reverse and may choose the order', async () => {
  const scene = {
    turningRadius: 5,
    forwardOnly: true,
    order: 'best',
    solver: { gap: 0.1 },
    obstacles: [box(10, 1, 10, 1), box(10, -2, 10, 1), box(19, -2, 1, 4)].map((polygon) => ({ polygon })),
    waypoints: [
      { x: 0, y: 0, headingDeg: 0 },
      { x: 16, y: 0 },
      { x: 0, y: 40 },
    ],
  };
  expect((await solveBriefly(scene, 1)).order).toEqual([0, 2, 1]);
});
