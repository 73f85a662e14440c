import assert from 'node:assert/strict';
import { seededRandom } from '../../src/scene/random.ts';
import type { App } from '../support/app.ts';
import { printTable } from '../support/markdown-table.ts';
import { type Memory, measureMemory, watchWasm } from '../support/memory.ts';
import { withApp } from '../support/session.ts';
import { expect } from '../support/test.ts';
import { expectResultOfSavedScene } from '../support/truth.ts';

const EDITS = 2000;
const EDITS_PER_SAMPLE = 200;
/** Over the second half, when the undo history is full and the code is compiled. */
const MOST_GROWTH: Memory = { page: 1e6, workers: 1e6, wasm: 0, nodes: 100, listeners: 20 };

const random = seededRandom(Number(process.argv[2] ?? 1));
const pick = <Thing>(things: readonly Thing[]): Thing => things[Math.floor(random() * things.length)];
const anyPixel = () => ({ x: 100 + 480 * random(), y: 180 + 420 * random() });

/** One edit with real input, which waits for no result. It may miss, as a user's does. */
async function editAtRandom(app: App): Promise<void> {
  const { page } = app;
  const { waypoints } = await app.scene();
  const waypoint = pick(waypoints);
  const { headingDeg = 0, fovDeg = 0 } = waypoint;
  const dragAround = async (fromDeg: number, pixels: number) =>
    app.dragPixels(await app.arc(waypoint, fromDeg, fromDeg + 160 * random() - 80, pixels));
  const add = async () => {
    const { x, y } = anyPixel();
    await app.press('Escape');
    await page.mouse.click(x, y);
  };
  const remove = () => app.press('Escape', 'n', pick(['n', 'p']), 'Delete');
  if (waypoints.length < 5) return add();
  if (waypoints.length > 10) return remove();
  await pick([
    add,
    remove,
    async () => app.dragPixels([await app.pixel(waypoint), anyPixel()]),
    () => dragAround(headingDeg, 30),
    () => dragAround(headingDeg + fovDeg / 2, 42),
    () =>
      app.press('n', pick(['Shift+Q', 'Shift+W', 'Shift+S', 'Shift+ArrowUp', 'o', 'r', 'ControlOrMeta+d'])),
    () => app.press(pick(['ControlOrMeta+z', 'ControlOrMeta+Shift+z'])),
    () => app.control(pick(['Given order', 'Best order', 'Return to start', 'Auto'])).click(),
    () => page.getByRole('radio', { name: pick(['2', '4', '8', '16']), exact: true }).click(),
    async () => {
      await app.type('Turning radius', (2 + 8 * random()).toFixed(2));
      await app.press('Escape', pick(['l', 'b', 'f', 'Space']));
    },
  ])();
}

await withApp({}, async (app) => {
  const errors: Error[] = [];
  app.page.on('pageerror', (error) => errors.push(error));
  await watchWasm(app.page);
  await app.open();
  await app.type('Scene name', 'Soak');
  await app.press('Escape');

  const samples: (Memory & { edits: number })[] = [];
  let [edits, before] = [0, JSON.stringify(await app.scene())];
  while (edits < EDITS) {
    await editAtRandom(app);
    const after = JSON.stringify(await app.scene());
    if (after === before) continue;
    before = after;
    if (++edits % EDITS_PER_SAMPLE !== 0) continue;
    await app.press('Escape', 'f');
    await expectResultOfSavedScene(app);
    // The cards' workers end with them.
    await expect.poll(() => app.page.workers().length, { timeout: 30_000 }).toBe(1);
    samples.push({ edits, ...(await measureMemory(app.page)) });
    console.error(`${edits} edits: the result is right`);
  }

  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  printTable(
    ['Edits', 'Page, MB', 'Workers, MB', 'WebAssembly, MB', 'DOM nodes', 'Listeners'],
    samples.map(({ edits, page, workers, wasm, nodes, listeners }) => [
      edits,
      ...[page, workers, wasm].map(megabytes),
      nodes,
      listeners,
    ]),
  );
  assert.deepEqual(errors, []);
  assert.deepEqual(await app.messages.locator('p').allInnerTexts(), []);
  // The scene's size moves each figure up and down. A leak lifts the floor.
  for (const [kind, most] of Object.entries(MOST_GROWTH) as [keyof Memory, number][]) {
    const floor = (some: Memory[]): number => Math.min(...some.map((sample) => sample[kind]));
    const growth = floor(samples.slice(-3)) - floor(samples.slice(3, 6));
    assert.ok(growth <= most, `${kind} grew by ${growth}`);
  }
  console.log('\nNo error, every result right, and no steady growth.');
});
