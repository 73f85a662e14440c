import { expect, it } from 'vitest';
import { obstacleRows, obstacleScene } from '../../testing/obstacle-scenes.ts';
import { solveChecked } from '../../testing/solve-checked.ts';

const NO_HURRY = { timeLimitSeconds: 3000 };

it.each(obstacleRows().filter(({ bestKnown }) => Number.isFinite(bestKnown)))(
  'brackets $title at every report, down to a small gap',
  async ({ scene, bestKnown, provedAtLeast }) => {
    const solver = { gap: scene.order === 'best' ? 0.04 : 0.02 };
    const result = await solveChecked(
      { ...scene, solver },
      { atLeast: provedAtLeast, atMost: bestKnown, ...NO_HURRY },
    );
    expect(result.status).toBe('solved');
  },
);

it('says so where the gap stops closing', async () => {
  const { status, notices, gap } = await solveChecked(obstacleScene('random-20'), {
    atMost: 4603.5422,
    ...NO_HURRY,
  });
  expect([status, notices[0].code]).toEqual(['stalled', 'zones']);
  expect(gap).toBeLessThan(0.02);
});
