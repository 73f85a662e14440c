import type { App } from './support/app.ts';
import { CORNER, referenceScene, SHUFFLED_ROW } from './support/scenes.ts';
import { expect, test } from './support/test.ts';
import { expectResultOfSavedScene } from './support/truth.ts';

const listedX = async (app: App): Promise<number[]> => (await app.scene()).waypoints.map(({ x }) => x);

async function middleOfGrip(app: App, number: number) {
  const box = await app.button(`Waypoint ${number}`).boundingBox();
  if (!box) throw new Error(`Row ${number} is not on the page`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test('typed values are read as meant', async ({ app }) => {
  await app.open(CORNER);
  await app.type('x of waypoint 2', '12,5');
  await app.type('Heading of waypoint 2', '90°');
  await app.type('Wedge of waypoint 2', '30 deg');
  await app.control('y of waypoint 2').fill('−3');
  await app.press('Tab');
  expect((await app.scene()).waypoints[1]).toEqual({ x: 12.5, y: -3, headingDeg: 90, fovDeg: 30 });
  await expectResultOfSavedScene(app);
});

test('a bad value is marked in place with the reason, and changes nothing', async ({ app }) => {
  await app.open(CORNER);
  const before = await app.scene();
  const mistakes = [
    ['x of waypoint 1', 'twelve', /not a number/],
    ['y of waypoint 1', '1e999', /too large/],
    ['Wedge of waypoint 3', '400', /at most 360/],
  ] as const;
  for (const [field, typed, reason] of mistakes) {
    await app.type(field, typed);
    await expect(app.control(field)).toHaveAttribute('aria-invalid', 'true');
    await expect(app.control(field)).toHaveAccessibleDescription(reason);
    await app.press('Escape');
    await expect(app.control(field)).toHaveAttribute('aria-invalid', 'false');
  }
  expect(await app.scene()).toEqual(before);
});

test('passing through a field does not round its value', async ({ app }) => {
  await app.open({ ...CORNER, waypoints: [{ x: 1.23456789, y: 0 }] });
  await app.control('x of waypoint 1').click();
  await expect(app.control('x of waypoint 1')).toHaveValue('1.23456789');
  await app.press('Tab');
  await expect(app.button('Undo')).toBeDisabled();
});

const AWKWARD_PLACES = {
  'in the millions': [-8_888_888.88, -8_888_000],
  'of a survey': [-137.7123, 0.000079, 1088.8],
  'that are tiny': [-0.00008888, 0.0001],
};
for (const [name, values] of Object.entries(AWKWARD_PLACES)) {
  test(`no number is cut, with coordinates ${name}`, async ({ app, page }) => {
    const waypoints = values.map((x) => ({
      x,
      y: x,
      headingDeg: 222.22,
      fovDeg: 222.2,
      name: 'A long name',
    }));
    await app.open({ ...CORNER, order: 'best', waypoints });
    const overflows = await page
      .locator('.table-scroller, th, td.outcome, td:not(.name) input')
      .evaluateAll((cells) => cells.map((cell) => cell.scrollWidth - cell.clientWidth));
    // The table, six titles, and four numbers in each row.
    expect(overflows.length).toBeGreaterThanOrEqual(7 + 4 * values.length);
    expect(Math.max(...overflows)).toBe(0);
  });
}

test('the table and the inspector give the heading, the gear and the leg that are driven', async ({
  app,
  page,
}) => {
  const waypoints = [0, 30, 20].map((x) => ({ x, y: 0, headingDeg: 20, fovDeg: 40 }));
  await app.open({ unit: 'm', turningRadius: 50, solver: { k: 1 }, waypoints });
  await expect(page.locator('td.outcome')).toHaveCount(0);
  await app.button('Driven').click();
  await expect(page.locator('td.outcome')).toHaveText([
    '0°',
    'F',
    '',
    '0°',
    'F›R',
    '30.0',
    '0°',
    'R',
    '10.0',
  ]);
  await app.button('Waypoint 3').click();
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText(
    'Driven at 0° · in reverse · 10 m from waypoint 2',
  );
});

test('the best order leaves each waypoint its number, sorts by turn, and says what it saved', async ({
  app,
  page,
}) => {
  await app.open({ ...SHUFFLED_ROW, order: 'best' });
  await expect(page.locator('td.turn')).toHaveText(['1', '4', '2', '6', '3', '5']);
  await expect(page.getByText('Saves 64.2% (was 140).')).toBeVisible();
  await app.type('x of waypoint 2', '60');
  await expect(page.locator('td.turn').nth(1)).toHaveText('6');
  await expect(app.control('x of waypoint 2')).toHaveValue('60');
  await app.button('Turn').click();
  await expect(page.locator('.row-grip')).toHaveText(['1', '3', '5', '6', '4', '2']);
});

test('a scene on the Earth is read and typed in latitude, longitude and bearing', async ({ app, page }) => {
  await app.open({ ...CORNER, origin: { lat: 0, lon: -20 } });
  await app.button('Waypoint 2').click();
  // A degree of the equator is 111,319.5 m long, and one of the meridian there 110,574.3 m.
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText(
    '19.999641° W · compass bearing 90°',
  );
  await app.button('Show latitude and longitude').click();
  await expect(app.control('Bearing of waypoint 3')).toHaveValue('70°');
  await app.type('Latitude of waypoint 2', '0.001');
  await app.type('Bearing of waypoint 2', '200');
  expect((await app.scene()).waypoints[1]).toMatchObject({
    x: expect.closeTo(40, 3),
    y: expect.closeTo(110.574, 3),
    headingDeg: 250,
  });
});

test('a name stays text in the table and in the SVG', async ({ app, page }) => {
  await app.open(CORNER);
  await app.type('Name of waypoint 2', '<b>&"');
  await expect(app.control('Name of waypoint 2')).toHaveValue('<b>&"');
  const svg = await app.svg();
  const names = await page.evaluate(
    (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('#names text')].map(
        (name) => name.textContent,
      ),
    svg,
  );
  expect(names).toContain('<b>&"');
});

test('rows and dots are linked by hover and selection', async ({ app, page }) => {
  await app.open(CORNER);
  await app.hover(CORNER.waypoints[2]);
  await expect(page.getByRole('row').nth(3)).toHaveAttribute('data-hovered', 'true');
  await app.button('Waypoint 2').click();
  await expect(page.getByRole('group', { name: 'Selection' })).toContainText('Waypoint 2');
});

test('a long table scrolls to the selected waypoint, and holds few rows', async ({ app, page }) => {
  await app.visit({ ...referenceScene('thousand'), solver: { k: 1 } });
  await app.canvas.press('p');
  await expect(app.button('Waypoint 1000')).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(40);
});

test('rows are reordered by drag and by keyboard', async ({ app, page }) => {
  await app.open(SHUFFLED_ROW);
  const [second, fifth] = [await middleOfGrip(app, 2), await middleOfGrip(app, 5)];
  await app.hold([second, fifth]);
  await app.press('Escape');
  await page.mouse.up();
  await expect(app.control('x of waypoint 2')).toHaveValue('30');
  await app.dragPixels([second, fifth]);
  expect(await listedX(app)).toEqual([0, 10, 50, 20, 30, 40]);

  await app.button('Waypoint 3').focus();
  await app.press('ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowDown');
  expect(await listedX(app)).toEqual([0, 10, 20, 30, 40, 50]);
  await expect(app.control('Length')).toHaveText('50.0000');
});

test('the order is reversed, restarted, and adopted from the best', async ({ app }) => {
  await app.open(SHUFFLED_ROW);
  await app.choose('More actions', 'Reverse the order');
  expect(await listedX(app)).toEqual([40, 20, 50, 10, 30, 0]);
  await app.button('Waypoint 3').click();
  await app.button('Make it the start').click();
  expect(await listedX(app)).toEqual([50, 40, 20, 10, 30, 0]);
  await app.control('Best order').check();
  await app.solved();
  await app.button('Adopt this order').click();
  expect(await listedX(app)).toEqual([50, 40, 30, 20, 10, 0]);
  await expect(app.control('Given order')).toBeChecked();
});
