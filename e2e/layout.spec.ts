import type { Locator } from '@playwright/test';
import type { App } from './support/app.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

async function boxOf(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on the page`);
  return box;
}

const canvasWidth = async (app: App): Promise<number> => (await boxOf(app.canvas)).width;

test('on a small laptop all eight rows show, and no selection or card resizes the canvas', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open();
  await expect(app.button('Waypoint 8')).toBeInViewport({ ratio: 1 });
  const before = [await boxOf(app.canvas), await app.view()];
  for (const [key, subject] of [
    ['n', page.getByRole('group', { name: 'Selection' })],
    ['l', page.getByRole('region', { name: 'Leg inspector' })],
    ['b', page.getByRole('region', { name: 'The bounds' })],
  ] as const) {
    await app.press(key);
    await expect(subject).toBeInViewport();
    expect([await boxOf(app.canvas), await app.view()]).toEqual(before);
  }
});

test('the first screen has at most 36 controls outside the table, with the whole mission among them', async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await app.open();
  const controls = page.locator(':is(button, input, select, a):not(.waypoints *):visible');
  expect(await controls.count()).toBeLessThanOrEqual(36);
  for (const control of [
    app.button('Waypoint'),
    app.control('Sectors (k)'),
    app.control('Best order'),
    app.button('SVG'),
  ])
    await expect(control).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('columnheader')).toHaveText(['#', 'Name', 'x', 'y', 'Heading', 'Wedge']);
  await expect(app.control('Length')).toHaveText('224.60');
  await expect(app.result).not.toContainText(' ms');
});

test('the panel is widened and folded, and stays so', async ({ app, page }) => {
  await app.open(CORNER);
  const width = await canvasWidth(app);
  await app.dragPixels([width, width - 100].map((x) => ({ x, y: 300 })));
  await app.control('Panel width').press('ArrowLeft');
  await page.reload();
  expect(await canvasWidth(app)).toBeCloseTo(width - 124, -0.5);

  for (const name of ['View', 'Fold the panel']) await app.button(name).click();
  await page.reload();
  expect(await canvasWidth(app)).toBe(1280);
  await expect(app.control('Gap')).toBeInViewport({ ratio: 1 });
  await app.button('Unfold the panel').click();
  await expect(app.button('Waypoint 1')).toBeVisible();

  for (const name of ['View', 'Fold the panel']) await app.button(name).press('Enter');
  await expect(app.button('View')).toBeFocused();
  await app.button('Unfold the panel').press('Enter');
  await expect(page.getByRole('tab', { name: 'Route' })).toBeFocused();
});

test('at 200% zoom the panel scrolls to a table of several rows', async ({ app, page }) => {
  await page.setViewportSize({ width: 683, height: 325 });
  await app.open();
  await page.mouse.move(500, 100);
  await page.mouse.wheel(0, 600);
  await expect(app.button('Waypoint 1')).toBeInViewport({ ratio: 1 });
  await expect(app.button('Waypoint 5')).toBeInViewport({ ratio: 1 });
});

test('a gap of 0% stands beside two equal figures', async ({ app }) => {
  const poses = [
    [-4, 2.5],
    [7, 2.5],
    [0, 0],
  ];
  await app.open({
    unit: 'm',
    turningRadius: 5,
    waypoints: poses.map(([x, y]) => ({ x, y, headingDeg: 0 })),
  });
  await expect(app.result).toContainText('This is the shortest possible route');
  expect(await app.figure('Lower bound')).toBe(await app.figure('Length'));
});

test.describe('under a finger', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  async function swipe({ page }: App, from: Locator, upBy: number): Promise<void> {
    const { x, y } = await boxOf(from);
    const devtools = await page.context().newCDPSession(page);
    const send = (type: 'touchStart' | 'touchMove', share: number) =>
      devtools.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: [{ x: x + 9, y: y + 9 - share * upBy }],
      });
    await send('touchStart', 0);
    for (const share of [0.3, 0.6, 1]) await send('touchMove', share);
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test('the sheet is swiped between three heights, and the lowest has k and the order', async ({
    app,
    page,
  }) => {
    await app.open(CORNER);
    const sheet = page.locator('.side-panel');
    for (const control of [app.control('Best order'), app.control('Sectors (k)'), app.button('Export')]) {
      await expect(control).toBeInViewport({ ratio: 1 });
    }
    const canvas = await boxOf(app.canvas);
    await app.press('n');
    await expect(app.button('Delete')).toBeInViewport({ ratio: 1 });
    expect(await boxOf(app.canvas)).toEqual(canvas);
    await app.button('Deselect').tap();

    await swipe(app, app.control('Length'), 60);
    await expect(sheet).toHaveAttribute('data-height', 'middle');
    await swipe(app, app.button('Settings and waypoints'), 300);
    await expect(app.button('Waypoint 3')).toBeInViewport({ ratio: 1 });
    // iOS would zoom in on anything smaller.
    await expect(app.control('x of waypoint 3')).toHaveCSS('font-size', '16px');
    await swipe(app, app.control('Length'), -520);
    await expect(sheet).toHaveAttribute('data-height', 'low');
  });

  test('placing a waypoint leaves the tabs and the order in view, and a tap on it inspects it', async ({
    app,
    page,
  }) => {
    await app.open(CORNER);
    const { x, y } = await app.pixel({ x: 15, y: 25 });
    await page.touchscreen.tap(x, y);
    await expect.poll(async () => (await app.scene()).waypoints).toHaveLength(4);
    await expect(app.control('Best order')).toBeInViewport({ ratio: 1 });
    await page.touchscreen.tap(x, y);
    await expect(app.button('Delete')).toBeInViewport({ ratio: 1 });
  });

  test('one menu has the examples, and Clear', async ({ app, page }) => {
    await app.open(CORNER);
    await app.button('Menu').tap();
    for (const name of ['Examples', 'Crop rows']) await page.getByRole('menuitem', { name }).tap();
    await expect(app.control('Scene name')).toHaveValue('Crop rows');
    await app.button('Menu').tap();
    await page.getByRole('menuitem', { name: 'Clear', exact: true }).tap();
    await expect(app.control('Scene name')).toHaveValue('');
  });

  test('an upright tablet gives the canvas its whole width', async ({ app, page }) => {
    await page.setViewportSize({ width: 820, height: 1180 });
    await app.open(CORNER);
    expect(await canvasWidth(app)).toBe(820);
    await expect(app.button('Waypoint 1')).toBeInViewport({ ratio: 1 });
  });
});
