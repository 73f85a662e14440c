import type { Scene } from '../src/scene/scene.ts';
import { expect, test } from './support/test.ts';
import { expectResultOfSavedScene } from './support/truth.ts';

/** Straight back by 10, or else a full loop round. */
const BEHIND: Scene = {
  unit: 'm',
  turningRadius: 5,
  waypoints: [0, -10].map((x) => ({ x, y: 0, headingDeg: 0 })),
};
const LOOP = 10 + 10 * Math.PI;

test('one click leads from much reversing to its price, and Cost then leads the result', async ({
  app,
  page,
}) => {
  await app.open(BEHIND);
  await app.button('Price reversing').click();
  await expect(app.control('Priced')).toBeChecked();
  await expect(app.control('Cost')).toHaveText('20.00');
  await expect(app.control('Length')).toHaveText('10.00 m');
  await expect(app.result).toContainText('cheapest possible');
  await expect(app.result).toContainText('Radius 5 m · reverse ×2 · gear change 5 m');
  await expect(page.getByRole('tabpanel')).toContainText('1 m in reverse counts as 2 m');
  expect((await app.scene()).version).toBe(2);

  await app.control('Never').check();
  await expect.poll(() => app.figure('Length')).toBeCloseTo(LOOP, 3);
  await expect(app.control('Cost')).toBeHidden();
  await app.control('Free').check();
  await expect(app.control('Length')).toHaveText('10.00');
  expect(Object.keys(await app.scene())).not.toContain('reverseFactor');
  expect((await app.scene()).version).toBe(1);
});

test('the route follows a price as it slides, and the slide is one undo step', async ({ app, page }) => {
  await app.open({ ...BEHIND, reverseFactor: 2 });
  await app.tab('Vehicle');
  const box = await app.control('Reverse price slider').boundingBox();
  if (!box) throw new Error('There is no slider');
  await app.hold([0.3, 0, 1].map((share) => ({ x: box.x + share * box.width, y: box.y + box.height / 2 })));
  await expect.poll(() => app.figure('Cost')).toBeCloseTo(LOOP, 3);
  await page.mouse.up();
  expect((await app.scene()).reverseFactor).toBe(20);
  await app.button('Undo').click();
  expect((await app.scene()).reverseFactor).toBe(2);
});

test('a price out of range is refused with the reason', async ({ app }) => {
  await app.open({ ...BEHIND, reverseFactor: 2 });
  await app.tab('Vehicle');
  const before = await app.scene();
  for (const [field, typed, reason] of [
    ['Price of reversing', '21', /at most 20/],
    ['Price of reversing', '0', /at least 1/],
    ['Price of a gear change', '-1', /at least 0/],
    ['Clearance', '-1', /at least 0/],
    ['Turning radius', '0', /greater than 0/],
  ] as const) {
    await app.type(field, typed);
    await expect(app.control(field)).toHaveAccessibleDescription(reason);
    await app.press('Escape');
  }
  expect(await app.scene()).toEqual(before);
});

test('a preset is in the scene’s unit, which the radius shows', async ({ app, page }) => {
  await app.open({ ...BEHIND, unit: undefined });
  await app.tab('Site');
  await app.type('Unit', 'ft');
  await app.tab('Vehicle');
  await app.control('Preset').selectOption('Car');
  expect(await app.scene()).toMatchObject({
    unit: 'ft',
    turningRadius: 18,
    reverseFactor: 2,
    cuspCost: 16.4,
  });
  await expect(page.locator('.field', { has: app.control('Turning radius') })).toHaveText('ft');
  await expectResultOfSavedScene(app);
  await app.type('Turning radius', '20 ft');
  await expect(app.control('Preset')).toHaveValue('');
});
