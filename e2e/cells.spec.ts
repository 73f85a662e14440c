import type { App } from './support/app.ts';
import { CORNER, referenceScene, SHUFFLED_ROW } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(({ context }) => context.grantPermissions(['clipboard-read', 'clipboard-write']));

const clipboard = ({ page }: App): Promise<string> => page.evaluate(() => navigator.clipboard.readText());

async function pasteInto(app: App, cell: string, text: string): Promise<void> {
  await app.page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await app.control(cell).click();
  await app.press('ControlOrMeta+v');
}

test('waypoints are copied and cut as cells, and added to the scene again', async ({ app }) => {
  await app.open(CORNER);
  await app.button('Waypoint 2').click();
  await app.button('Waypoint 3').click({ modifiers: ['Shift'] });
  await app.press('ControlOrMeta+c');
  expect(await clipboard(app)).toBe('name\tx\ty\theading_deg\tfov_deg\n\t40\t0\t0\t0\n\t60\t30\t20\t90\n');
  await app.press('ControlOrMeta+x');
  expect((await app.scene()).waypoints).toHaveLength(1);
  await app.canvas.press('ControlOrMeta+v');
  await app.button('Add to this scene').click();
  expect(await app.scene()).toMatchObject({ name: 'Corner', waypoints: CORNER.waypoints });
});

test('a field keeps its own copy and paste, and cells fill the table from there', async ({ app }) => {
  await app.open(CORNER);
  await app.control('x of waypoint 2').focus();
  await app.press('ControlOrMeta+c');
  expect(await clipboard(app)).toBe('40');

  await pasteInto(app, 'x of waypoint 3', '7\t8\n9\tfar\n');
  await expect(app.messages).toContainText('Nothing was pasted. Row 2, y, “far”');
  await pasteInto(app, 'x of waypoint 3', '7\t8\n9\t10\n');
  expect((await app.scene()).waypoints.slice(2)).toEqual([
    { x: 7, y: 8, headingDeg: 20, fovDeg: 90 },
    { x: 9, y: 10 },
  ]);
  await app.press('ControlOrMeta+z');
  expect((await app.scene()).waypoints).toEqual(CORNER.waypoints);
});

test('a typed value goes to the whole selection, from the table or the inspector', async ({ app }) => {
  await app.open(CORNER);
  await app.canvas.press('ControlOrMeta+a');
  await app.type('Wedge of waypoint 2', '45');
  await expect(app.control('Heading of the selection')).toHaveAttribute('placeholder', 'mixed');
  await app.type('Heading of the selection', '10');
  expect((await app.scene()).waypoints).toMatchObject(Array(3).fill({ headingDeg: 10, fovDeg: 45 }));
});

test('a free waypoint reads "any", and a typed heading makes it exact', async ({ app, page }) => {
  await app.open(SHUFFLED_ROW);
  const second = async () => (await app.scene()).waypoints[1];
  await expect(app.control('Heading of waypoint 2')).toHaveValue('any');
  await app.button('Driven').click();
  await app.type('Heading of waypoint 2', '90');
  await expect(
    page.getByRole('row').nth(2).getByRole('cell', { name: '90°', exact: true }).last(),
  ).toHaveText('90°');
  await app.button('Waypoint 2').click();
  await expect(app.control('Exact')).toBeChecked();
  await app.control('Wedge').check();
  expect(await second()).toEqual({ x: 30, y: 0, headingDeg: 90, fovDeg: 90 });
  await app.control('Any').check();
  expect(await second()).toEqual({ x: 30, y: 0 });
});

test('the table is one stop for Tab, and the arrows and Enter move within it', async ({ app, page }) => {
  await app.visit({ ...referenceScene('two-hundred'), order: 'given', solver: { k: 1 } });
  await app.button('More actions').focus();
  await app.press('Tab', 'ArrowRight', 'ArrowRight', 'ArrowDown');
  await page.keyboard.type('11');
  await app.press('Enter');
  await page.keyboard.type('bad');
  await app.press('ArrowDown');
  await expect(app.control('x of waypoint 3')).toBeFocused();
  await app.press('Escape', 'ControlOrMeta+End');
  await expect(app.control('x of waypoint 200')).toBeFocused();
  await expect(app.control('x of waypoint 200')).toBeInViewport();
  await app.press('Shift+ArrowUp', 'Shift+ArrowUp');
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('3 waypoints');
  await app.press('Shift+Tab');
  await expect(app.button('More actions')).toBeFocused();
  await app.press('Tab', 'Tab');
  await expect(page.getByRole('table').locator(':focus')).toHaveCount(0);
  expect((await app.scene()).waypoints[1].x).toBe(11);
});
