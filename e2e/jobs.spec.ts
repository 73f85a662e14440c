import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { distanceToZones } from '../src/testing/check-clear.ts';
import { FLOOR, filesOf, WALL } from '../src/testing/maps.ts';
import type { App } from './support/app.ts';
import { drop, png, textFile } from './support/ground.ts';
import { expect, test } from './support/test.ts';

// Whole jobs from the first screen, each within a number of steps. A step is a click, a drag, a drop, a choice from
// a list, or a typed value.

test.use({ viewport: { width: 1366, height: 650 } });

test.beforeEach(async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    globalThis.steps = 0;
    const count = (type: string, isStep = (_) => true) =>
      addEventListener(type, (event) => isStep(event) && globalThis.steps++, { capture: true });
    count('pointerdown');
    count('drop');
    count('change', ({ target }) => target.matches('select'));
    count('keydown', ({ key }) => key !== 'Shift');
  });
});

async function expectDoneWithin({ page, messages }: App, most: number): Promise<void> {
  const steps = await page.evaluate(() => globalThis.steps);
  expect(steps).toBeGreaterThan(most / 2);
  expect(steps).toBeLessThanOrEqual(most);
  await expect(messages.getByRole('alert')).toHaveCount(0);
}

/** In the format that the dialog opens with. */
async function exported(app: App, item: string): Promise<{ name: string; text: string }> {
  await app.choose('Export', item);
  await expect(app.control('Contents')).toBeVisible();
  const named = app.page.waitForEvent('download');
  const text = await app.download(() => app.button('Download').click());
  return { name: (await named).suggestedFilename(), text };
}

const example = (name: string) =>
  textFile(name, readFileSync(new URL(`../examples/${name}`, import.meta.url), 'utf8'));

test('five points, a wedge, the order, k and an SVG take 11 steps', async ({ app, page }) => {
  await app.button('Clear').click();
  const places = [
    [0, 0],
    [60, 5],
    [20, 30],
    [30, 0],
    [55, 30],
  ].map(([x, y]) => ({ x, y }));
  for (const place of places) await app.click(place);
  await app.dragPixels(await app.arc(places[1], 5, 95, 30));
  await app.control('Best order').click();
  await page.getByRole('radio', { name: '8', exact: true }).click();
  expect(await app.svg()).toContain('Best order');
  const scene = await app.scene();
  expect(scene).toMatchObject({ order: 'best', closed: false, endAtLast: true, solver: { k: 8 } });
  expect(scene.waypoints[1].headingDeg).toBeCloseTo(95, -1);
  await expectDoneWithin(app, 11);
});

test('a map, a forklift, eight stops, the best order and a ROS path take 17', async ({ app }) => {
  // A hall of 36 m by 20 m, with two racks across it.
  const isRack = (column: number, row: number) => column % 48 < 6 && column > 40 && row > 22 && row < 58;
  const grey = Uint8Array.from({ length: 144 * 80 }, (_, at) =>
    isRack(at % 144, Math.floor(at / 144)) ? WALL : FLOOR,
  );
  const map = filesOf({ width: 144, height: 80, grey, resolution: 0.25, origin: [0, 0, 0] });
  await drop(app, map.image, map.yaml);
  await app.control('Preset').selectOption('Forklift');
  await app.button('Open the map').click();
  await expect(app.page.getByText('to place the first waypoint')).toBeVisible();
  for (const [x, y] of [
    [4, 4],
    [19, 10],
    [31, 4],
    [6, 16],
    [31, 16],
    [19, 3],
    [6, 10],
    [31, 10],
  ])
    await app.click({ x, y });
  await app.control('Best order').click();
  const { name, text } = await exported(app, 'For a robot…');
  expect([name === map.yaml.name, text.includes('frame_id')]).toEqual([false, true]);
  const { waypoints, body, endAtLast } = await app.scene();
  expect(waypoints.map(({ headingDeg }) => headingDeg)).toEqual(Array(8).fill(undefined));
  expect([body?.width > 0, endAtLast]).toEqual([true, true]);
  await expectDoneWithin(app, 17);
});

