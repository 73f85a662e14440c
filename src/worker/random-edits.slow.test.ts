import { expect, test } from 'vitest';
import { editAtRandom, emptyTally } from '../testing/editing.ts';

test('through 2,000 random edits with zones, bodies and smooth steering, each route is clear and each bound true', async () => {
  const tally = emptyTally();
  for (let seed = 1; seed <= 50; seed++) await editAtRandom(seed, 40, tally);
  expect(tally.routes).toBeGreaterThan(1000);
  for (const count of [tally.smooth, tally.bodies, tally.compared]) expect(count).toBeGreaterThan(50);
});
