import type { App } from './support/app.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectNear } from './support/truth.ts';

const [FIRST, SECOND] = CORNER.waypoints;
const EMPTY = { x: 10, y: 22 };

async function chooseAt(app: App, point: { x: number; y: number }, item: string): Promise<void> {
  const { x, y } = await app.pixel(point);
  await app.page.mouse.click(x, y, { button: 'right' });
  await app.page.getByRole('menuitem', { name: item, exact: true }).click();
}

test.beforeEach(({ app }) => app.open(CORNER));

test('a right click has a menu for a dot, a leg and empty canvas', async ({ app, page }) => {
  await chooseAt(app, { x: 12, y: 0 }, 'Inspect this leg');
  await expect(app.control('Word')).toHaveText('S⁺');
  await chooseAt(app, { x: 12, y: 0 }, 'Insert a waypoint in this leg');
  expectNear((await app.scene()).waypoints[1], { x: 12, y: 0 });
  await chooseAt(app, SECOND, 'Delete');
  await chooseAt(app, EMPTY, 'Add a waypoint here');
  expect((await app.scene()).waypoints.map(({ x }) => Math.round(x))).toEqual([0, 12, 60, 10]);

  // The click that dismisses a menu places nothing.
  await page.mouse.click(300, 150, { button: 'right' });
  await expect(page.getByRole('menu')).toBeVisible();
  await page.mouse.click(200, 120);
  await expect(page.getByRole('menu')).toBeHidden();
  expect((await app.scene()).waypoints).toHaveLength(4);
});

test('the menu key opens the menu of the selection', async ({ app, page }) => {
  await app.click(SECOND);
  await app.press('ContextMenu');
  await page.getByRole('menuitem', { name: 'Make it the start' }).press('Enter');
  expect((await app.scene()).waypoints[0]).toEqual(SECOND);
  await expect(app.canvas).toBeFocused();
});

test('with Space held, a drag on a dot pans, and only a Space that did not pan plays', async ({
  app,
  page,
}) => {
  const before = await app.view();
  await page.keyboard.down('Space');
  await app.drag(SECOND, { x: 30, y: 5 });
  await page.keyboard.up('Space');
  expectNear(await app.view(), { x: before.x + 10, y: before.y - 5 });
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
  await expect(app.button('Play')).toBeVisible();
  await app.press('Space');
  await expect(app.button('Pause')).toBeVisible();
});

test('a press whose release is lost moves nothing', async ({ app, page }) => {
  const devtools = await page.context().newCDPSession(page);
  const move = async (point: typeof EMPTY) =>
    devtools.send('Input.dispatchMouseEvent', {
      type: 'mouseMoved',
      ...(await app.pixel(point)),
      buttons: 0,
    });
  await app.hold([await app.pixel(SECOND), await app.pixel({ x: 35, y: 5 })]);
  await move({ x: 30, y: 10 });
  await move(EMPTY);
  await expect(app.control('x of waypoint 2')).toHaveValue(/^40(\.0+)?$/);
  await app.press('v');
  await expect(app.button('Select')).toHaveAttribute('aria-pressed', 'true');
  await page.mouse.up();
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('on a Mac, a Control-click is no press', async ({ app, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'platform', { value: 'MacIntel' }));
  await app.open(CORNER);
  await page.keyboard.down('Control');
  await app.drag(FIRST, EMPTY);
  await page.keyboard.up('Control');
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('shortcuts work on a Cyrillic layout', async ({ app, page }) => {
  const devtools = await page.context().newCDPSession(page);
  const CONTROL = 2;
  await app.click(EMPTY);
  await devtools.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    key: 'я',
    code: 'KeyZ',
    modifiers: CONTROL,
  });
  await expect.poll(async () => (await app.scene()).waypoints).toEqual(CORNER.waypoints);
  await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'м', code: 'KeyV' });
  await expect(app.button('Select')).toHaveAttribute('aria-pressed', 'true');
});

test('a scene on the Earth shows north, and the pointer’s latitude and longitude', async ({ app, page }) => {
  const north = page.getByRole('img', { name: 'North is up' });
  await app.hover(EMPTY);
  await expect(app.control('Pointer position')).toHaveText(/^(10\.0|9\.9)\d*, (22\.0|21\.9)\d*$/);
  await expect(north).toBeHidden();
  await app.open({ ...CORNER, unit: 'm', origin: { lat: -33.85, lon: 151.2 } });
  await app.hover(EMPTY);
  await expect(north).toBeVisible();
  // A degree is 110.9 km northward there, and 92.5 km eastward.
  await expect(app.control('Pointer position')).toContainText(/33\.84980\d° S, 151\.20010\d° E/);
});
