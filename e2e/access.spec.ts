import type { Locator } from '@playwright/test';
import { gridStep } from '../src/drawing/grid-shapes.ts';
import { DARK } from '../src/drawing/palette.ts';
import type { App } from './support/app.ts';
import { expectAccessible, violationsIn } from './support/axe.ts';
import { CORNER, ENDLESS } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { colourAt, expectResultOfSavedScene } from './support/truth.ts';

async function tabTo(app: App, control: Locator): Promise<void> {
  for (let presses = 0; presses < 100; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await app.press('Tab');
  }
  throw new Error(`Tab does not reach ${control}`);
}

test('a scene is built, edited, solved and exported by keyboard alone', async ({ app, page }) => {
  await app.open(CORNER);
  await tabTo(app, app.button('Clear'));
  await app.press('Enter', 'a', 'a', 'a');
  const [first, second, third] = (await app.scene()).waypoints;
  await app.press('Shift+ArrowUp', 'Shift+Q', 'e', 'Alt+ArrowLeft', 'w', 'Alt+ArrowUp', 's', 'p', 'o');
  const edited = (await app.scene()).waypoints;
  expect(edited[2]).toMatchObject({ x: third.x, headingDeg: 15, fovDeg: 95 });
  expect(edited[2].y).toBeGreaterThan(third.y);
  expect(edited.slice(0, 2)).toEqual([first, { ...second, eitherWay: true }]);

  await app.press('ControlOrMeta+d');
  expect((await app.scene()).waypoints).toHaveLength(4);
  await app.press('ControlOrMeta+a', 'Delete');
  expect((await app.scene()).waypoints).toEqual([]);
  await app.press('ControlOrMeta+z', 'ControlOrMeta+z', 'ControlOrMeta+Shift+z', 'ControlOrMeta+z');
  expect((await app.scene()).waypoints).toEqual(edited);

  await tabTo(app, app.control('Given order'));
  await app.press('ArrowRight', 'Tab', 'Tab', 'ArrowRight');
  await expectResultOfSavedScene(app);
  const length = await app.control('Length').innerText();
  await expect(page.getByRole('status').filter({ hasText: `Solved: length ${length}` })).toHaveCount(1);

  await tabTo(app, app.button('Export'));
  await app.press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await page.keyboard.type('Sc');
  await expect(page.getByRole('menuitem', { name: /^Scene/ })).toBeFocused();
  expect(JSON.parse(await app.download(() => app.press('Enter')))).toMatchObject({
    order: 'best',
    closed: true,
    waypoints: edited,
  });
});

test('a key that is held down to move a waypoint is one undo step', async ({ app, page }) => {
  await app.open(CORNER);
  await app.canvas.press('n');
  const square = gridStep({ ...(await app.view()), width: 0, height: 0 });
  for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('ArrowUp');
  await page.keyboard.up('ArrowUp');
  // Five fifths of a grid square.
  expect((await app.scene()).waypoints[0].y).toBe(square);
  await app.press('ControlOrMeta+z');
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('typing in a field sets off no shortcut, and undo still works from there', async ({ app, page }) => {
  await app.open(CORNER);
  await app.control('Name of waypoint 2').click();
  await page.keyboard.type('raw data?');
  await app.press('Backspace', 'Enter');
  expect((await app.scene()).waypoints).toEqual(
    CORNER.waypoints.with(1, { ...CORNER.waypoints[1], name: 'raw data' }),
  );
  await app.press('ControlOrMeta+z');
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('? lists the keys, and the focus comes back afterwards', async ({ app, page }) => {
  await app.open(CORNER);
  await app.canvas.press('?');
  await expect(page.getByRole('dialog', { name: 'Help' })).toContainText('Duplicate');
  await app.press('Escape');
  await expect(app.canvas).toBeFocused();
});

test('the theme is switched and remembered, on the canvas too', async ({ app, page }) => {
  await app.open(CORNER);
  for (const name of ['View', 'Theme']) await app.button(name).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(18, 22, 29)');
  await expect.poll(() => colourAt(app, { x: 11, y: 0 })).toBe(`${DARK.straight}ff`);
});

test('axe finds nothing in either theme', async ({ app, page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const check = async (shown: Locator): Promise<void> => {
    await expect(shown).toBeVisible();
    await expectAccessible(app, 'html');
    // A theme changes only colours.
    await app.useTheme('dark');
    expect(await violationsIn(page, 'html', { runOnly: ['color-contrast', 'link-in-text-block'] })).toEqual(
      [],
    );
    await app.useTheme('light');
  };
  await app.open();
  await check(app.canvas);
  await app.type('x of waypoint 2', 'bad');
  await check(page.getByRole('group', { name: 'Selection' }));
  await app.canvas.press('l');
  await check(page.getByRole('img', { name: /Heat map/ }));
  await app.button('Show the proof').click();
  await check(page.getByRole('rowheader', { name: '64' }));
  await app.button('Examples').click();
  await check(page.getByRole('menu'));
  await app.press('Escape');
  for (const dialog of ['Help', 'Share']) {
    await app.button(dialog).click();
    await check(page.getByRole('dialog'));
    await app.press('Escape');
  }

  await app.choose('Examples', 'Between two cars');
  await app.button('Show the proof').click();
  await app.tab('Vehicle');
  await app.control('Priced').check();
  await app.type('Clearance', '3');
  await app.solved('no-route');
  await check(app.control('Price of reversing'));
  await app.tab('Site');
  await app.button('Select Car ahead').click();
  await check(app.control('Name of the zone'));

  await app.visit(ENDLESS);
  await app.button('Stop').click();
  await page.goto('./#scene=1.cut');
  await expect(app.messages.getByRole('alert')).toBeVisible();
  await check(app.button('Keep going'));
  await app.button('Clear').click();
  await app.solved();
  await check(page.getByText('place the first waypoint'));
});

test.describe('on a phone', () => {
  test.use({
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    isMobile: true,
    reducedMotion: 'reduce',
  });

  test('axe finds nothing at any height of the sheet', async ({ app }) => {
    await app.open();
    for (let height = 0; height < 3; height++) {
      await expectAccessible(app, 'html');
      await app.button('Settings and waypoints').tap();
    }
  });
});

test('with reduced motion, nothing moves by itself', async ({ app, page }) => {
  await app.visit(ENDLESS);
  await expect(app.button('Stop')).toBeVisible();
  const animations = () => page.evaluate(() => document.getAnimations().length);
  expect(await animations()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await animations()).toBe(0);
});
