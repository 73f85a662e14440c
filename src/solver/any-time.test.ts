import { afterEach, describe, expect, test, vi } from 'vitest';
import { checkResult } from '../testing/check-result.ts';
import { expectedRows } from '../testing/expected.ts';
import { solveChecked } from '../testing/solve-checked.ts';
import * as loader from './best-order/lp/highs.ts';
import { solve } from './solve.ts';
import { Solving } from './solving.ts';

const row = (title) => {
  const { scene, atLeast, atMost } = expectedRows().find((other) => other.title === title);
  return { scene: { ...scene, solver: { gap: 1e-4 } }, truth: { atLeast, atMost } };
};
const twenty = row('paper-02, best order, closed');
const fifty = row('fifty, best order, closed');
const thousand = row('thousand, given order, open');

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['best', fifty],
  ['given', thousand],
])('in the %s order', (_, { scene, truth }) => {
  test.each([0, 0.05])(
    'a limit of %d s gives a drivable route and a true bound',
    async (timeLimitSeconds) => {
      const { status, lowerBound } = await solveChecked(scene, { ...truth, timeLimitSeconds });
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
    ({ result } = await solving.run({ timeLimitSeconds: 0.005 }));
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

describe('when HiGHS fails', () => {
  /** Lets so many LP runs through, and hands every later one to `instead`. */
  async function breakAfter(runs, instead) {
    const highs = await loader.loadHighs();
    let count = 0;
    const createModel = () => {
      const model = highs.createModel();
      const run = model.run.bind(model);
      model.run = () => (count++ < runs ? run() : instead(count - runs, run));
      return model;
    };
    vi.spyOn(loader, 'loadHighs').mockResolvedValue({ constants: highs.constants, createModel });
  }
  const unknown = () => ({ modelStatus: 15 });
  const crash = () => {
    throw new WebAssembly.RuntimeError('memory access out of bounds');
  };

  test('to load, the search stalls with a notice, and the next one succeeds', async () => {
    vi.spyOn(loader, 'loadHighs').mockRejectedValueOnce(new Error('no network'));
    const { status, notices } = await solveChecked(twenty.scene, twenty.truth);
    expect(status).toBe('stalled');
    expect(notices).toEqual([{ code: 'lp-failed', message: expect.stringContaining('no network') }]);
    expect((await solveChecked(twenty.scene, twenty.truth)).status).toBe('solved');
  });

  test.each([unknown, crash])(
    'part way (%o), it stalls with the bound that it had reached',
    async (fault) => {
      await breakAfter(25, fault);
      const { status, notices, lowerBound } = await solveChecked(fifty.scene, fifty.truth);
      expect([status, notices[0].code]).toEqual(['stalled', 'lp-failed']);
      expect(lowerBound).toBeGreaterThan(0.9 * fifty.truth.atLeast);
    },
  );

  test('once, a fresh start cures it', async () => {
    await breakAfter(3, (count, run) => (count === 1 ? unknown() : run()));
    expect((await solveChecked(twenty.scene, twenty.truth)).status).toBe('solved');
  });
});
