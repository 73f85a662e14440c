import { expect, it } from 'vitest';
import { bodyRows } from '../../testing/body-scenes.ts';
import { searchBySteps } from '../../testing/search-by-steps.ts';

it.each(bodyRows().filter(({ bestKnown }) => Number.isFinite(bestKnown)))(
  '$name stays bracketed as its gap closes',
  async ({ scene, bestKnown, provedAtLeast }) => {
    const { bound, result } = await searchBySteps(scene, 2000, 5000);
    expect(bound).toBeLessThanOrEqual(bestKnown);
    expect(bound).toBeGreaterThan(0.85 * provedAtLeast);
    expect(result.cost ?? result.length).toBeGreaterThanOrEqual(provedAtLeast);
  },
);
