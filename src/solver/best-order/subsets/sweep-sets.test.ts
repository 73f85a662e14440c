import { describe, expect, test } from 'vitest';
import { carOf } from '../../../cars/car-of.ts';
import { costAtK, gridLength } from '../../../testing/brute-force.ts';
import { randomScene, randomSite, withRandomVehicle } from '../../../testing/random-scene.ts';
import { roundingOf } from '../../../testing/solve-checked.ts';
import { roughPlan } from '../../given-order/approx.ts';
import { courseThrough } from '../../model/course.ts';
import { stopOf } from '../../model/stop.ts';
import { TourGraph } from '../graph/tour-graph.ts';
import { JudgeAtK } from '../judge/judge-at-k.ts';
import { JudgeToGap } from '../judge/judge-to-gap.ts';
import { SetSweep } from './sweep-sets.ts';

const ENDS = [{ closed: true }, { closed: true }, { closed: false }, { closed: false, endAtLast: true }];

/** Every layout, end and vehicle. In one scene of five every heading can be flipped. */
function sceneOf(seed, most) {
  const drawn = (seed % 3 === 0 ? randomScene : randomSite)(seed, 4, most);
  const flippable = (waypoint) => ({ ...waypoint, eitherWay: waypoint.fovDeg < 360 });
  const waypoints = seed % 5 === 0 ? drawn.waypoints.map(flippable) : drawn.waypoints;
  const scene = { ...drawn, order: 'best', endAtLast: false, ...ENDS[seed % 4], waypoints };
  return seed % 7 < 3 ? scene : withRandomVehicle(scene, seed);
}

/** It starts far too coarse, so that sectors are split and dropped often. */
const EFFORT = { sectors: 1, neighbours: 2, rounds: 4, labels: 1e6 };

/** Sweeps from the listed order, and holds the bound to `atMost` at every pause. The judge takes no suggestions. */
function sweepAlone(scene, setting, atMost) {
  const { closed, endAtLast, turningRadius: radius } = scene;
  const stops = scene.waypoints.map(stopOf);
  const listed = courseThrough(stops, [...stops.keys()], { closed, radius, car: carOf(scene, radius) });
  const standing = { plan: roughPlan(listed), bound: 0, phase: 'proving-order' };
  const judge = 'k' in setting ? new JudgeAtK(standing, setting.k) : new JudgeToGap(standing, setting.gap);
  judge.suggest = function* () {};
  const steps = new SetSweep({ graph: new TourGraph(listed, endAtLast), setting, standing, judge }).prove(
    EFFORT,
  );
  for (;;) {
    const { done, value } = steps.next();
    const bound = standing.bound * radius;
    if (!(bound <= atMost + roundingOf(scene, atMost)))
      expect.fail(`false bound: ${bound} is above ${atMost}`);
    if (done) return { isProved: value === 'proved', bound, status: judge.ending().status };
  }
}

const seeds = (count, first) => Array.from({ length: count }, (_, index) => first + index);

describe('against all orders', () => {
  test.each(seeds(60, 0))('the bound at k is the least Cost_lb (seed %i)', (seed) => {
    const scene = sceneOf(seed, 6);
    const k = [1, 2, 3, 4, 5, 6][(seed >> 2) % 6];
    const cost = costAtK(scene, k);
    const { isProved, bound } = sweepAlone(scene, { k }, cost);
    expect(isProved).toBe(true);
    expect(cost - bound).toBeLessThanOrEqual(roundingOf(scene, cost));
  });

  test.each(seeds(8, 1005))('no bound is above the best route on a grid (seed %i)', (seed) => {
    const scene = sceneOf(seed, 5);
    const { isProved, status } = sweepAlone(scene, { gap: seed % 2 ? 1e-2 : 2e-3 }, gridLength(scene));
    expect([isProved, status]).toEqual([true, 'solved']);
  });
});
