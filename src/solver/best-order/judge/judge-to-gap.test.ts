import { expect, test } from 'vitest';
import { seededRandom } from '../../../common/random.ts';
import { gridLength } from '../../../testing/brute-force.ts';
import { searchAlone } from '../../../testing/lp-alone.ts';
import { scattered } from '../../../testing/random-scene.ts';
import { finish } from '../../model/steps.ts';

const WEDGES = [{ fovDeg: 360 }, { fovDeg: 70, eitherWay: true }, { fovDeg: 200, eitherWay: true }];

test.each(Array.from({ length: 18 }, (_, seed) => seed))(
  'an order whose headings can all be flipped is settled at no more than its best route (seed %i)',
  (seed) => {
    const scene = {
      turningRadius: 0.4,
      closed: seed % 4 < 2,
      forwardOnly: seed % 2 === 1,
      solver: { gap: 1e-3 },
      waypoints: scattered(seededRandom(seed), 4, WEDGES[seed % 3]),
    };
    const { judge, standing } = searchAlone(scene);
    finish(judge.settle(standing.plan.course));
    expect(judge.settledBound).toBeGreaterThanOrEqual(judge.cutoff);
    expect(judge.settledBound * scene.turningRadius).toBeLessThanOrEqual(gridLength(scene) + 1e-9);
  },
);

test('the cutoff does not rise where polishing adds a rounding to the route', () => {
  const scene = { turningRadius: 0.4, waypoints: scattered(seededRandom(1), 4, { fovDeg: 90 }) };
  const { judge, standing } = searchAlone(scene);
  const { cutoff } = judge;
  standing.plan.route = { ...standing.plan.route, cost: standing.plan.route.cost + 1e-12 };
  expect(judge.cutoff).toBe(cutoff);
});
