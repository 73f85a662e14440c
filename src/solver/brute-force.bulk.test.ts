import { describe, expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { costAtK, gridLength } from '../testing/brute-force.ts';
import { randomScene, randomSite, scattered, withRandomVehicle } from '../testing/random-scene.ts';
import { roundingOf, solveChecked } from '../testing/solve-checked.ts';
import { runTrial, trialScene } from '../testing/trial.ts';

const seeds = (count, first) => Array.from({ length: count }, (_, index) => first + index);

async function expectExactAtK(scene, k) {
  const cost = costAtK(scene, k);
  const { status, lowerBound } = await solveChecked({ ...scene, solver: { k } }, { atMost: cost });
  expect(status).toBe('solved');
  expect(Math.abs(lowerBound - cost)).toBeLessThanOrEqual(roundingOf(scene, cost));
}

describe('against brute force over all orders', () => {
  test.each(seeds(150, 1000))('the bound at k is the least Cost_lb (seed %i)', async (seed) => {
    await expectExactAtK((seed % 3 === 0 ? randomSite : randomScene)(seed), 1 + (seed % 5));
  });

  test.each(seeds(12, 2000))('so it is among eight crowded waypoints (seed %i)', async (seed) => {
    const random = seededRandom(seed);
    const waypoints = scattered(random, 8, { fovDeg: 120 });
    const ends = [{ closed: true }, {}, { endAtLast: true }][seed % 3];
    await expectExactAtK({ turningRadius: 0.2 + random(), order: 'best', ...ends, waypoints }, 3);
  });

  test.each(seeds(12, 2500))(
    'so it is where the search starts from wider sectors than k (seed %i)',
    async (seed) => {
      await expectExactAtK({ ...randomScene(seed, 4, 5), order: 'best' }, 11);
    },
  );

  test.each(seeds(150, 3000))('no bound is above the best route on a fine grid (seed %i)', async (seed) => {
    const scene = {
      ...(seed % 4 === 0 ? randomSite : randomScene)(seed, 2, 5),
      solver: { gap: seed % 3 === 0 ? 1e-2 : 1e-3 },
    };
    const { status } = await solveChecked(scene, { atMost: gridLength(scene, 24) });
    expect(status).toBe('solved');
  });
});

describe('a looser problem never has a bound above the earlier route', () => {
  const solver = { gap: 2e-3 };

  test.each(seeds(40, 4000))('with one wedge widened (seed %i)', async (seed) => {
    const scene = { ...randomScene(seed, 2, 5), solver };
    const { length } = await solveChecked(scene);
    const widen = (waypoint) => ({
      ...waypoint,
      fovDeg: Math.min(360, waypoint.fovDeg + (seed % 2 ? 1 : 70)),
    });
    const waypoints = scene.waypoints.map((waypoint, index) =>
      index === seed % 2 ? widen(waypoint) : waypoint,
    );
    const { lowerBound } = await solveChecked({ ...scene, waypoints }, { atMost: length });
    expect(lowerBound).toBeLessThanOrEqual(length + roundingOf(scene, length));
  });

  test.each(seeds(40, 5000))('with the order freed (seed %i)', async (seed) => {
    const scene = { ...randomScene(seed, 4, 6), solver };
    const { length } = await solveChecked({ ...scene, order: 'given', endAtLast: false });
    const { lowerBound } = await solveChecked({ ...scene, order: 'best' }, { atMost: length });
    expect(lowerBound).toBeLessThanOrEqual(length + roundingOf(scene, length));
  });
});

test('a route that polishing lengthens by rounding is still solved', async () => {
  expect((await runTrial(trialScene(1736), 100)).status).toBe('solved');
});

test.each([1e-12, 1e-9, 1e-6, 1e3, 1e6])(
  'no bound is above brute force at a radius of %d of the site',
  async (share) => {
    for (const seed of seeds(8, 7000)) {
      const site = { ...randomSite(seed, 2, 4), turningRadius: share, solver: { gap: 1e-2 } };
      const scene = seed % 2 === 0 ? site : withRandomVehicle(site, seed);
      await solveChecked(scene, { atMost: gridLength(scene), stepLimit: 200 });
    }
  },
);
