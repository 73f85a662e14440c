import { describe, expect, test } from 'vitest';
import { checkResult } from '../testing/check-result.ts';
import { expectedRows } from '../testing/expected.ts';
import { solveChecked } from '../testing/solve-checked.ts';
import { solve } from './solve.ts';
import { Solving } from './solving.ts';

const row = (title) => {
  const { scene, atLeast, atMost } = expectedRows().find((other) => other.title === title);
  return { scene: { ...scene, solver: { gap: 1e-4 } }, truth: { atLeast, atMost } };
};
const twenty = row('paper-02, best order, closed');
const fifty = row('fifty, best order, closed');
const thousand = row('thousand, given order, open');

describe.each([
  ['best', fifty],
  ['given', thousand],
])('in the %s order', (_, { scene, truth }) => {
  test.each([{ timeLimitSeconds: 0 }, { stepLimit: 50 }])(
    '%j gives a drivable route and a true bound',
    async (limit) => {
      const { status, lowerBound } = await solveChecked(scene, { ...truth, ...limit });
      expect(status).toBe('time-limit');
      expect(lowerBound).toBeGreaterThan(0);
    },
  );

  test.each([0, 1, 2])('so does a cancel after %i results, and no more follow', async (wanted) => {
    const controller = new AbortController();
    let seen = 0;
    if (wanted === 0) controller.abort();
    const onProgress = () => ++seen >= wanted && controller.abort();
    const { status } = await solveChecked(scene, { ...truth, signal: controller.signal, onProgress });
    expect(status).toBe('cancelled');
    expect(seen).toBe(Math.max(1, wanted));
  });
});

test('a search that is stopped again and again ends where an unbroken one does', async () => {
  const solving = new Solving(twenty.scene);
  let [result, runs] = [undefined, 0];
  do {
    ({ result } = await solving.run({ stepLimit: 20 }));
    checkResult(twenty.scene, result);
    runs++;
  } while (result.status === 'time-limit');
  solving.dispose();
  expect(runs).toBeGreaterThan(1);
  expect({ ...result, seconds: 0 }).toEqual({ ...(await solve(twenty.scene)), seconds: 0 });
});

test.each([-1, Number.NaN, '5'])('a time limit of %o is refused', async (timeLimitSeconds) => {
  await expect(solve(twenty.scene, { timeLimitSeconds })).rejects.toThrow(/time limit must be/);
});
