import type { Scene } from '../src/scene/scene.ts';
import { expectAccessible } from './support/axe.ts';
import { referenceScene } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

const LANE_CHANGE: Scene = {
  unit: 'm',
  turningRadius: 5,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 16, y: 9, headingDeg: 0 },
  ],
};

test('smooth steering is set, its share of the gap is told calmly, and a leg charts it', async ({
  app,
  page,
}) => {
  await app.open(LANE_CHANGE);
  const sharp = await app.figure('Length');
  await app.tab('Vehicle');
  await app.control('Over a distance').check();
  await expect(page.getByRole('tabpanel')).toContainText('the time from straight to full lock');
  await app.type('Steering length', '251');
  await expect(app.control('Steering length')).toHaveAccessibleDescription(/at most 50 turning radii/);
  await app.type('Steering length', '5');
  await expect(app.result).toContainText('steers over 5 m');
  await expect(app.result).toContainText(/Of that, [\d.]+% is smoothing/);
  await expect(app.result).toHaveAttribute('aria-busy', 'false');
  await expect(page.locator('.solver-status')).toBeHidden();
  expect(await app.figure('Length')).toBeGreaterThan(sharp);
  expect(await app.figure('Lower bound')).toBeCloseTo(sharp, 3);

  await app.button('Select').click();
  await app.click({ x: 6.5, y: 3.3 });
  await expect(app.control('Word')).toHaveText(/^L⁺ (S⁺ )?R⁺/);
  await expect(page.getByRole('img', { name: /^Chart of curvature/ })).toBeVisible();
  await expect(app.control('Leg inspector')).toContainText('The wheels take time to turn');
  await expectAccessible(app, '.side-panel');

  await app.control('Preset').selectOption('Forklift');
  expect((await app.scene()).steeringLength).toBe(0.5);
  await app.control('At once').check();
  expect(await app.scene()).not.toHaveProperty('steeringLength');
});

test('a scene past the limit on steering says so, and can be mended', async ({ app }) => {
  await app.visit({ ...LANE_CHANGE, steeringLength: 1500 });
  await expect(app.result).toContainText('the limit is 50 turning radii');
  await expect(app.messages).not.toContainText('restarted');
  await app.tab('Vehicle');
  await app.type('Steering length', '1.5');
  await expect(app.result).toContainText('is smoothing');
});

test('a hitch is told', async ({ app }) => {
  await app.visit({ ...referenceScene('paper-01'), order: 'given', solver: undefined, steeringLength: 500 });
  await expect(app.result).toContainText(/The route has (a hitch|\d+ hitches)/);
});
