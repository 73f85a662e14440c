import { LIGHT } from '../src/drawing/palette.ts';
import type { Point } from '../src/geometry/path.ts';
import type { Scene } from '../src/scene/scene.ts';
import type { Ring } from '../src/zones/zone.ts';
import type { App } from './support/app.ts';
import { expect, test } from './support/test.ts';
import { colourAt } from './support/truth.ts';

/** The route is a straight line along y = 0, and then a climb to the right. */
const FIELD: Scene = {
  name: 'Field',
  turningRadius: 3,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 50, y: 0, headingDeg: 0 },
    { x: 60, y: 30, headingDeg: 90 },
  ],
};
const box = (left: number, bottom: number, right: number, top: number): Ring => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const BARN = { polygon: box(20, 10, 30, 20), name: 'Barn' };
const WITH_BARN = { ...FIELD, obstacles: [BARN] };
const BARNS_EDGE = { x: 22, y: 20 };

const zonesOf = async (app: App) => (await app.scene()).obstacles;

async function clickAll(app: App, ring: Ring): Promise<void> {
  for (const [x, y] of ring) await app.click({ x, y });
}

/** The grid's lines are 5 apart. A touch screen has a switch for snapping. */
async function openSnapping(app: App, scene: Scene): Promise<void> {
  await app.open(scene);
  await app.button('Snap').click();
}

test.use({ hasTouch: true });

test('a polygon, a rectangle and a circle are drawn, each as one undo step', async ({ app }) => {
  await openSnapping(app, FIELD);
  await app.button('Keep-out').click();
  await clickAll(app, [
    [5, 10],
    [15, 10],
    [30, 30],
  ]);
  await app.press('Backspace');
  await clickAll(app, [
    [10, 20],
    [5, 10],
  ]);
  await app.button('Rectangle').click();
  await app.drag({ x: 20, y: 10 }, { x: 30, y: 20 });
  await app.press('k');
  await app.drag({ x: 40, y: 20 }, { x: 45, y: 20 });
  const zones = [
    {
      polygon: [
        [5, 10],
        [15, 10],
        [10, 20],
      ],
    },
    { polygon: BARN.polygon },
    { circle: { x: 40, y: 20, radius: 5 } },
  ];
  expect(await app.scene()).toMatchObject({ version: 2, obstacles: zones, waypoints: FIELD.waypoints });
  for (const left of [zones.slice(0, 2), zones.slice(0, 1), undefined]) {
    await app.button('Undo').click();
    expect(await zonesOf(app)).toEqual(left);
  }
});

test('a boundary is drawn, and Escape gives up an outline before it leaves the tool', async ({ app }) => {
  await openSnapping(app, FIELD);
  await app.button('Boundary').click();
  await clickAll(app, [
    [10, 10],
    [20, 10],
  ]);
  await app.press('Escape');
  await expect(app.button('Boundary')).toHaveAttribute('aria-pressed', 'true');
  await clickAll(app, box(-5, -5, 65, 35).with(3, [5, 35]));
  await app.button('Finish').click();
  expect((await app.scene()).boundary).toEqual(box(-5, -5, 65, 35).with(3, [5, 35]));
  await app.press('Escape');
  await expect(app.button('Select')).toHaveAttribute('aria-pressed', 'true');
});

test('a zone moves by its edge, a drag inside it pans, and Escape puts it back', async ({ app, page }) => {
  await openSnapping(app, WITH_BARN);
  const before = await app.view();
  await app.drag({ x: 23, y: 13 }, { x: 25, y: 13 });
  expect((await app.view()).x).toBeCloseTo(before.x - 2, 0);
  await app.hold([await app.pixel(BARNS_EDGE), await app.pixel({ x: 10, y: 26 })]);
  await app.press('Escape');
  await page.mouse.up();
  expect(await zonesOf(app)).toEqual([BARN]);
  await app.drag(BARNS_EDGE, { x: 12.3, y: 23.8 });
  expect(await zonesOf(app)).toEqual([{ ...BARN, polygon: box(10, 15, 20, 25) }]);
});

