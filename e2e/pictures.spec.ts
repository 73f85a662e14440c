import { toEarth } from '../src/formats/measures/earth.ts';
import type { Point } from '../src/geometry/path.ts';
import type { Scene } from '../src/scene/scene.ts';
import type { App } from './support/app.ts';
import {
  type Colour,
  coloursAt,
  dialogOf,
  drop,
  expectAccessible,
  png,
  storedImageCount,
  textFile,
} from './support/ground.ts';
import { expect, test } from './support/test.ts';

const QUARTERS: Colour[] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
const PLAN = {
  name: '<i>plan.png',
  bytes: png(200, 100, (x, y) => QUARTERS[Math.floor(x / 100) + 2 * Math.floor(y / 50)]),
};
const YARD: Scene = {
  name: 'Yard',
  unit: 'm',
  turningRadius: 2,
  waypoints: [
    { x: 0, y: 0 },
    { x: 40, y: 0 },
  ],
};
/** With pixels of 0.1, this puts the picture's middle at (20, 8). */
const WORLD = textFile('plan.pgw', '0.1\r\n0\r\n0\r\n-0.1\r\n10.05\r\n12.95\r\n');

/** Which quarter of the picture shows at each point, at any opacity. */
function quartersAt(app: App, points: Point[]) {
  const hue = (colour: Colour) => String(colour.map((value) => value > 200));
  return expect.poll(async () =>
    (await coloursAt(app, points)).map((colour) =>
      QUARTERS.findIndex((quarter) => hue(quarter) === hue(colour)),
    ),
  );
}

/** Top left, top right, bottom left, bottom right. */
const around = (x: number, y: number, reach = 0.3): Point[] =>
  [reach, -reach].flatMap((up) => [-reach, reach].map((right) => ({ x: x + right, y: y + up })));

async function placeByWorldFile(app: App): Promise<void> {
  await drop(app, PLAN, WORLD);
  await app.button('Place the picture').click();
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);
}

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

test('a picture is dragged, turned, and scaled by two points, and is locked after', async ({ app, page }) => {
  await app.open(YARD);
  await app.tab('Site');
  const scene = await app.scene();
  await drop(app, PLAN);
  await expect(page.getByRole('tabpanel')).toContainText('<i>plan.png');
  await expect(page.getByRole('region', { name: 'Placing the picture' })).toBeVisible();
  await expectAccessible(app, 'main');
  const middle = async () => ({
    x: Number(await app.control('x of the picture’s middle').inputValue()),
    y: Number(await app.control('y of the picture’s middle').inputValue()),
  });
  await app.drag(await middle(), { x: 20, y: 8 });
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  await app.hold([await app.pixel({ x: 20, y: 8 }), await app.pixel({ x: 25, y: 2 })]);
  await app.press('Escape');
  await page.mouse.up();
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  const width = Number(await app.control('Width of the picture').inputValue());
  // The knob stands 27 pixels right of the picture.
  const reach = (width / 2) * (await app.view()).scale + 27;
  const turn = await app.arc({ x: 20, y: 8 }, 0, -86, reach);
  await app.findHandle(turn[0], /grab/);
  await app.withShift(() => app.dragPixels(turn));
  await expect(app.control('Turn of the picture')).toHaveValue('270°');
  await quartersAt(app, around(20, 8)).toEqual([2, 0, 3, 1]);

  await app.button('Scale by two points').first().click();
  await app.click({ x: 20, y: 8 });
  await app.click({ x: 20, y: -8 });
  await app.type('Distance between the two points', '0');
  await expect(page.getByRole('alert')).toHaveText('Must be greater than 0.');
  await app.type('Distance between the two points', '12 m');
  expect(Number(await app.control('Width of the picture').inputValue()) / width).toBeCloseTo(12 / 16, 1);
  await app.button('Done').click();

  await app.drag({ x: 21, y: 9 }, { x: 24, y: 6 });
  await page.mouse.move(0, 0);
  await quartersAt(app, around(20, 8)).toEqual([2, 0, 3, 1]);
  expect(await app.scene()).toEqual(scene);
});

test('a picture stays with its scene through a reload, Clear and Undo, and goes with it', async ({
  app,
  page,
}) => {
  await app.open(YARD);
  await placeByWorldFile(app);
  await expect.poll(() => storedImageCount(app)).toBe(1);
  await page.reload();
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  await app.choose('Clear', 'New scene');
  await expect(page.locator('.backdrop-layer')).toHaveCount(0);
  await app.press('ControlOrMeta+z');
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);
  await app.choose('Examples', /Between two cars/);
  await expect(page.locator('.backdrop-layer')).toHaveCount(0);
  await app.press('ControlOrMeta+z');
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);

  await app.choose('Examples', /Between two cars/);
  await app.choose('Open', /All .*scenes/);
  const removals = dialogOf(app).getByRole('button', { name: /Remove.*Yard/ });
  await removals.first().waitFor();
  while ((await removals.count()) > 0) {
    await removals.first().click();
    await app.button('Remove for good').click();
  }
  await expect.poll(() => storedImageCount(app)).toBe(0);
  expect(
    await page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('backdrop'))),
  ).toEqual([]);
});

test('two marks pin a picture to two waypoints, and Undo steps back through all that was done to it', async ({
  app,
}) => {
  await app.open(YARD);
  await placeByWorldFile(app);
  await app.tab('Site');
  await app.button('Pin to waypoints').click();
  await app.page.getByText('Drag a mark on the picture').waitFor();
  // The marks are 4 apart, and the second lies above the first. Each is let go a little off its waypoint.
  await app.drag({ x: 20, y: 8 }, { x: 0.3, y: 0.2 });
  await app.drag({ x: 0, y: 4 }, { x: 39.8, y: 0.3 });
  const measure = async (name: string) => Number.parseFloat(await app.control(name).inputValue());
  expect((await measure('Width of the picture')) / 200).toBeCloseTo(1, 1);
  expect((await measure('Turn of the picture')) / 270).toBeCloseTo(1, 2);
  await app.button('Done').click();
  for (const _ of [1, 2, 3]) await app.control('Opacity of the picture').press('ArrowLeft');
  await app.button('Remove the picture').click();

  for (const _ of ['removal', 'opacity', 'second mark', 'first mark']) await app.button('Undo').click();
  await expect(app.control('Opacity of the picture')).toHaveValue('70');
  await quartersAt(app, around(20, 8)).toEqual([0, 1, 2, 3]);
  await expect.poll(() => storedImageCount(app)).toBe(1);
  expect(await app.scene()).toMatchObject(YARD);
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

test('when storage is full, the picture lasts for the visit, and the scene is kept', async ({
  app,
  page,
}) => {
  await app.open(YARD);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: new URL(page.url()).origin, quotaSize: 1 });
  await placeByWorldFile(app);
  await expect(app.messages).toContainText(
    'storage is full, so the backdrop lasts only until this tab is closed',
  );
  await page.reload();
  await expect(app.messages).toContainText('“<i>plan.png” could not be had');
  expect(await app.scene()).toMatchObject(YARD);
});
