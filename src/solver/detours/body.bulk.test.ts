import { expect, it } from 'vitest';
import { bodyRows } from '../../testing/body-scenes.ts';
import { searchBySteps } from '../../testing/search-by-steps.ts';

it.each(bodyRows())('$name is bracketed, by clear routes', async ({ scene, bestKnown, provedAtLeast }) => {
  const searching = searchBySteps(scene, 2000, 25);
  if (bestKnown === Number.POSITIVE_INFINITY)
    return expect(searching).rejects.toMatchObject({ proved: true });
  const { bound, result } = await searching;
  expect(bound).toBeLessThanOrEqual(bestKnown);
  expect(result.cost ?? result.length).toBeGreaterThanOrEqual(provedAtLeast);
});

it('moves a many-point turn to where the bound has it', async () => {
  const [{ scene, bestKnown }] = bodyRows().filter(({ name }) => name === 'dead-end');
  const { result } = await searchBySteps(scene, 2000, 1500);
  expect(result.length).toBeLessThan(1.04 * bestKnown);
});
