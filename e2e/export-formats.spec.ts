import { eastNorth, open as readBack } from '../src/testing/files.ts';
import { dialogOf } from './support/ground.ts';
import { openFile } from './support/open-file.ts';
import { PARKING } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

test.beforeEach(({ app }) => app.open(PARKING));

test('the SVG and the scene’s file open again as the same scene', async ({ app }) => {
  const before = await app.scene();
  const files = {
    'a.svg': await app.svg(),
    'a.json': await app.download(() => app.choose('Export', 'Scene')),
  };
  for (const [name, text] of Object.entries(files)) {
    await app.button('Clear').click();
    await expect.poll(async () => (await app.scene()).waypoints).toEqual([]);
    await openFile(app, name, text);
    await expect.poll(() => app.scene()).toEqual(before);
  }
});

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
