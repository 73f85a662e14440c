import type { Point } from '../src/geometry/path.ts';
import type { Scene } from '../src/scene/scene.ts';
import type { Ring } from '../src/zones/zone.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { expect, test } from './support/test.ts';

const box = (left: number, bottom: number, right: number, top: number): Ring => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** The grid's lines are 5 apart. */
const FIELD: Scene = {
  unit: 'm',
  turningRadius: 3,
  waypoints: [
    { x: 0, y: 0 },
    { x: 60, y: 0 },
    { x: 60, y: 35 },
  ],
};
const SHED = { polygon: box(10, 10, 20, 20) };
const POND = { circle: { x: 35, y: 15, radius: 5 } };
const TENT = { polygon: box(10, 25, 20, 35).slice(0, 3) };

const zonesOf = async (app: App) => (await app.scene()).obstacles;
const near = (ring: Ring) => ring.map((corner) => corner.map((value) => expect.closeTo(value, 6)));

async function pull(app: App, from: Point, to: Point, cursor: RegExp): Promise<void> {
  await app.findHandle(from, cursor);
  await app.withShift(() => app.dragPixels([from, to]));
}

test('a rectangle shows its size as it is drawn, and stays one as it is resized, turned, moved and typed', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
      if (text.includes('×')) sessionStorage.setItem('size', text);
      fillText.call(this, text, ...place);
    };
  });
  await app.open(FIELD);
  for (const name of ['Keep-out', 'Rectangle']) await app.button(name).click();
  await app.withShift(async () => {
    await app.hold([await app.pixel({ x: 25, y: 20 }), await app.pixel({ x: 10, y: 10 })]);
    await expect.poll(() => page.evaluate(() => sessionStorage.getItem('size'))).toBe('15 × 10 m');
    await page.mouse.up();
  });

  await pull(app, await app.pixel({ x: 25, y: 20 }), await app.pixel({ x: 31, y: 19 }), /nesw-resize/);
  expect(await zonesOf(app)).toEqual([{ polygon: box(10, 10, 30, 20) }]);
  await app.hold([await app.pixel({ x: 10, y: 15 }), await app.pixel({ x: 0, y: 15 })]);
  await expect(app.control('Width of the zone')).not.toHaveValue('20');
  await app.press('Escape');
  await page.mouse.up();
  await pull(app, await app.pixel({ x: 20, y: 20 }, 90, 27), await app.pixel({ x: 5, y: 16 }), /grab/);
  expect(await zonesOf(app)).toEqual([
    {
      polygon: [
        [25, 5],
        [25, 25],
        [15, 25],
        [15, 5],
      ],
    },
  ]);
  await app.withShift(() => app.drag({ x: 18, y: 21 }, { x: 28, y: 21 }));
  await expect(app.control('x of the centre')).toHaveValue('30');

  for (const [field, typed] of [
    ['Width', '4.5'],
    ['Height', '1.8'],
    ['Angle', '30'],
  ])
    await app.type(`${field} of the zone`, typed);
  const corner = (along: number, across: number): [number, number] => [
    30 + (along * Math.sqrt(3)) / 2 - across / 2,
    15 + along / 2 + (across * Math.sqrt(3)) / 2,
  ];
  expect(await zonesOf(app)).toEqual([
    { polygon: near(box(-2.25, -0.9, 2.25, 0.9).map(([x, y]) => corner(x, y))) },
  ]);
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('4.5 × 1.8 m at 30°');
  await expectAccessible(app, 'main');
  for (const _ of ['angle', 'height', 'width', 'move', 'turn', 'resize']) await app.button('Undo').click();
  expect(await zonesOf(app)).toEqual([{ polygon: box(10, 10, 25, 20) }]);
});

test('zones and waypoints are selected, moved, copied to the pointer, locked and deleted together', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open({ ...FIELD, obstacles: [SHED, POND, TENT] });
  const selection = page.getByRole('group', { name: 'Selection' });
  await app.withShift(async () => {
    await app.drag({ x: -3, y: -2 }, { x: 33, y: 23 });
    await expect(selection).toContainText('1 waypoint and 1 zone');
    await app.click({ x: 18, y: 28 });
    await app.drag({ x: 15, y: 15 }, { x: 10, y: 15 });
  });
  const moved = [{ polygon: box(5, 10, 15, 20) }, POND, { polygon: box(5, 25, 15, 35).slice(0, 3) }];
  expect(await app.scene()).toMatchObject({ obstacles: moved, waypoints: [{ x: -5 }, { x: 60 }, { x: 60 }] });
  await app.press('Delete');
  expect(await app.scene()).toMatchObject({ obstacles: [POND], waypoints: FIELD.waypoints.slice(1) });
  await app.press('ControlOrMeta+z');

  await app.click(POND.circle);
  await app.press('ControlOrMeta+c');
  await app.hover({ x: 48, y: 25 });
  await app.press('ControlOrMeta+v');
  await expect(selection).toContainText('Zone 4');
  expect((await zonesOf(app))[3].circle).toEqual({
    x: expect.closeTo(48, 0),
    y: expect.closeTo(25, 0),
    radius: 5,
  });

  await app.withShift(() => app.click(POND.circle));
  await app.button('Lock the selection').click();
  await app.button('Undo').click();
  await expect(app.button('Lock the selection')).toHaveAttribute('aria-pressed', 'false');
  await app.button('Redo').click();
  await app.tab('Site');
  await app.button('Delete Zone 1').click();
  await page.reload();
  await app.tab('Site');
  for (const [index, isLocked] of [true, false, true].entries())
    await expect(app.button(`Lock Zone ${index + 1}`)).toHaveAttribute('aria-pressed', String(isLocked));
});

test('a message lies at the canvas’s edge, lets a drag through, and goes with the next edit', async ({
  app,
}) => {
  await app.open({ ...FIELD, obstacles: [SHED] });
  await app.click({ x: 15, y: 15 });
  await app.button('Edit corners').click();
  await app.type('y of the corner', '30');
  const text = await app.messages.getByRole('alert').boundingBox();
  const canvas = await app.canvas.boundingBox();
  expect(canvas.y + canvas.height - text.y).toBeLessThan(50);
  for (const name of ['Keep-out', 'Circle']) await app.button(name).click();
  await app.dragPixels([0, 20].map((right) => ({ x: text.x + 200 + right, y: text.y + 5 })));
  expect(await zonesOf(app)).toHaveLength(2);
  await expect(app.messages).toBeEmpty();
});

test('Fit gives a site the canvas', async ({ app }) => {
  await app.open({ ...FIELD, boundary: box(-10, -30, 70, 60) });
  const { height } = await app.canvas.boundingBox();
  expect((90 * (await app.view()).scale) / height).toBeGreaterThan(0.9);
  expect((90 * (await app.view()).scale) / height).toBeLessThan(1);
});
