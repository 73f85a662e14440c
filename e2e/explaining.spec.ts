import { EXAMPLES } from '../src/scene/examples.ts';
import { paperScene } from '../src/scene/examples-paper.ts';
import { TIED_GRID } from '../src/testing/tied-grid.ts';
import { CORNER, referenceScene } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectResultOfSavedScene } from './support/truth.ts';

/** A quarter turn to the left, 20 ahead, and then 20 back. */
const OUT_AND_BACK = {
  turningRadius: 10,
  unit: 'm',
  waypoints: [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 10, y: 30, headingDeg: 90 },
    { x: 10, y: 10, headingDeg: 90 },
  ],
};
const ON_ARC = { x: 10 * Math.sin(0.8), y: 10 - 10 * Math.cos(0.8) };

test('a segment has a tooltip, and its leg an inspector', async ({ app, page }) => {
  await app.open(OUT_AND_BACK);
  await expect(app.result).toContainText('1 cusp · 20 m in reverse');
  await app.hover(ON_ARC);
  await expect(page.getByRole('tooltip')).toContainText('Left, forward');
  await expect(page.getByRole('tooltip')).toContainText('15.71 m · 90°');

  await app.button('Select').click();
  await app.click(ON_ARC);
  const inspector = page.getByRole('region', { name: 'Leg inspector' });
  await expect(app.control('Word')).toHaveText('L⁺ S⁺');
  await expect(inspector.getByRole('img', { name: /Heat map/ })).toBeVisible();
  // With free headings, the shortest is the straight line: √1000.
  await expect(inspector.getByRole('figure')).toContainText('31.62 m');
  await app.button('Next leg').click();
  await expect(app.control('Word')).toHaveText('S⁻');
  await expect(inspector).toContainText('It starts at a cusp');
  await app.press('Escape');
  await expect(inspector).toBeHidden();
});

test('the proof leads with the table across k, which can be copied', async ({ app, page, context }) => {
  await app.open({ ...referenceScene('paper-01'), order: 'given', solver: { k: 16 } });
  await app.button('Show the proof').click();
  const table = page.getByRole('table', { name: 'Bounds against k' });
  await expect(table).toHaveAttribute('aria-busy', 'false');
  const rows = (await table.locator('tbody tr').allInnerTexts()).map((row) =>
    row.replaceAll(',', '').trim().split(/\s+/).map(Number.parseFloat),
  );
  expect(rows.map(([k]) => k)).toEqual([1, 2, 4, 8, 16, 32, 64]);
  for (const [, bound, route, , guarantee] of rows) {
    expect(bound).toBeLessThan(route);
    expect(route).toBeLessThan(guarantee);
  }
  expect(rows[4][1]).toBe(await app.figure('Lower bound'));

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.button('Copy the table').click();
  const [titles, ...copied] = (await page.evaluate(() => navigator.clipboard.readText())).trim().split('\n');
  expect(titles).toMatch(/^k\tBound\tRoute\tGap/);
  expect(copied.map((row) => row.split('\t').slice(0, 6).map(Number.parseFloat))).toEqual(rows);

  // At a fixed k, a chart against time would be flat.
  const overTime = page.getByRole('img', { name: /against solving time/ });
  await expect(overTime).toBeHidden();
  await table.getByRole('button', { name: '16' }).click();
  await expect(overTime.locator('canvas')).toBeVisible();
});

test('the car plays, pauses, scrubs, and stops at the end', async ({ app }) => {
  await app.open(OUT_AND_BACK);
  const scrubber = app.control('Position on the route');
  await scrubber.press('ArrowRight');
  await app.control('Speed').selectOption('0.25');
  await scrubber.press('Home');
  await app.button('Play').click();
  await expect(scrubber).not.toHaveValue('0');
  await app.button('Pause').click();
  await expect(app.button('Play')).toBeVisible();

  const box = await scrubber.boundingBox();
  await scrubber.click({ position: { x: (box?.width ?? 0) * 0.8, y: 20 } });
  await expect(scrubber).toHaveAttribute('aria-valuetext', /^4[45].* of 55.71 m, in reverse/);
  await app.control('Speed').selectOption('16');
  await app.canvas.press('Space');
  await expect(scrubber).toHaveValue('1000');
  await expect(app.button('Play')).toBeVisible();
});

