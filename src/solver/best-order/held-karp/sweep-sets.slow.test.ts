import { expect, test } from 'vitest';
import { costAtK, gridLength } from '../../../testing/brute-force.ts';
import { heldKarp, searchAlone } from '../../../testing/lp-alone.ts';
import { roundingOf } from '../../../testing/solve-checked.ts';
import { sweepAlone, sweepScene } from '../../../testing/sweep-alone.ts';

const seeds = (count, first) => Array.from({ length: count }, (_, index) => first + index);

async function expectBound(scene, cost) {
  expect(cost - (await sweepAlone(scene, cost))).toBeLessThanOrEqual(roundingOf(scene, cost));
}

test.each(seeds(200, 1000))('at k, it agrees with all permutations (seed %i)', async (seed) => {
  const k = 1 + ((seed >> 2) % 5);
  const scene = { ...sweepScene(seed, 3, 6), solver: { k } };
  await expectBound(scene, costAtK(scene, k));
});

test.each(seeds(150, 2000))('at k, it agrees with the plain recursion (seed %i)', async (seed) => {
  const k = 1 + ((seed >> 2) % 5);
  const scene = { ...sweepScene(seed, 8, 11), solver: { k } };
  await expectBound(scene, heldKarp(searchAlone(scene).graph, k) * scene.turningRadius);
});

test.each(seeds(80, 3000))('no bound is above the best route on a grid (seed %i)', async (seed) => {
  const scene = { ...sweepScene(seed, 4, 6), solver: { gap: seed % 5 ? 1e-2 : 2e-3 } };
  const atMost = gridLength(scene);
  expect(await sweepAlone(scene, atMost)).toBeLessThanOrEqual(atMost + roundingOf(scene, atMost));
});
