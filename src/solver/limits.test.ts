import { expect, test } from 'vitest';
import { costAtK, gridLength } from '../testing/brute-force.ts';
import { referenceScene } from '../testing/reference.ts';
import { solveChecked } from '../testing/solve-checked.ts';
import { solve } from './solve.ts';

const scene = referenceScene('small-narrow');
const row = (count) => Array.from({ length: count }, (_, x) => ({ x, y: 0 }));

test.each([1, 128])('k = %i gives Cost_lb', async (k) => {
  const three = referenceScene('three-points', { solver: { k } });
  expect((await solveChecked(three)).lowerBound).toBeCloseTo(costAtK(three, k), 7);
});

test.each(['given', 'best'])('a gap of 1e-6 is reached in the %s order', async (order) => {
  const finest = { ...scene, order, solver: { gap: 1e-6 } };
  expect((await solveChecked(finest, { atMost: gridLength(finest) })).status).toBe('solved');
});

test.each([
  [{ solver: { k: 129 } }, /128/],
  [{ solver: { k: 0 } }, /128/],
  [{ solver: { gap: 9e-7 } }, /0\.000001|1e-6/],
  [{ order: 'given', waypoints: row(10_001) }, /10,000/],
  [{ order: 'best', waypoints: row(2001) }, /2,000/],
])('past a limit, the refusal names it (%#)', async (changes, limit) => {
  await expect(solve({ ...scene, ...changes })).rejects.toThrow(limit);
});