test('every example opens and solves', async ({ app }) => {
  await app.open(CORNER);
  for (const { scene } of EXAMPLES) {
    await app.choose('Examples', scene.name ?? '');
    expect(await app.scene()).toEqual(scene);
    await expectResultOfSavedScene(app);
  }
  await app.choose('Examples', 'The paper’s recipe');
  await app.control('Seed').fill('seven');
  await expect(app.button('Make the scene')).toBeDisabled();
  await app.type('Seed', '7');
  await expect.poll(() => app.scene()).toEqual(paperScene(7));
});

test('the LP solver and the charts load only when they are needed', async ({ app, page }) => {
  const loaded: string[] = [];
  page.on('request', (request) => loaded.push(request.url()));
  await app.open({ ...TIED_GRID, order: 'given' });
  expect(loaded.join()).not.toMatch(/highs|bounds-card|leg-card/);
  await app.control('Best order').check();
  await app.button('Show the proof').click();
  await expect.poll(() => loaded.join()).toMatch(/highs.*\.wasm/);
  await expect.poll(() => loaded.join()).toMatch(/bounds-card/);
});

test('a new user places five points, narrows a wedge into a cusp, and is told why', async ({ app, page }) => {
  await app.open();
  await app.button('Clear').click();
  await app.control('End at the last waypoint').check();
  for (const [x, y] of [
    [0, 0],
    [22, -2],
    [54, 6],
    [60, 33],
    [22, 36],
  ])
    await app.click({ x, y });
  await app.solved();
  await expect(app.result).toContainText('0 cusps');

  const fourth = (await app.scene()).waypoints[3];
  const edgeDeg = (fourth.headingDeg ?? 0) + 45;
  await app.dragPixels(await app.arc(fourth, edgeDeg, edgeDeg - 85, 42));
  await app.solved();
  await app.press('v');
  await app.hover(fourth, 180, 17);
  await expect(page.getByRole('tooltip')).toContainText('Cusp');
  await page.mouse.down();
  await page.mouse.up();
  await expect(page.getByRole('region', { name: 'Leg inspector' })).toContainText('5 lies behind the nose');
});

test('a card leaves the view as it was, and finds only a leg that is out of sight', async ({ app }) => {
  await app.open(CORNER);
  const [view, box] = [await app.view(), await app.canvas.boundingBox()];
  await app.press('v');
  await app.click({ x: 12, y: 0 });
  await expect(app.control('Word')).toBeVisible();
  await app.press('Escape', 'b');
  await expect(app.button('Compare across k')).toBeVisible();
  expect([await app.view(), await app.canvas.boundingBox()]).toEqual([view, box]);

  await app.press('Escape', ...Array(3).fill('Shift+ArrowDown'), 'l');
  await expect.poll(async () => (await app.pixel({ x: 20, y: 0 })).y).toBeGreaterThan(box?.y ?? 0);
});

test('with a price, the leg’s card and the table across k speak of cost', async ({ app, page }) => {
  const [first, second] = OUT_AND_BACK.waypoints;
  await app.open({
    ...OUT_AND_BACK,
    reverseFactor: 2,
    cuspCost: 3,
    waypoints: [first, second, { ...second, y: 20 }],
  });
  await app.press('l', 'l');
  const inspector = page.getByRole('region', { name: 'Leg inspector' });
  await expect(inspector).toContainText('Cost 23 m · length 10 m');
  await expect(inspector.getByRole('img', { name: /Heat map of cost/ })).toBeVisible();
  await app.press('b');
  // A quarter turn and 20 ahead, and then the 23.
  const table = page.getByRole('table', { name: 'Bounds against k' });
  await expect(table.getByRole('row').first()).toContainText('Cost');
  await expect(table.getByRole('row').last()).toContainText('58.7079');
});
