import { expect, test } from 'vitest';
import { gridLength } from '../../../testing/brute-force.ts';
import { heldKarp, searchAlone } from '../../../testing/lp-alone.ts';
import { roundingOf } from '../../../testing/solve-checked.ts';
import { sweepAlone, sweepScene } from '../../../testing/sweep-alone.ts';
import { finish } from '../../model/steps.ts';
import { SetSweep } from './sweep-sets.ts';

const seeds = (count, first) => Array.from({ length: count }, (_, index) => first + index);

test.each(seeds(60, 0))('the bound at k is the least Cost_lb of all orders (seed %i)', async (seed) => {
  const k = 1 + ((seed >> 2) % 4);
  const scene = { ...sweepScene(seed, 3, 7), solver: { k } };
  const cost = heldKarp(searchAlone(scene).graph, k) * scene.turningRadius;
  expect(cost - (await sweepAlone(scene, cost))).toBeLessThanOrEqual(roundingOf(scene, cost));
});

test.each(seeds(12, 100))('no bound is above the best route on a grid (seed %i)', async (seed) => {
  const scene = { ...sweepScene(seed, 4, 5), solver: { gap: 1e-2 } };
  const atMost = gridLength(scene, 6);
  expect(await sweepAlone(scene, atMost)).toBeLessThanOrEqual(atMost + roundingOf(scene, atMost));
});

test('out of labels, it leaves a true bound, and a greater effort carries on', () => {
  const problem = searchAlone({ ...sweepScene(2, 9, 9), solver: { k: 2 } });
  const cost = heldKarp(problem.graph, 2);
  const sweep = new SetSweep(problem);
  const effort = { sectors: 2, neighbours: 1, rounds: 2 };
  expect(finish(sweep.prove({ ...effort, labels: 10 }))).toBe('too-many-labels');
  expect(problem.standing.bound).toBeGreaterThan(cost / 3);
  expect(problem.standing.bound).toBeLessThan(cost);
  expect(finish(sweep.prove({ ...effort, labels: 1e6 }))).toBe('proved');
  expect(problem.standing.bound).toBeCloseTo(cost, 9);
});

test('with labels for only half of the gap, it proves that half and no more', () => {
  const effort = { sectors: 2, neighbours: 1, rounds: 2, labels: 1e6, aimsHalfway: true };
  let partProofs = 0;
  for (const seed of [22, 25, 27]) {
    const scene = { ...sweepScene(seed, 8, 8), solver: { k: 2 } };
    const solved = searchAlone(scene);
    finish(new SetSweep(solved).prove(effort));
    const cost = heldKarp(solved.graph, 2);
    const { order } = solved.standing.plan.course;
    // It starts from an order that is nearly the best, so that the best lies in the upper half.
    const nearly = order.with(2, order[3]).with(3, order[2]);
    for (let labels = 10; labels < 200; labels *= 2) {
      const problem = searchAlone(scene);
      finish(problem.judge.settle(problem.graph.courseAlong(problem.graph.tourOf(nearly))));
      if (finish(new SetSweep(problem).prove({ ...effort, labels })) !== 'proved') partProofs++;
      expect(problem.standing.bound).toBeLessThanOrEqual(cost + 1e-9);
    }
  }
  expect(partProofs).toBeGreaterThan(0);
});
