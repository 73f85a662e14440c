import type { Point } from '../src/geometry/path.ts';
import type { App } from './support/app.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

test.use({ viewport: { width: 390, height: 800 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true });

const [FIRST, SECOND] = CORNER.waypoints;

/** Each step is where the fingers are. One that has more fingers than the last puts them down. */
async function touch({ page }: App, ...steps: Point[][]): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  // They are sent without waiting, so that a slow machine does not turn a tap into a long press.
  const sent = [...steps, []].map((fingers, index) => {
    const type =
      fingers.length === 0
        ? 'touchEnd'
        : fingers.length > (steps[index - 1]?.length ?? 0)
          ? 'touchStart'
          : 'touchMove';
    return devtools.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: fingers.map((finger, id) => ({ ...finger, id })),
    });
  });
  await Promise.all(sent);
}

const oneFinger = (pixels: Point[]): Point[][] => pixels.map((pixel) => [pixel]);

test('a finger adds, moves, widens and deletes', async ({ app }) => {
  await app.open(CORNER);
  const waypoints = async () => (await app.scene()).waypoints;
  await touch(app, [await app.pixel({ x: 10, y: 25 })]);
  await expect.poll(waypoints).toHaveLength(4);
  await touch(app, [await app.pixel({ x: 10, y: 25 })]);
  await app.button('Delete').tap();
  await expect.poll(waypoints).toEqual(CORNER.waypoints);

  // 18 pixels off: too far for a mouse.
  await touch(app, ...oneFinger([await app.pixel(FIRST, 90, 18), await app.pixel({ x: 0, y: 10 }, 90, 18)]));
  await expect.poll(async () => (await waypoints())[0].y).toBeCloseTo(10, 0);

  await touch(app, [await app.pixel(SECOND)]);
  await touch(app, ...oneFinger(await app.arc(SECOND, 20, 110, 52)));
  await expect.poll(async () => (await waypoints())[1].fovDeg).toBeCloseTo(90, -0.7);
});

test('a pinch zooms about the fingers, and undoes the drag that it began as', async ({ app }) => {
  await app.open(CORNER);
  const { scale } = await app.view();
  const a = await app.pixel(FIRST);
  const at = (right: number): Point => ({ x: a.x + right, y: a.y });
  await touch(app, [a], [at(30)], [at(30), at(130)], [at(10), at(150)], [at(-20), at(180)]);
  await expect.poll(async () => (await app.view()).scale / scale).toBeCloseTo(2, 1);
  expect((await app.pixel({ x: 80 / scale, y: 0 })).x).toBeCloseTo(at(80).x, -0.5);
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('the panel is a sheet, nothing overflows, and the canvas is sharp', async ({ app, page }) => {
  await app.open(CORNER);
  await expect(app.canvas.locator('canvas').first()).toHaveAttribute('width', '780');
  const tools = ['Select', 'Waypoint', 'Keep-out', 'Boundary', 'Select several', 'Snap', 'Fit', 'View'];
  for (const name of ['Menu', 'Export', 'Undo', 'Redo', 'Play', ...tools]) {
    await expect(app.button(name)).toBeInViewport({ ratio: 1 });
  }
  await expect(app.control('Gap')).toBeInViewport({ ratio: 1 });
  await expect(app.control('Best order')).toBeInViewport({ ratio: 1 });
  await app.button('Settings and waypoints').tap();
  await app.type('x of waypoint 3', 'far');
  await expect(page.getByText('That is not a number.')).toBeInViewport({ ratio: 0.99 });
  await app.control('Best order').tap();
  await expect.poll(async () => (await app.scene()).order).toBe('best');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('a tap on a waypoint at the edge brings its handles into view', async ({ app }) => {
  await app.open(CORNER);
  const third = CORNER.waypoints[2];
  const turningHandle = async () => (await app.pixel(third, 20, 86)).x;
  expect(await turningHandle()).toBeGreaterThan(390);
  await touch(app, [await app.pixel(third)]);
  await expect.poll(turningHandle).toBeLessThan(375);
});

test('a finger picks several waypoints, and snaps', async ({ app }) => {
  await app.open(CORNER);
  await app.button('Select several').tap();
  await app.button('Snap').tap();
  await touch(app, [await app.pixel(FIRST)]);
  await touch(app, ...oneFinger([await app.pixel({ x: 25, y: 12 }), await app.pixel({ x: 50, y: -8 })]));
  await touch(app, ...oneFinger([await app.pixel(FIRST), await app.pixel({ x: 0.8, y: 10.7 })]));
  await expect
    .poll(async () => (await app.scene()).waypoints)
    .toMatchObject([{ x: 0, y: 10 }, { x: 40, y: 10 }, CORNER.waypoints[2]]);
});

test('a long press opens the menu, and places nothing', async ({ app, page }) => {
  await app.open(CORNER);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.dispatchTouchEvent', {
    type: 'touchStart',
    touchPoints: [await app.pixel(SECOND)],
  });
  await expect(page.getByRole('menu')).toBeVisible();
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await page.getByRole('menuitem', { name: 'Delete' }).tap();
  await expect.poll(async () => (await app.scene()).waypoints).toEqual(CORNER.waypoints.toSpliced(1, 1));
});

test('a finger draws a zone, and moves it by its grip', async ({ app }) => {
  await app.open(CORNER);
  for (const name of ['Snap', 'Keep-out', 'Rectangle']) await app.button(name).tap();
  await touch(app, ...oneFinger([await app.pixel({ x: 0, y: 10 }), await app.pixel({ x: 20, y: 30 })]));
  await touch(app, ...oneFinger([await app.pixel({ x: 10, y: 20 }), await app.pixel({ x: 20, y: 20 })]));
  await expect
    .poll(async () => (await app.scene()).obstacles)
    .toEqual([
      {
        polygon: [
          [10, 10],
          [30, 10],
          [30, 30],
          [10, 30],
        ],
      },
    ]);
});

test('the switches under View are large enough for a finger', async ({ app }) => {
  await app.open(CORNER);
  await app.button('View').tap();
  const row = await app.control('Grid').locator('..').boundingBox();
  expect(row?.height).toBeGreaterThanOrEqual(44);
  await app.control('Grid').tap();
  await expect(app.control('Grid')).not.toBeChecked();
});
