import assert from 'node:assert/strict';
import { hasZones } from '../../src/zones/zone.ts';
import { printTable } from '../support/markdown-table.ts';
import { type Memory, measureMemory, watchWasm } from '../support/memory.ts';
import { withApp } from '../support/session.ts';
import { expect } from '../support/test.ts';
import { expectResultAmongZones, expectResultOfSavedScene } from '../support/truth.ts';
import { editAtRandom } from './random-edits.ts';

// Its arguments are a seed, and how many edits to make.
const EDITS = Number(process.argv[3] ?? 2000);
const EDITS_PER_SAMPLE = Math.ceil(EDITS / 10);
/** Over the second half, when the undo history is full and the code is compiled. */
const MOST_GROWTH: Memory = { page: 1e6, workers: 1e6, wasm: 0, nodes: 100, listeners: 20 };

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
    await (hasZones(await app.scene()) ? expectResultAmongZones : expectResultOfSavedScene)(app);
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
  // A drag may make an outline cross itself, and is then refused.
  assert.deepEqual(
    await app.messages.locator('p').filter({ hasNotText: 'crosses itself' }).allInnerTexts(),
    [],
  );
  // The scene's size moves each figure up and down. A leak lifts the floor.
  for (const [kind, most] of Object.entries(MOST_GROWTH) as [keyof Memory, number][]) {
    const floor = (some: Memory[]): number => Math.min(...some.map((sample) => sample[kind]));
    const growth = floor(samples.slice(-3)) - floor(samples.slice(3, 6));
    assert.ok(growth <= most, `${kind} grew by ${growth}`);
  }
  console.log('\nNo error, every result right, and no steady growth.');
});
