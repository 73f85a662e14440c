import { DARK } from '../src/drawing/palette.ts';
import { open as readBack } from '../src/testing/files.ts';
import { expectAccessible } from './support/axe.ts';
import { CORNER } from './support/scenes.ts';
import { expect, test } from './support/test.ts';

test('the figure is previewed in its size, theme, background and caption, and copied', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  // Some browsers copy only with a selection.
  await page.addInitScript(() => {
    const run = document.execCommand.bind(document);
    document.execCommand = (command) => String(getSelection()) !== '' && run(command);
  });
  await app.open({ ...CORNER, reverseFactor: 2 });
  await app.button('Export').click();
  await expect(page.getByRole('menuitem')).toHaveText([/^Figure…/, /^Scene/, /^For a robot…/, /^For a map…/]);
  await page.getByRole('menuitem', { name: 'Figure…' }).click();
  const preview = page.getByRole('img', { name: 'The figure as it will be saved' });
  const shownWidth = () => preview.evaluate((image: HTMLImageElement) => image.naturalWidth);
  await expect.poll(shownWidth).toBe(888);
  await expectAccessible(app);
  await app.button('Copy').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^<svg.*cheapest.*id="background".*>Cost \d/s,
  );

  await app.type('Width', '1200');
  await app.control('Dark').check();
  await app.control('Background').uncheck();
  await app.control('Caption').uncheck();
  await expect.poll(shownWidth).toBe(1200);
  const svg = await app.download(() => app.button('Download SVG').click());
  expect(svg).toContain(`stroke="${DARK.left}"`);
  expect(svg).not.toMatch(/id="(background|figures|legend)"/);
  expect(await app.svg()).toBe(svg);
});

test('the waypoints go out as a table that opens again', async ({ app }) => {
  await app.open(CORNER);
  const text = await app.download(() => app.choose('More actions', 'Export the table'));
  expect((await readBack(text)).waypoints).toMatchObject(CORNER.waypoints);
});

/** A camera is triggered after the first waypoint. */
const MISSION = [
  'QGC WPL 110',
  '0\t1\t0\t16\t0\t0\t0\t0\t47.000\t8.000\t0\t1',
  '1\t0\t3\t16\t0\t0\t0\t0\t47.001\t8.000\t0\t1',
  '2\t0\t2\t206\t5\t0\t0\t0\t0\t0\t0\t1',
  '3\t0\t3\t16\t0\t0\t0\t0\t47.002\t8.000\t0\t1',
].join('\n');

test('a mission’s export tells what it holds, and a start in reverse leads to the price', async ({
  app,
  page,
}) => {
  await app.open(CORNER);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'a.waypoints', mimeType: 'text/plain', buffer: Buffer.from(MISSION) });
  await app.button('Open 2 waypoints').click();
  await app.tab('Vehicle');
  await app.control('Free').check();
  await app.tab('Route');
  // Facing south at both, the car backs all the way.
  for (const number of [1, 2]) await app.type(`Heading of waypoint ${number}`, '270');
  await page.reload();
  await app.solved();
  await app.exportAs('Mission Planner mission');
  const warnings = page.getByRole('list', { name: 'Warnings' });
  await expect(app.control('Contents')).toHaveText(
    /^\d+ items, with home\. It starts in reverse\. Home is waypoint 1/,
  );
  await expect(warnings).toContainText(/holds DO_SET_CAM_TRIGG_DIST 206.*starts in reverse, for 111\.2 m/);
  await expect(
    page.getByRole('figure', { name: 'The points in the file' }).locator('path').first(),
  ).toBeAttached();
  await expectAccessible(app);

  await warnings.getByRole('button', { name: 'Price reversing' }).click();
  await expect(app.control('Contents')).toContainText('It starts forward');
  expect((await app.scene()).reverseFactor).toBeGreaterThan(1);
  const items = Number.parseInt(await app.control('Contents').innerText(), 10);
  const text = await app.download(() => app.button('Download').click());
  expect(text.trim().split('\n')).toHaveLength(1 + items);
});
