import { writeFile } from 'node:fs/promises';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import type { Scene } from '../src/scene/scene.ts';
import { archive, eastNorth, open as readBack, workbook } from '../src/testing/files.ts';
import type { App } from './support/app.ts';
import { expect, test } from './support/test.ts';

const PARKING: Scene = {
  name: 'Parking <b>&"',
  turningRadius: 4,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0, name: '=Gate' },
    { x: 0, y: 2, headingDeg: 0 },
  ],
};

const dialogOf = (app: App): Locator => app.page.getByRole('dialog');
const accept = (app: App): Promise<void> =>
  dialogOf(app)
    .getByRole('button', { name: /^Open \d/ })
    .click();
const waypointsOf = (app: App) => expect.poll(async () => (await app.scene()).waypoints);

async function openFile(app: App, name: string, content: string | Uint8Array): Promise<void> {
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.choose('Open', 'Open a file…'),
  ]);
  const path = test.info().outputPath(name);
  await writeFile(path, content);
  await chooser.setFiles(path);
}

test.beforeEach(({ app }) => app.open(PARKING));

test.describe('opening', () => {
  test('a table is shown first, and its assumptions can be changed', async ({ app }) => {
    await openFile(app, 'yard.csv', 'Yard\nname;x;y;yaw;crew\n<i>Gate;0;0;1,5;A\nBarn;12,5;5;3;B');
    const dialog = dialogOf(app);
    await expect(dialog.getByRole('list', { name: 'Assumptions' })).toContainText(
      /above the table.*"crew".*decimal.*radians/,
    );
    await expect(dialog.getByRole('row').nth(1)).toHaveText(/<i>Gate.*85.94°/);
    expect((await app.scene()).name).toBe(PARKING.name);
    expect((await new AxeBuilder({ page: app.page }).include('[role=dialog]').analyze()).violations).toEqual(
      [],
    );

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
      [
        'typo.json',
        '{"turningRadius":1,"waypoints":[{"x":0,"y":0,"fov":9}]}',
        /typo.json: .*"fov".*"fovDeg"/,
      ],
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
});

test.describe('exporting', () => {
  for (const [item, name] of [
    ['SVG', 'a.svg'],
    ['Scene', 'a.json'],
  ]) {
    test(`${item} opens again as the same scene`, async ({ app }) => {
      const before = await app.scene();
      const text = await (item === 'SVG' ? app.svg() : app.download(() => app.choose('Export', item)));
      await app.button('Clear').click();
      await waypointsOf(app).toEqual([]);
      await openFile(app, name, text);
      await expect.poll(() => app.scene()).toEqual(before);
    });
  }

  test('the PNG shows the route', async ({ app, page }) => {
    await app.choose('Export', 'Figure…');
    const [download] = await Promise.all([page.waitForEvent('download'), app.button('Download PNG').click()]);
    const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
    expect([download.suggestedFilename(), bytes.toString('latin1', 1, 4)]).toEqual(['parking-b.png', 'PNG']);
    const colours = await page.evaluate(async (base64) => {
      const image = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context?.drawImage(image, 0, 0);
      // The upper half is clear of the legend, which has the same colours.
      const data = context?.getImageData(0, 0, image.width, image.height / 2).data ?? [];
      const count = { blue: 0, orange: 0 };
      for (let i = 0; i < data.length; i += 4) {
        if (data[i + 2] - data[i] > 120) count.blue++;
        if (data[i] - data[i + 2] > 120) count.orange++;
      }
      return count;
    }, bytes.toString('base64'));
    expect(Math.min(colours.blue, colours.orange)).toBeGreaterThan(1000);
  });

  test('sampled poses take the step, and one that is too fine is refused in place', async ({ app }) => {
    await app.exportAs('CSV');
    await app.type('Step', '1e-9');
    await expect(dialogOf(app).getByRole('alert')).toContainText('limit');
    const [, first, second] = (await app.download(() => app.type('Step', '0,01'))).split('\n');
    expect(first).toMatch(/^0,0,0,.*"'=Gate"$/);
    expect(Number.parseFloat(second)).toBeCloseTo(0.01, 3);

    await app.exportAs('ROS path');
    const { waypoints } = await readBack(await app.download(() => app.button('Download').click()));
    expect(waypoints.at(-1)).toMatchObject({ x: expect.closeTo(0, 6), y: expect.closeTo(2, 6) });
  });

  test('the first export for the Earth asks for an origin, and the scene keeps it', async ({ app }) => {
    const origin = { lat: -33.85, lon: 151.2 };
    await app.exportAs('GPX');
    await app.button('Download').click();
    await expect(dialogOf(app).getByRole('alert')).toContainText('needs an origin');
    await app.type('Origin', '151.2, -33.85');
    await expect(app.control('Origin')).toHaveAttribute('aria-invalid', 'true');
    const gpx = await app.download(() => app.type('Origin', "33°51'S 151°12'E"));
    const [, lat, lon] = [...gpx.matchAll(/<wpt lat="(.*?)" lon="(.*?)"/g)][1].map(Number);
    expect(eastNorth(origin, { lat, lon })).toEqual({ x: expect.closeTo(0, 2), y: expect.closeTo(2, 2) });

    for (const [item, start] of [
      ['GeoJSON', /^\{"type":"FeatureCollection"/],
      ['KML', /<kml /],
      ['QGroundControl plan', /"fileType": "Plan"/],
      ['Mission Planner mission', /^QGC WPL 110/],
    ] as const) {
      await app.exportAs(item);
      expect((await app.scene()).origin).toEqual(origin);
      await expect(app.control('Origin')).toHaveCount(0);
      const text = await app.download(() => app.button('Download').click());
      expect(text).toMatch(start);
      expect((await readBack(text, { origin })).waypoints.at(-1)).toMatchObject({ y: expect.closeTo(2, 2) });
    }
  });
});
