import { toEarth } from '../src/formats/measures/earth.ts';
import { expectAccessible } from './support/axe.ts';
import { dialogOf, drop, textFile } from './support/ground.ts';
import { around, PLAN, placeByWorldFile, quartersAt, WORLD, YARD } from './support/quartered-picture.ts';
import { expect, test } from './support/test.ts';

test('a world file places a JPEG as it is stored, whatever turn its camera asks for', async ({
  app,
  page,
}) => {
  await app.open(YARD);
  const encoded = await page.evaluate(async (bytes) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
    canvas.getContext('2d')?.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
    return canvas.toDataURL('image/jpeg', 1).split(',')[1];
  }, Array.from(PLAN.bytes));
  const plain = Buffer.from(encoded, 'base64');
  const quarterTurn = Buffer.from(
    'ffe100224578696600004d4d002a00000008000101120003000000010006000000000000',
    'hex',
  );
  const photo = {
    name: 'plan.jpg',
    bytes: Buffer.concat([plain.subarray(0, 2), quarterTurn, plain.subarray(2)]),
  };
  for (const drops of [[[photo, WORLD]], [[photo], [WORLD]]]) {
    for (const files of drops) {
      await drop(app, ...files);
      if (!files.includes(WORLD)) await expect(page.getByRole('button', { name: 'Done' })).toBeVisible();
    }
    await app.button('Place the picture').click();
    await quartersAt(app, around(20, 8, 1.5)).toEqual([0, 1, 2, 3]);
  }
});

test('a picture follows its scene into metres, and a world file in degrees places it', async ({ app }) => {
  await app.open({ ...YARD, unit: 'ft' });
  await placeByWorldFile(app);
  await app.tab('Site');
  await app.type('Origin', '60, 10');
  await quartersAt(app, around(20 * 0.3048, 8 * 0.3048, 0.1)).toEqual([0, 1, 2, 3]);

  const { lat, lon } = toEarth({ lat: 60, lon: 10 }, { x: 4, y: -2 });
  await drop(app, textFile('plan.wld', [4e-7, 0, 0, -2e-7, lon - 99.5 * 4e-7, lat + 49.5 * 2e-7].join('\n')));
  await expect(app.control('Its coordinates')).toHaveValue('degrees');
  await expect(dialogOf(app)).toContainText('The picture is 4.46');
  await expectAccessible(app);
  await app.button('Place the picture').click();
  await quartersAt(app, around(4, -2, 0.1)).toEqual([0, 1, 2, 3]);
});

test('the SVG embeds the picture only by a tick, and opens again', async ({ app, page }) => {
  await app.open({ ...YARD, waypoints: [...YARD.waypoints, { x: 40, y: 20 }] });
  await placeByWorldFile(app);
  expect(await app.svg()).not.toContain('<image');
  await app.choose('Export', 'Figure…');
  await app.control('Embed the picture').check();
  const svg = await app.download(() => app.button('Download SVG').click());
  expect(svg).toMatch(/id="backdrop".*<image .*id="route-casing"/s);
  expect(svg).not.toContain('id="grid"');

  const shown = await page.evaluate(async (text) => {
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return data.filter((red, at) => at % 4 === 0 && red > 230 && data[at + 1] < 110 && data[at + 2] < 110)
      .length;
  }, svg);
  // The red quarter is 10 m by 5 m, where about 41 m take 760 pixels.
  expect(Math.abs(shown / (50 * (760 / 41) ** 2) - 1)).toBeLessThan(0.12);
  await app.choose('Examples', /Between two cars/);
  await drop(app, textFile('yard.svg', svg));
  await expect(app.control('Scene name')).toHaveValue('Yard');
});

test('a bad picture or world file is refused by its cause, and the scene is kept', async ({ app, page }) => {
  await app.open(YARD);
  const scene = await app.scene();
  const jpeg = await page.screenshot({ type: 'jpeg' });
  const huge = Buffer.from(PLAN.bytes);
  huge.writeUInt32BE(900_000, 16);
  const damaged = Buffer.from(PLAN.bytes).fill(7, 41, 80);
  for (const [cause, ...files] of [
    [/cut.png: The picture is cut off/, { name: 'cut.png', bytes: PLAN.bytes.subarray(0, -30) }],
    [/cut.jpg: The picture is cut off/, { name: 'cut.jpg', bytes: jpeg.subarray(0, jpeg.length / 2) }],
    [/900,000 × 100 pixels, and the limit is 50 million/, { name: 'huge.png', bytes: huge }],
    [/damaged.png: The picture is damaged/, { name: 'damaged.png', bytes: damaged }],
    [/<b>a.gif: This is neither a PNG nor a JPEG/, textFile('<b>a.gif', 'GIF89a')],
    [/flat.pgw: .* size of zero/, PLAN, textFile('flat.pgw', '0 0 0 0 1 1')],
    [/plan.pgw: A world file places a picture/, WORLD],
    [/a.prj: A .prj file only names a grid/, textFile('a.prj', 'PROJCS["A"]')],
  ] as const) {
    await drop(app, ...files);
    await expect(app.messages.getByRole('alert')).toHaveText(cause);
  }
  await expect(page.locator('.backdrop-layer')).toHaveCount(0);
  await drop(app, { name: 'whole.jpg', bytes: jpeg });
  await expect(page.locator('.backdrop-layer')).toHaveCount(1);
  await app.button('Cancel').click();
  await expect(page.locator('.backdrop-layer')).toHaveCount(0);
  expect(await app.scene()).toEqual(scene);
});
