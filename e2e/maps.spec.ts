import {
  FLOOR,
  filesOf,
  type GreyMap,
  generatedMap,
  pointOnMap,
  WALL,
  waypointsOnMap,
} from '../src/testing/maps.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { coloursAt, dialogOf, drop, pick, textFile } from './support/ground.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

const [WIDTH, HEIGHT] = [40, 24];
/** One block, off the middle both ways, so that any flip or turn shows. */
const isWall = (column: number, row: number): boolean => column >= 5 && column < 14 && row >= 4 && row < 9;
const ROOM: GreyMap = {
  width: WIDTH,
  height: HEIGHT,
  grey: Uint8Array.from({ length: WIDTH * HEIGHT }, (_, at) =>
    isWall(at % WIDTH, Math.floor(at / WIDTH)) ? WALL : FLOOR,
  ),
  resolution: 0.25,
  origin: [3, -2, 0.4],
};
const { yaml, image } = filesOf(ROOM);
const yamlText = Buffer.from(yaml.bytes).toString();
/** Each side of the block, from within and from without. */
const CELLS = [
  [5, 6],
  [4, 6],
  [13, 6],
  [14, 6],
  [9, 4],
  [9, 3],
  [9, 8],
  [9, 9],
];

test('a turned map’s picture lies under its walls in either theme, also after a reload', async ({
  app,
  page,
}) => {
  await app.visit();
  await drop(app, textFile('room.yaml', yamlText.replace('map.pgm', 'C:\\my maps\\<b>Room 1.PGM')));
  await expect(dialogOf(app)).toContainText('The map’s image, “<b>Room 1.PGM”, is needed too');
  for (const theme of ['dark', 'light'] as const) {
    await app.useTheme(theme);
    await expectAccessible(app);
  }
  await pick(app, () => app.button('Choose the image…').click(), { ...image, name: '<b>room 1.pgm' });
  await expect(dialogOf(app)).toContainText('make 1 zone');
  await app.type('Clearance', '0');
  await app.button('Open the map').click();
  await expect(app.control('Scene name')).toHaveValue('room');
  await expect(page.locator('.backdrop-layer')).toHaveCount(1);

  const points = CELLS.map(([column, row]) => pointOnMap(ROOM, column + 0.5, row + 0.5));
  for (const theme of ['light', 'dark'] as const) {
    await app.useTheme(theme);
    await page.reload();
    // Zones alone are far paler than this.
    const isInk = ([red]: number[]): boolean => (theme === 'light' ? red < 100 : red > 150);
    await expect
      .poll(async () => (await coloursAt(app, points)).map(isInk))
      .toEqual(CELLS.map(([column, row]) => isWall(column, row)));
  }
});

test('stops that are dropped with their map are offered next, and join it', async ({ app }) => {
  await app.visit();
  await drop(app, yaml, image, textFile('stops.csv', 'x,y\n8,2\n9,3'));
  await app.button('Open the map').click();
  await app.button('Open stops.csv').click();
  await expect(app.button('Add to this scene')).toBeFocused();
  await expect(app.page.getByRole('dialog').getByLabel('Clearance')).toHaveCount(0);
  await app.press('Enter');
  await expect.poll(() => app.scene()).toMatchObject({ obstacles: [{}], waypoints: [{ x: 8 }, { x: 9 }] });
});

test('a map is added to a scene in other units, with its picture', async ({ app }) => {
  const at = (column: number, row: number) => {
    const { x, y } = pointOnMap(ROOM, column, row);
    return { x: 100 * x, y: 100 * y };
  };
  await app.open({ unit: 'cm', turningRadius: 20, waypoints: [at(3, 20), at(37, 20)] });
  await drop(app, image);
  await expect(dialogOf(app)).toContainText('Its YAML file is needed too');
  await drop(app, yaml);
  await expect(app.control('Turning radius')).toHaveValue('0.2');
  await app.button('Add to this scene').click();
  await expect.poll(async () => (await app.scene()).obstacles?.length).toBe(1);
  expect(await app.scene()).toMatchObject({ unit: 'cm', turningRadius: 20 });
  await expect
    .poll(async () => (await coloursAt(app, [at(5.5, 6), at(4.5, 6)])).map(([red]) => red < 100))
    .toEqual([true, false]);
});

const mask = [
  textFile('keepout.yaml', yamlText.replace('map.pgm', 'keepout.pgm')),
  textFile('keepout.pgm', 'P2 3 1 255 205 254 0'),
];
const zoneNames = async (app: App) => (await app.scene())?.obstacles?.map(({ name }) => name ?? 'wall');