test('corners are moved, added and deleted, and an outline that crosses itself is refused by name', async ({
  app,
}) => {
  await openSnapping(app, WITH_BARN);
  await app.click(BARNS_EDGE);
  await app.button('Edit corners').click();
  await app.drag({ x: 30, y: 20 }, { x: 35, y: 25 });
  await app.drag({ x: 25, y: 10 }, { x: 25, y: 5 });
  const shaped = [
    [20, 10],
    [25, 5],
    [30, 10],
    [35, 25],
    [20, 20],
  ];
  expect(await zonesOf(app)).toEqual([{ ...BARN, polygon: shaped }]);

  await app.drag({ x: 20, y: 20 }, { x: 40, y: 14 });
  await expect(app.messages).toContainText(/not made.*Barn.*crosses itself/);
  expect(await zonesOf(app)).toEqual([{ ...BARN, polygon: shaped }]);

  await app.click({ x: 25, y: 5 });
  await app.press('Delete');
  expect(await zonesOf(app)).toEqual([{ ...BARN, polygon: shaped.toSpliced(1, 1) }]);
  await app.press('Delete');
  expect(await zonesOf(app)).toBeUndefined();
});

test('the keyboard alone places, moves, reshapes, copies and deletes a zone', async ({ app, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open(FIELD);
  await app.canvas.focus();
  const corners = async (zone = 0) => ((await zonesOf(app)) as (typeof BARN)[])[zone].polygon;
  await app.press('k', 'Enter');
  const placed = await corners();
  const step = (placed[1][0] - placed[0][0]) / 4;
  await app.press('Escape', 'z', 'Shift+ArrowUp', 'c', 'Shift+ArrowLeft');
  const shaped = placed.map(([x, y], index) => [index === 0 ? x - step : x, y + step]);
  expect(await corners()).toEqual(shaped);

  await app.press('z', 'ControlOrMeta+d', 'ControlOrMeta+c', 'ControlOrMeta+v');
  await expect.poll(() => zonesOf(app)).toHaveLength(3);
  expect(await corners(2)).toEqual(shaped.map(([x, y]) => [x + 2 * step, y - 2 * step]));
  await app.press('Escape', 'z', 'Delete');
  expect(await zonesOf(app)).toHaveLength(2);
});

test('a zone that is dragged across the route bends it, and no route is ever drawn through it', async ({
  app,
  page,
}) => {
  // The worker's replies can be held back, as they are when a solve is slow.
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    const held: (() => void)[] = [];
    Worker.prototype.postMessage = function (message) {
      if (sessionStorage.getItem('hold')) held.push(() => post.call(this, message));
      else post.call(this, message);
    };
    addEventListener('release', () => held.splice(0).map((send) => send()));
  });
  await openSnapping(app, WITH_BARN);
  await page.evaluate(() => sessionStorage.setItem('hold', 'yes'));
  /** At how many of 20 places within the zone's new place the route's line is painted. */
  async function paintedWithin(): Promise<number> {
    const places = Array.from({ length: 20 }, (_, i): Point => ({ x: 21 + 0.37 * i, y: 0 }));
    const colours = await Promise.all(places.map((place) => colourAt(app, place)));
    const red = (colour: string) => Number.parseInt(colour.slice(1, 3), 16);
    return colours.filter((colour) => !colour.endsWith('00') && red(colour) < red(LIGHT.band) - 40).length;
  }
  expect(await paintedWithin()).toBe(20);
  const straight = await app.figure('Length');

  await app.hold([await app.pixel(BARNS_EDGE), await app.pixel({ x: 22, y: 5 })]);
  await expect.poll(paintedWithin).toBeLessThan(13);
  await page.evaluate(() => {
    sessionStorage.removeItem('hold');
    dispatchEvent(new Event('release'));
  });
  await expect.poll(paintedWithin).toBe(0);
  await expect.poll(() => app.figure('Length')).toBeGreaterThan(straight + 0.7);
  await page.mouse.up();
  expect(await zonesOf(app)).toEqual([{ ...BARN, polygon: box(20, -5, 30, 5) }]);
});

test('the figure shows the zones, the boundary and the clearance', async ({ app }) => {
  await app.open({ ...WITH_BARN, clearance: 1, boundary: box(-8, -8, 70, 40) });
  const svg = await app.svg();
  for (const id of ['zones', 'boundary', 'clearance'])
    expect(svg).toMatch(new RegExp(`<g id="${id}"[^>]*>\\s*<path`));
  expect(svg).toMatch(/>Barn<.*>Clearance 1</s);
});
