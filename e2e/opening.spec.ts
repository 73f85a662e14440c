import type { Locator } from '@playwright/test';
import { archive, workbook } from '../src/testing/files.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { dialogOf } from './support/ground.ts';
import { openFile } from './support/open-file.ts';
import { PARKING } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

const accept = (app: App): Promise<void> =>
  dialogOf(app)
    .getByRole('button', { name: /^Open \d/ })
    .click();
const waypointsOf = (app: App) => expect.poll(async () => (await app.scene()).waypoints);

test.beforeEach(({ app }) => app.open(PARKING));

test('a table is shown first, and its assumptions can be changed', async ({ app }) => {
  await openFile(app, 'yard.csv', 'Yard\nname;x;y;yaw;crew\n<i>Gate;0;0;1,5;A\nBarn;12,5;5;3;B');
  const dialog = dialogOf(app);
  await expect(dialog.getByRole('list', { name: 'Assumptions' })).toContainText(
    /above the table.*"crew".*decimal.*radians/,
  );
  await expect(dialog.getByRole('row').nth(1)).toHaveText(/<i>Gate.*85.94°/);
  expect((await app.scene()).name).toBe(PARKING.name);
  await expectAccessible(app);

  await dialog.getByLabel('Headings').selectOption('Compass bearings');
  await dialog.getByLabel('x', { exact: true }).selectOption('y');
  await dialog.getByLabel('Unit').selectOption('ft');
  await dialog.getByLabel('Wedge', { exact: true }).fill('40');
  // Typed, and not confirmed: the click on "Open" must still take it.
  await dialog.getByLabel('Turning radius').fill('2,5');
  await accept(app);
  await expect
    .poll(() => app.scene())
    .toMatchObject({
      name: 'yard',
      unit: 'ft',
      turningRadius: 2.5,
      waypoints: [
        { name: '<i>Gate', x: 0, y: 0, headingDeg: 88.5, fovDeg: 40 },
        { name: 'Barn', x: 5, y: 12.5, headingDeg: 87, fovDeg: 40 },
      ],
    });
  await app.choose('Open', /^Parking/);
  await waypointsOf(app).toEqual(PARKING.waypoints);
});

test('a file opens in Select, or is added to the scene as one undo step', async ({ app }) => {
  await openFile(app, 'a.csv', 'name,x,y\nA,10,20\nB,30,40');
  await app.button('Add to this scene').click();
  const added = [
    { name: 'A', x: 10, y: 20 },
    { name: 'B', x: 30, y: 40 },
  ];
  await expect
    .poll(() => app.scene())
    .toMatchObject({ name: PARKING.name, waypoints: [...PARKING.waypoints, ...added] });
  await app.button('Undo').click();
  await waypointsOf(app).toEqual(PARKING.waypoints);
  await openFile(app, 'a.csv', 'name,x,y\nA,10,20\nB,30,40');
  await accept(app);
  await expect(app.button('Select')).toHaveAttribute('aria-pressed', 'true');
});

test('a TSPLIB file opens as a round trip in the best order, and its dots keep their numbers', async ({
  app,
}) => {
  await openFile(app, 'a.tsp', 'NODE_COORD_SECTION\n1 0 0\n2 100 100\n3 100 0\n4 0 100');
  await accept(app);
  await expect.poll(() => app.scene()).toMatchObject({ order: 'best', closed: true });
  await app.solved();
  expect(await app.figure('Length')).toBeLessThan(420);
  const svg = await app.svg();
  const dots = [
    ...svg
      .split('<g id="waypoints">')[1]
      .split('</g>')[0]
      .matchAll(/<text x="(.*?)" y="(.*?)".*?>(\d)</g),
  ];
  const [one, two] = ['1', '2'].map((number) => dots.find((dot) => dot[3] === number)?.map(Number) ?? []);
  // Waypoint 2 is visited third, and lies across the square from the start.
  expect(Math.min(two[1] - one[1], one[2] - two[2])).toBeGreaterThan(300);
});

test('cancelling, and a radius that is no number, leave the scene alone', async ({ app }) => {
  await openFile(app, 'a.csv', '1,2\n3,4');
  await dialogOf(app).getByLabel('Turning radius').fill('wide');
  await accept(app);
  await expect(dialogOf(app).getByLabel('Turning radius')).toBeFocused();
  await app.button('Cancel').click();
  await expect(dialogOf(app)).toBeHidden();
  expect((await app.scene()).waypoints).toEqual(PARKING.waypoints);
});

