import { expect, test } from 'vitest';
import { editAtRandom, emptyTally } from '../testing/editing.ts';

test('through random edits among zones, each route is clear and each bound true', async () => {
  const tally = emptyTally();
  for (const seed of [1, 2]) await editAtRandom(seed, 20, tally);
  expect(tally.routes).toBeGreaterThan(15);
  expect(tally.smooth).toBeGreaterThan(0);
});
