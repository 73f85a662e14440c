import { afterEach, expect, test } from 'vitest';
import { seededRandom } from '../common/random.ts';
import { gridLength } from '../testing/brute-force.ts';
import { checkResult } from '../testing/check-result.ts';
import { scattered } from '../testing/random-scene.ts';
import { referenceScene } from '../testing/reference.ts';
import { solve } from './solve.ts';

async function solveWithin(timeLimitSeconds, settings) {
  const scene = { turningRadius: 1, ...settings };
  const result = await solve(scene, { timeLimitSeconds });
  checkResult(scene, result);
  return result;
}

afterEach(() => {
  expect(process.resourceUsage().maxRSS / 2 ** 20, 'the peak of memory, in GB').toBeLessThan(1);
});

test('forward-only loops that tie over a range of headings stop at the time limit with the true gap', async () => {
  const settings = referenceScene('two-points', { forwardOnly: true, closed: true, solver: { gap: 1e-6 } });
  const { status, lowerBound, gap } = await solveWithin(10, settings);
  expect(status).toBe('time-limit');
  expect(lowerBound).toBeLessThanOrEqual(gridLength(settings));
  expect(gap).toBeLessThan(1e-3);
});

test('10,000 waypoints at k = 128 stall with the bound of a divisor', async () => {
  const waypoints = scattered(seededRandom(10_000), 10_000, { fovDeg: 90, eitherWay: true }, 30);
  const { status, notices, lowerBound } = await solveWithin(600, { waypoints, solver: { k: 128 } });
  expect([status, notices[0].code]).toEqual(['stalled', 'k-too-fine']);
  expect(notices[0].message).toContain('that of k = 32');
  expect(lowerBound).toBe((await solveWithin(600, { waypoints, solver: { k: 32 } })).lowerBound);
});

test('10,000 crowded waypoints to a gap of 1e-6 stall inside the budget', async () => {
  const waypoints = scattered(seededRandom(10_000), 10_000, { fovDeg: 360 }, 3);
  const { status, notices } = await solveWithin(600, { waypoints, closed: true, solver: { gap: 1e-6 } });
  expect([status, notices[0].code]).toEqual(['stalled', 'memory']);
});

test.each([{ k: 128 }, { gap: 1e-6 }])(
  '2,000 waypoints in the best order stop at the time limit (%o)',
  async (solver) => {
    const waypoints = scattered(seededRandom(2000), 2000, { fovDeg: 90 }, 100);
    expect((await solveWithin(40, { waypoints, order: 'best', solver })).status).toBe('time-limit');
  },
);
