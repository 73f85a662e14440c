import { readFileSync } from 'node:fs';
import type { Scene } from '../src/scene/scene.ts';
import { bodyScene } from '../src/testing/body-scenes.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { coloursAt, dialogOf, drop, pick, textFile } from './support/ground.ts';
import { expect, test } from './support/test.ts';

const CAR = { front: 3.6, rear: 0.9, width: 1.8 };
const LANE: Scene = {
  unit: 'm',
  turningRadius: 5,
  waypoints: [0, 20].map((x) => ({ x, y: 0, headingDeg: 0 })),
};

async function handleOf({ page }: App, measure: string) {
  const box = await page.locator(`[data-measure=${measure}]`).boundingBox();
  if (!box) throw new Error(`There is no handle for the ${measure}`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test('a body is typed and dragged, and its limits are told in the field', async ({ app, page }) => {
  await app.open(LANE);
  await app.tab('Vehicle');
  await app.control('Rectangle').check();
  await app.type('Length of the body', '4.5');
  await app.type('Width of the body', '1.8');
  await app.type('Rear overhang of the body', '0.9');
  expect(await app.scene()).toMatchObject({ version: 3, body: CAR });
  for (const [field, typed, reason] of [
    ['Rear overhang of the body', '5', /at most the length/],
    ['Width of the body', '0', /greater than 0/],
    ['Length of the body', '4500', /at most 100 turning radii, which is 500 m/],
    ['Turning radius', '0.01', /at most 100 turning radii/],
  ] as const) {
    await app.type(field, typed);
    await expect(app.control(field)).toHaveAccessibleDescription(reason);
    await app.press('Escape');
  }
  await expectAccessible(app, '.side-panel');

  const [axle, nose] = [await handleOf(app, 'overhang'), await handleOf(app, 'length')];
  const metre = (nose.x - axle.x) / CAR.front;
  await app.dragPixels([axle, { x: axle.x + 0.6 * metre, y: axle.y }]);
  expect((await app.scene()).body).toEqual({ front: 3, rear: 1.5, width: 1.8 });
  await app.hold([nose, { x: nose.x - metre, y: nose.y }]);
  await expect(app.control('Length of the body')).toHaveValue('3.5');
  await app.press('Escape');
  await page.mouse.up();
  await app.button('Undo').click();
  expect((await app.scene()).body).toEqual(CAR);
  await app.control('Disk').check();
  expect((await app.scene()).version).toBe(1);
});

test('the sweep and the car in playback are as wide as the body, and the sweep can be hidden', async ({
  app,
}) => {
  await app.open({ ...LANE, body: CAR });
  await app.button('View').click();
  await app.control('Grid').uncheck();
  await app.press('Escape');
  const arePainted = async () =>
    (
      await coloursAt(
        app,
        [0.7, 1.1].map((y) => ({ x: 11.5, y })),
      )
    ).map((colour) => colour.some((part) => part < 250));
  await expect.poll(arePainted).toEqual([true, false]);
  expect(await app.svg()).toContain('id="swept-ground"');
  await app.button('View').click();
  await app.control('Sweep').uncheck();
  await app.press('Escape');
  await expect.poll(arePainted).toEqual([false, false]);
  expect(await app.svg()).not.toMatch(/swept.ground/i);

  await app.control('Position on the route').fill('500');
  const outline = [
    { x: 13.6, y: 0.5 },
    { x: 11.5, y: 0.9 },
    { x: 9.1, y: 0.7 },
  ];
  await expect.poll(async () => (await coloursAt(app, outline)).every(([red]) => red < 200)).toBe(true);
});

test('a wedge is red where the body would meet a zone, and Result asks for a clearance', async ({ app }) => {
  const stop = { x: 20, y: 0, headingDeg: 0, fovDeg: 120 };
  const obstacles = [{ circle: { x: 23, y: 3, radius: 1.2 } }];
  await app.visit({ ...LANE, body: CAR, obstacles, waypoints: [LANE.waypoints[0], stop] });
  await expect(app.result).toContainText('No clearance: the body may touch a zone');
  await expect
    .poll(async () => {
      const reach = 30 / Math.SQRT2 / (await app.view()).scale;
      const colours = await coloursAt(
        app,
        [1, -1].map((side) => ({ x: 20 + reach, y: side * reach })),
      );
      return colours.map(([red, green]) => red > green + 15);
    })
    .toEqual([true, false]);
  await app.button('Set one').click();
  await app.control('Preset').selectOption('Car');
  await expect(app.result).not.toContainText('No clearance');
  expect(await app.scene()).toMatchObject({ body: CAR, clearance: 0.2, reverseFactor: 2 });
  expect(await app.scene()).not.toHaveProperty('steeringLength');
});

test('a many-point manoeuvre is told in a line', async ({ app }) => {
  await app.visit(bodyScene('parallel-tight'));
  await expect(app.result).toContainText(/([3-9]|\d\d) cusps/);
  // Unless the search has come to rest by now.
  await app.button('Stop').evaluateAll(([stop]: HTMLElement[]) => stop?.click());
  await expect(app.result.getByText(/many-point/)).toHaveText('A many-point manoeuvre keeps the gap wide.');
});

test('each preview has the presets and a clearance', async ({ app, page }) => {
  const example = (name: string) => ({ name, bytes: readFileSync(`examples/${name}`) });
  const choose = async (preset: string, clearance: string, button: RegExp) => {
    await dialogOf(app).getByLabel('Preset').selectOption(preset);
    await dialogOf(app).getByLabel('Clearance').fill(clearance);
    await dialogOf(app).getByRole('button', { name: button }).click();
    await expect(page.getByRole('dialog')).toBeHidden();
  };
  await app.open(LANE);
  await drop(app, textFile('more.csv', 'x,y\n40,0\n60,0\n'));
  await choose('Tractor', '0.7', /^Add/);
  expect(await app.scene()).toMatchObject({ turningRadius: 4.5, body: { width: 2.3 }, clearance: 0.7 });
  await app.button('Undo').click();
  expect(await app.scene()).toMatchObject(LANE);

  await drop(app, example('field.plan'));
  await choose('Small rover', '1.5', /^Open/);
  expect(await app.scene()).toMatchObject({ body: { width: 0.5 }, clearance: 1.5, cuspCost: 0.5 });

  await drop(app, example('store.yaml'), example('store.pgm'));
  await choose('Forklift', '0.15', /^Open/);
  expect(await app.scene()).toMatchObject({ body: { width: 1 }, clearance: 0.15, reverseFactor: 1.2 });

  await app.tab('Site');
  const square = textFile('shed.wkt', 'POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))');
  await pick(app, () => page.getByRole('button', { name: /from a file/i }).click(), square);
  await choose('Small rover', '0.25', /^Add/);
  expect(await app.scene()).toMatchObject({ body: { width: 0.5 }, clearance: 0.25 });
});
