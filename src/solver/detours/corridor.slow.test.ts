import { expect, it } from 'vitest';
import { corridorRows, corridorScene } from '../../testing/corridor-scenes.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { costOfResult } from '../../testing/solve-checked.ts';

it.each(corridorRows())('brackets $name at every report, and finds a good route', async (truth) => {
  const result = await solveBriefly(corridorScene(truth.name), 8000, truth);
  expect(costOfResult(result)).toBeLessThan((truth.name === 'three-points' ? 1.05 : 1.02) * truth.atMost);
});
