import { expect, test } from 'vitest';
import { checkResult } from '../../testing/check-result.ts';
import { hardRows, hardScene } from '../../testing/hard-scenes.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { solve } from '../solve.ts';
import { Solving } from '../solving.ts';

const QUICK = ['tight-12', 'row-ends-24', 'car-park-30'];

test.each(hardRows().filter(({ name }) => QUICK.includes(name)))(
  '$name is solved, and bracketed at every report',
  async ({ scene, atLeast, atMost }) => {
    expect((await solveChecked(scene, { atLeast, atMost, timeLimitSeconds: 600 })).status).toBe('solved');
  },
);

test('a sweep that is stopped again and again ends where an unbroken one does', async () => {
  const scene = hardScene('tight-12');
  const solving = new Solving(scene);
  let [result, stopsWhileProving] = [undefined, 0];
  do {
    const report = await solving.run({ timeLimitSeconds: 0.001 });
    ({ result } = report);
    checkResult(scene, result);
    if (report.detail.phase === 'proving-order') stopsWhileProving++;
  } while (result.status === 'time-limit');
  expect(stopsWhileProving).toBeGreaterThan(2);
  expect({ ...result, seconds: 0 }).toEqual({ ...(await solve(scene)), seconds: 0 });
});
