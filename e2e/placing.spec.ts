import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectNear, expectResultOfSavedScene } from './support/truth.ts';

const [FIRST, SECOND, THIRD] = CORNER.waypoints;
const EMPTY = { x: 10, y: 22 };

test('a first visit opens on a solved example, with a hint and a legend', async ({ app, page }) => {
  await app.open();
  await expect(page.getByText('Click to add a waypoint')).toBeVisible();
  await expect(app.button('Waypoint')).toHaveAttribute('aria-pressed', 'true');
  await app.button('View').click();
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Reverse');
  await expect(page.getByRole('row')).toHaveCount(9);
  expect(await app.figure('Gap')).toBeLessThanOrEqual(0.01);
  expect(await app.figure('Lower bound')).toBeLessThanOrEqual(await app.figure('Length'));
});

test('clicks on a cleared canvas place wedges that face away from the one before', async ({ app, page }) => {
  await app.open(CORNER);
  await app.button('Clear').click();
  await expect(page.getByText('Click anywhere to place the first waypoint')).toBeVisible();
  await app.click({ x: 0, y: 0 });
  await app.click({ x: 30, y: 0 });
  await app.type('Wedge of waypoint 2', '40');
  await app.click({ x: 30, y: 25 });
  const { waypoints } = await app.scene();
  expect(waypoints).toMatchObject([
    { headingDeg: 0, fovDeg: 90 },
    { headingDeg: 0, fovDeg: 40 },
    { headingDeg: 90, fovDeg: 40 },
  ]);
  expectNear(waypoints[2], { x: 30, y: 25 });
  await expectResultOfSavedScene(app);
});

test('eight clicks place eight waypoints, on the route and on a wedge too, and the view stays', async ({
  app,
}) => {
  await app.open(CORNER);
  await app.button('Clear').click();
  const view = await app.view();
  const places = [
    [0, 0],
    [40, 0],
    [20, 0],
    [18, 0.5],
    [10, 0],
    [10, 20],
    [30, 25],
    [55, 25],
  ].map(([x, y]) => ({ x, y }));
  for (const place of places) {
    await app.click(place);
    await app.solved();
  }
  const { waypoints } = await app.scene();
  expect(waypoints).toHaveLength(8);
  for (const [index, place] of places.entries()) expectNear(waypoints[index], place);
  expect(await app.view()).toEqual(view);
});

test('Escape goes to Select, where a click only deselects, and Waypoint stays on once chosen', async ({
  app,
}) => {
  await app.open(CORNER);
  await app.press('Escape');
  await app.click(SECOND);
  await expect(app.button('Waypoint 2')).toHaveAttribute('aria-pressed', 'true');
  await app.click(EMPTY);
  await app.click(EMPTY);
  await expect(app.button('Waypoint 2')).toHaveAttribute('aria-pressed', 'false');
  expect((await app.scene()).waypoints).toHaveLength(3);
  await app.button('Waypoint').click();
  await app.click(SECOND);
  await app.click(EMPTY);
  expect((await app.scene()).waypoints).toHaveLength(4);
});

test('a free waypoint is a bare dot: a drag beside it pans, and its ring comes with the selection', async ({
  app,
}) => {
  const free = { x: 10, y: 22 };
  await app.open({ ...CORNER, waypoints: [...CORNER.waypoints, free] });
  const { x } = await app.view();
  await app.dragPixels([await app.pixel(free, 110, 30), await app.pixel(free, 40, 35)]);
  expect((await app.view()).x).toBeLessThan(x - 1);
  expect((await app.scene()).waypoints[3]).toEqual(free);
  await app.click(free);
  await app.withShift(async () => app.dragPixels(await app.arc(free, 168, 78, 42)));
  expect((await app.scene()).waypoints[3].fovDeg).toBe(270);
});

test('a drag is one undo step, and Escape cancels it', async ({ app, page }) => {
  await app.open(CORNER);
  await app.hold([await app.pixel(SECOND), await app.pixel(EMPTY)]);
  await app.press('Escape');
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await expect(app.control('x of waypoint 2')).toHaveValue(/^40(\.0+)?$/);
  await expect(app.button('Undo')).toBeDisabled();
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);

  await app.dragPixels([await app.pixel(SECOND), await app.pixel(EMPTY), await app.pixel({ x: 30, y: 12 })]);
  expectNear((await app.scene()).waypoints[1], { x: 30, y: 12 });
  await app.button('Undo').click();
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
  await expect(app.button('Undo')).toBeDisabled();
  await app.button('Redo').click();
  expectNear((await app.scene()).waypoints[1], { x: 30, y: 12 });
  await expectResultOfSavedScene(app);
});

