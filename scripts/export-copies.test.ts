import { expect, test } from 'vitest';
import { withCopiesExported } from './export-copies.ts';

test('a chunk exports the same names and values, and a variable stays live', async () => {
  const code = withCopiesExported(`
const TURN = 6;
let count = 0;
function add() { count += TURN; }
export { TURN as t, count, add };`);
  expect(code).not.toMatch(/export.*TURN/);
  const chunk = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  chunk.add();
  expect({ ...chunk }).toEqual({ t: 6, count: 6, add: expect.any(Function) });
});
