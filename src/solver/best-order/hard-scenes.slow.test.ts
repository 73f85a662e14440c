import { expect, test } from 'vitest';
import { hardRows } from '../../testing/hard-scenes.ts';
import { solveChecked } from '../../testing/solve-checked.ts';

/** These stay open, so they get a time limit. */
const OPEN = ['tight-40', 'orchard-100'];

test.each(hardRows())('$name is bracketed at every report', async ({ name, scene, atLeast, atMost }) => {
  const isOpen = OPEN.includes(name);
  const { status } = await solveChecked(scene, { atLeast, atMost, timeLimitSeconds: isOpen ? 20 : 1200 });
  expect(isOpen ? ['solved', 'time-limit'] : ['solved']).toContain(status);
});