test('Shift snaps a dot to the grid', async ({ app }) => {
  await app.open(CORNER);
  await app.withShift(() => app.drag(SECOND, { x: 30.4, y: 9.6 }));
  expect((await app.scene()).waypoints[1]).toMatchObject({ x: 30, y: 10 });
});

test('a click on a leg’s middle inspects it, and then its handle inserts, by click or by drag', async ({
  app,
  page,
}) => {
  await app.open(CORNER);
  await app.press('v');
  await app.click({ x: 20, y: 0 });
  await expect(app.control('Word')).toHaveText('S⁺');
  await expect(page.getByRole('tooltip')).toContainText('Insert a waypoint');
  await app.click({ x: 20, y: 0 });
  expect((await app.scene()).waypoints[1]).toEqual({ x: 20, y: 0, headingDeg: 0, fovDeg: 0 });
  await app.button('Undo').click();
  await app.solved();
  await app.click({ x: 12, y: 0 });
  await app.drag({ x: 20, y: 0 }, EMPTY);
  const { waypoints } = await app.scene();
  expectNear(waypoints[1], EMPTY);
  expect(waypoints.toSpliced(1, 1)).toEqual(CORNER.waypoints);
  await app.button('Undo').click();
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('several waypoints are selected with Shift, and move and go together', async ({ app }) => {
  await app.open(CORNER);
  await app.click(FIRST);
  await app.withShift(() => app.click(THIRD));
  await app.drag(FIRST, { x: 0, y: 4 });
  const { waypoints } = await app.scene();
  expectNear(waypoints[0], { x: 0, y: 4 });
  expect(waypoints[1]).toEqual(SECOND);
  expectNear(waypoints[2], { x: 60, y: 34 });

  await app.press('Escape');
  await app.withShift(() => app.drag({ x: -5, y: 12 }, { x: 45, y: -5 }));
  await app.press('Delete');
  expect((await app.scene()).waypoints).toEqual([waypoints[2]]);
});

test('each waypoint of a stack is reached by clicking again', async ({ app }) => {
  const stack = ['a', 'b', 'c'].map((name) => ({ x: 40, y: 0, name }));
  await app.open({ ...CORNER, waypoints: [FIRST, ...stack, THIRD] });
  for (const number of [2, 3, 4, 2, 3]) {
    await app.click(SECOND);
    await expect(app.button(`Waypoint ${number}`)).toHaveAttribute('aria-pressed', 'true');
  }
  await app.drag(SECOND, EMPTY);
  const { waypoints } = await app.scene();
  expectNear(waypoints[2], EMPTY);
  expect([waypoints[1], waypoints[3]]).toEqual([stack[0], stack[2]]);
});

test('the view pans, zooms about the pointer and fits, and the scene stays as it is', async ({
  app,
  page,
}) => {
  await app.open(CORNER);
  const fitted = await app.view();
  await app.drag(EMPTY, { x: 15, y: 20 });
  expectNear(await app.view(), { x: fitted.x - 5, y: fitted.y + 2 });

  const before = await app.pixel(EMPTY);
  await app.hover(EMPTY);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await app.view()).scale).toBeGreaterThan(fitted.scale * 1.2);
  const after = await app.pixel(EMPTY);
  expect(Math.hypot(after.x - before.x, after.y - before.y)).toBeLessThan(1);

  await app.button('Fit').click();
  expect((await app.view()).scale / fitted.scale).toBeCloseTo(1, 1);
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('the cursor tells what a drag will do', async ({ app }) => {
  await app.open(CORNER);
  await app.hover({ x: 12, y: 0 });
  await expect(app.canvas).toHaveCSS('cursor', 'crosshair');
  await app.press('v', 'l');
  const places = [
    [THIRD, 0, 0, 'move'],
    [THIRD, 20, 28, 'grab'],
    [THIRD, 65, 42, 'nwse-resize'],
    [THIRD, -25, 42, 'nesw-resize'],
    [{ x: 12, y: 0 }, 0, 0, 'pointer'],
    [{ x: 20, y: 0 }, 0, 0, 'copy'],
    [EMPTY, 0, 0, 'default'],
  ] as const;
  for (const [point, degrees, pixels, cursor] of places) {
    await app.hover(point, degrees, pixels);
    await expect(app.canvas).toHaveCSS('cursor', cursor);
  }
});