test('a plan with its fence, a pond and the mission take 13', async ({ app, page }) => {
  await drop(app, example('field.plan'));
  await app.control('Preset').selectOption('Small rover');
  await page.getByRole('button', { name: /^Open \d+ waypoints/ }).click();
  await expect(app.control('Scene name')).toHaveValue('field');
  const {
    waypoints: [first, second],
    obstacles = [],
  } = await app.scene();
  for (const name of ['Keep-out', 'Circle']) await app.button(name).click();
  const between = { x: 0.75 * first.x + 0.25 * second.x, y: 0.75 * first.y + 0.25 * second.y };
  await app.dragPixels([await app.pixel(between), await app.pixel(between, 0, 15)]);
  const { name, text } = await exported(app, 'For a robot…');
  const { polygons, circles } = JSON.parse(text).geoFence;
  expect(name).toBe('field.route.plan');
  expect(polygons.some(({ inclusion }) => inclusion)).toBe(true);
  expect(polygons.length + circles.length).toBe(obstacles.length + 2);
  await expectDoneWithin(app, 13);
});

test('pegs in a grid, a picture with its world file and a GPX take 9', async ({ app, page }) => {
  await drop(
    app,
    textFile(
      'pegs.csv',
      'Point,Easting,Northing\nP1,451210.25,206480.10\nP2,451262.80,206492.45\nP3,451301.15,206530.70',
    ),
  );
  await app.type('National grid', 'EPSG:27700');
  await app.button('Open 3 waypoints').click();
  const picture = { name: 'site.png', bytes: png(70, 70, () => [90, 140, 70]) };
  await drop(app, picture, textFile('site.pgw', '2\n0\n0\n-2\n451181\n206599'));
  await app.button('Place the picture').click();
  await expect(page.locator('.backdrop-layer')).toHaveCount(1);
  expect((await exported(app, 'For a map…')).text).toMatch(/<wpt lat="51\.75.*<name>P1<\/name>/s);
  await expectDoneWithin(app, 9);
});

test('two cars, a kerb and a car that parks between them take 19', async ({ app }) => {
  await app.button('Clear').click();
  await app.tab('Vehicle');
  await app.control('Preset').selectOption('Car');
  const { x, y } = await app.view();
  const at = (right: number, up: number) => ({ x: Math.round(x) + right, y: Math.round(y) + up });
  for (const name of ['Keep-out', 'Rectangle']) await app.button(name).click();
  await app.drag(at(-12, -2), at(12, -1.5));
  for (const left of [-8.5, 4]) {
    await app.drag(at(left, 0.9), at(left + 4.5, -0.9));
    await app.type('Width of the zone', '4.5');
    await app.type('Height of the zone', '1.8');
  }
  await app.button('Waypoint').click();
  await app.drag(at(-8, 3), at(-3, 3));
  await app.control('Exact').click();
  await app.drag(at(-1.4, 0), at(2, 0));
  await expect(app.control('Cost')).toContainText(/\d/);
  await expectDoneWithin(app, 19);

  const scene = await app.scene();
  expect(scene.waypoints).toMatchObject([
    { headingDeg: 0, fovDeg: 0 },
    { headingDeg: 0, fovDeg: 0 },
  ]);
  const { text } = await exported(app, 'For a robot…');
  const { data: poses } = Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true });
  const { front, rear, width } = scene.body;
  const rooms = poses.flatMap(({ x, y, headingDeg }) => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((headingDeg * Math.PI) / 180));
    return [0, 0.25, 0.5, 0.75, 1].flatMap((share) =>
      [-width / 2, width / 2].map((across) => {
        const along = share * (front + rear) - rear;
        return distanceToZones(scene, {
          x: x + along * cos - across * sin,
          y: y + along * sin + across * cos,
        });
      }),
    );
  });
  expect(Math.min(...rooms)).toBeGreaterThan(0);
});