test('a map opens together with its mask, and the two can change roles', async ({ app }) => {
  await app.visit();
  await drop(app, ...mask, yaml);
  await expect(dialogOf(app)).toContainText('The map’s image, “map.pgm”, is needed too');
  await drop(app, image);
  await expect(dialogOf(app)).toContainText('The occupied cells of keepout.yaml make 1 zone');
  await expectAccessible(app);
  await app.control('map.yaml is a mask').check();
  await expect(dialogOf(app)).toContainText('The occupied cells of map.yaml');
  await app.control('map.yaml is a mask').uncheck();
  await app.button('Open the map').click();
  await expect.poll(() => zoneNames(app)).toEqual(['wall', 'Keep-out']);
});

test('a mask is added to an open map, whose walls are called that beside each waypoint that is too near', async ({
  app,
  page,
}) => {
  const waypoints = [
    { name: 'Dock', ...pointOnMap(ROOM, 4.4, 6) },
    pointOnMap(ROOM, 30, 12),
    { name: 'Sink', ...pointOnMap(ROOM, 9, 9.4) },
  ];
  await app.open({ unit: 'm', turningRadius: 0.25, clearance: 0.2, waypoints });
  await drop(app, yaml, image);
  await app.button('Add to this scene').click();
  await expect.poll(() => zoneNames(app)).toEqual(['wall']);
  await drop(app, ...mask);
  await app.button('Add the mask').click();
  await expect.poll(() => zoneNames(app)).toEqual(['wall', 'Keep-out']);
  await expect(page.locator('.no-route')).toContainText(
    /"Dock"\) is only 0.15 m from the map's walls; .*"Sink"\) is only 0.1 m from the map's walls/,
  );
  await expect(app.button('Select waypoints 1 and 3')).toBeVisible();
  await expect(page.getByRole('status').filter({ hasText: "from the map's walls" })).toBeAttached();
});

test('a map’s walls are one locked row, and stay for another job', async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const map = generatedMap('depot', 1);
  const stops = waypointsOnMap(map, 3, 1, 2);
  await app.visit();
  await drop(app, map.image, map.yaml);
  await app.button('Open the map').click();
  await expect(page.getByText('to place the first waypoint')).toBeVisible();
  const { obstacles, name } = await app.scene();

  // A click gives no heading, and a drag aims.
  for (const stop of stops.slice(0, 2)) await app.click(stop);
  await app.dragPixels([await app.pixel(stops[2]), await app.pixel(stops[2], 90, 60)]);
  const wedges = (await app.scene()).waypoints.map(({ headingDeg, fovDeg }) => [headingDeg, fovDeg]);
  expect(wedges).toEqual([
    [undefined, undefined],
    [undefined, undefined],
    [90, 90],
  ]);
  await app.control('Best order').check();
  await expect(app.control('End at the last waypoint')).toBeChecked();
  await expect(page.getByText(/^(Saves|No saving)/)).toBeVisible();
  await app.control('Return to start').check();

  await app.choose('Clear', 'Clear the waypoints');
  await page.reload();
  expect(await app.scene()).toMatchObject({ obstacles, waypoints: [], closed: false });
  await expect(page.locator('.backdrop-layer')).toHaveCount(1);
  await app.tab('Site');
  const rows = page.getByRole('region', { name: 'Zones' }).getByRole('listitem');
  await expect(rows).toHaveText([new RegExp(`^${name}: walls${obstacles.length + 1} zones`)]);
  await expect(app.button(`Delete ${name}: walls`)).toBeDisabled();
  await app.button(`List ${name}: walls`).click();
  await expect(app.button('Lock Zone 1')).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(app, 'main');

  await app.button(`Lock ${name}: walls`).click();
  await page.reload();
  await app.tab('Site');
  await app.button(`Delete ${name}: walls`).click();
  expect(Object.keys(await app.scene()).filter((key) => /obstacles|boundary/.test(key))).toEqual([]);
});

test('a bad map is refused by its cause, and the scene is kept', async ({ app }) => {
  await app.open(CORNER);
  const scene = await app.scene();
  for (const [cause, ...files] of [
    [/map.yaml: The resolution is 0/, textFile('map.yaml', yamlText.replace('0.25', '0'))],
    [/map.pgm: .*cut off/, yaml, { ...image, bytes: image.bytes.subarray(0, 500) }],
    [/map.pgm: .*90,000 × 9,000 pixels/, yaml, textFile('map.pgm', 'P5 90000 9000 255 ')],
    [/leaves no room/, yaml, filesOf({ ...ROOM, grey: ROOM.grey.map(() => WALL) }).image],
  ] as const) {
    await drop(app, ...files);
    await expect(dialogOf(app).getByRole('alert')).toHaveText(cause);
    await expect(app.button('Open the map')).toBeDisabled();
    await app.button('Cancel').click();
  }
  expect(await app.scene()).toEqual(scene);
});