test('an ambiguous file waits for the answer', async ({ app }) => {
  await openFile(app, 'a.csv', 'Breite,Länge\n47.39,8.54\n47.391,8.541');
  const dialog = dialogOf(app);
  await expect(dialog.getByRole('alert')).toContainText('unclear which columns');
  await expect(dialog.getByRole('button', { name: 'Open', exact: true })).toBeDisabled();
  await expect(dialog.getByLabel('Breite')).toBeFocused();
  await dialog.getByLabel('Breite').selectOption('Latitude');
  await dialog.getByLabel('Länge').selectOption('Longitude');
  await accept(app);
  await expect.poll(async () => (await app.scene()).origin).toEqual({ lat: 47.39, lon: 8.54 });
});

test('a track past the limit can be thinned', async ({ app }) => {
  const points = Array.from({ length: 10_001 }, (_, i) => `<trkpt lat="${47 + i * 1e-6}" lon="8"/>`);
  await openFile(app, 'a.gpx', `<gpx><trk><trkseg>${points.join('')}</trkseg></trk></gpx>`);
  await expect(dialogOf(app).getByRole('alert')).toContainText('limit of 10,000');
  await app.type('Least spacing', '500');
  await accept(app);
  await waypointsOf(app).toHaveLength(3);
});

test("each format's parser loads only when a file needs it", async ({ app, page }) => {
  const scripts = (): Promise<string> =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    );
  const files: [chunk: string, content: string | Uint8Array][] = [
    ['tsplib', 'NODE_COORD_SECTION\n1 5 6'],
    ['yaml', 'waypoints:\n- {x: 5, y: 6}'],
    [
      'xlsx',
      workbook({
        Yard: [
          ['x', 'y'],
          [5, 6],
        ],
      }),
    ],
    [
      'kml',
      archive({
        'doc.kml': '<kml><Placemark><Point><coordinates>5,6</coordinates></Point></Placemark></kml>',
      }),
    ],
  ];
  for (const [chunk, content] of files) {
    expect(await scripts()).not.toContain(`/${chunk}-`);
    await openFile(app, `${chunk}.dat`, content);
    await accept(app);
    await expect
      .poll(() => app.scene())
      .toMatchObject(
        chunk === 'kml' ? { origin: { lat: 6, lon: 5 } } : { name: chunk, waypoints: [{ x: 5, y: 6 }] },
      );
    expect(await scripts()).toContain(`/${chunk}-`);
  }
});

test('a dropped file opens', async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['{"turningRadius": 1, "waypoints": [{"x": 7, "y": 8}]}'], 'a.json'));
    return transfer;
  });
  await app.canvas.dispatchEvent('dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await app.canvas.dispatchEvent('drop', { dataTransfer });
  await waypointsOf(app).toEqual([{ x: 7, y: 8 }]);
  await expect(page.getByText('Drop to open')).toBeHidden();
});

test('pasted cells open, but a field keeps what is pasted into it', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = async (text: string, into: Locator): Promise<void> => {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await into.press('ControlOrMeta+V');
  };
  await paste('1, 2', app.control('Scene name'));
  await expect(app.control('Scene name')).toHaveValue(/1, 2/);
  await app.press('Escape');
  await paste('x\ty\n1\t2\n3\t4\n', app.canvas);
  await accept(app);
  await waypointsOf(app).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ]);
  await app.choose('Open', 'Paste points');
  await expect(dialogOf(app)).toContainText('Open 2 waypoints');
});

test('a bad file gets one message, and the scene stays', async ({ app }) => {
  const files: [string, string | Uint8Array, RegExp][] = [
    ['broken.json', '{"waypoints":\n[}', /broken.json: Invalid JSON at line 2/],
    ['typo.json', '{"turningRadius":1,"waypoints":[{"x":0,"y":0,"fov":9}]}', /typo.json: .*"fov".*"fovDeg"/],
    ['newer.json', '{"format":"wedgeway","version":4}', /newer.json: .*version 4/],
    ['cell.csv', 'x,y\n1,2\n3,<b>four', /cell.csv: row 3, column "y": "<b>four"/],
    ['huge.csv', new Uint8Array(20 * 2 ** 20 + 1), /huge.csv: .*limit of 20 MB/],
  ];
  for (const [name, content, message] of files) {
    await openFile(app, name, content);
    await expect(app.messages.getByRole('alert')).toHaveText([message]);
  }
  expect((await app.scene()).waypoints).toEqual(PARKING.waypoints);
});

test('code that fails to load gives a message', async ({ app, page }) => {
  await page.route('**/csv-*.js', (route) => route.abort());
  await openFile(app, 'a.csv', '1,2');
  await expect(app.messages.getByRole('alert')).toHaveText(/a.csv: .*could not be loaded/);
});
