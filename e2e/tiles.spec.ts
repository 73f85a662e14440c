import { toShareHash } from '../src/app/keeping/share-link.ts';
import { toEarth } from '../src/formats/measures/earth.ts';
import type { Scene } from '../src/scene/scene.ts';
import { validateScene } from '../src/scene/validate.ts';
import type { App } from './support/app.ts';
import { expectAccessible } from './support/axe.ts';
import { dialogOf, drop, screenOf, textFile } from './support/ground.ts';
import { expect } from './support/test.ts';
import { colourOfTile, turnOnTiles } from './support/tile-server.ts';
import { test } from './support/with-tiles.ts';

/** Two waypoints in a row, which leave the top of the canvas bare. */
const sceneAt = (lat: number, lon: number, east: number, length: number): Scene => ({
  unit: 'm',
  origin: { lat, lon },
  turningRadius: length / 20,
  waypoints: [0, length].map((x) => ({ x: east + x, y: 0 })),
});
const FIELD = sceneAt(47.4, 8.5, 0, 300);

/** For a pixel of the canvas, its place among the tiles, by OpenStreetMap's formula. */
async function tileFinder(app: App, { origin }: Scene, z: number) {
  const [view, box] = [await app.view(), await app.canvas.boundingBox()];
  const find = (x: number, y: number) => {
    const point = {
      x: view.x + (x - box.width / 2) / view.scale,
      y: view.y - (y - box.height / 2) / view.scale,
    };
    const { lat, lon } = toEarth(origin, point);
    const phi = (lat * Math.PI) / 180;
    return [
      ((lon + 180) / 360) * 2 ** z,
      ((1 - Math.log(Math.tan(phi) + 1 / Math.cos(phi)) / Math.PI) / 2) * 2 ** z,
    ];
  };
  return { find, box };
}

/** The pixels of a bare part of the canvas that do not show the tile that belongs there. */
async function misplacedPixels(app: App, scene: Scene, z: number): Promise<number> {
  const [{ find, box }, screen] = [await tileFinder(app, scene, z), await screenOf(app)];
  let count = 0;
  for (let y = 70; y < 270; y += 5) {
    for (let x = 80; x < box.width - 60; x += 5) {
      const spots = [-1, 2].flatMap((dx) => [-1, 2].map((dy) => find(x + dx, y + dy)));
      const isOnSeam = new Set(spots.map((spot) => String(spot.map(Math.floor)))).size > 1;
      const isOnNumbers = spots[0].every((share) => Math.abs((share % 1) - 0.55) < 0.28);
      if (isOnSeam || isOnNumbers) continue;
      const expected = colourOfTile(z, Math.floor(spots[0][0]), Math.floor(spots[0][1]));
      if (
        screen({ x: box.x + x, y: box.y + y }).some((value, index) => Math.abs(value - expected[index]) > 4)
      )
        count++;
    }
  }
  return count;
}

test('no request leaves the app’s host until tiles are turned on, whatever is opened', async ({
  app,
  page,
  context,
  tiles,
  baseURL,
}) => {
  const strays: string[] = [];
  context.on('request', (request) => {
    if (
      !request
        .url()
        .replace('blob:', '')
        .startsWith(`${new URL(baseURL).origin}/`)
    )
      strays.push(request.url());
  });
  const url = tiles.address.replace('{z}/{x}/{y}', '1/1/1');
  const asking = { tiles: { address: tiles.address, lastZoom: 19, credit: '', opacity: 1 } };
  await app.visit({ ...FIELD, name: `<img src="${url}">` }, `./?tiles=${tiles.address}`);
  await app.tab('Site');
  await expect(page.getByRole('checkbox', { name: 'Map tiles' })).not.toBeChecked();
  for (const file of [
    textFile('asks.json', { ...FIELD, ...asking, backdrop: asking }),
    textFile(
      'overlay.kml',
      `<kml><Document><GroundOverlay><Icon><href>${url}</href></Icon></GroundOverlay><NetworkLink><Link><href>${url}</href></Link></NetworkLink><Placemark><Point><coordinates>8,47</coordinates></Point></Placemark></Document></kml>`,
    ),
    textFile('map.yaml', `image: ${url}\nresolution: 0.05\norigin: [0, 0, 0]`),
  ]) {
    await drop(app, file);
    await expect(dialogOf(app).or(app.messages).filter({ hasText: file.name })).toBeVisible();
    await app.press('Escape');
  }
  await page.getByRole('checkbox', { name: 'Map tiles' }).click();
  await expect(dialogOf(app)).toContainText('tile.openstreetmap.org will see where this site is');
  await app.button('Cancel').click();
  await app.solved();
  expect([strays, tiles.requests]).toEqual([[], []]);

  await app.button('Share').click();
  await expect(app.control('Link')).toHaveValue(/#scene/);
  const link = await app.control('Link').inputValue();
  await app.press('Escape');
  await turnOnTiles(app, tiles);
  await expect.poll(() => tiles.requests.length).toBeGreaterThan(0);
  await app.button('Share').click();
  await expect(dialogOf(app)).toContainText('The backdrop is not in the link');
  await expect(app.control('Link')).toHaveValue(link);
  await app.press('Escape');

  // The choice was for that site, and another stays unseen.
  await page.waitForLoadState('networkidle');
  await page.evaluate(
    (hash) => location.assign(hash),
    await toShareHash(validateScene(sceneAt(-33, 151, 0, 300))),
  );
  await expect(page.getByRole('checkbox', { name: 'Map tiles' })).not.toBeChecked();
  await page.reload();
  await app.solved();
  await app.choose('Open', /img src/);
  await expect(page.getByText(/^Tiles from 127/)).toBeVisible();
  await app.tab('Site');
  await app.type('Origin', '-33, 151');
  await expect(page.getByRole('checkbox', { name: 'Map tiles' })).not.toBeChecked();
  expect(tiles.requests.filter(([z, , y]) => y >= 2 ** z / 2)).toEqual([]);
});

for (const [name, scene] of Object.entries({
  'far from the origin, where north is askew': sceneAt(65, 10, 400_000, 2000),
  'over a thousand kilometres': sceneAt(55, 10, -500_000, 1_000_000),
  'across the date line': sceneAt(-17, 179.999, 0, 300),
})) {
  test(`each tile lies in its place, and only those on screen are fetched: ${name}`, async ({
    app,
    tiles,
  }) => {
    await app.open(scene);
    await turnOnTiles(app, tiles);
    await app.control('Opacity of the tiles').fill('100');
    await expect.poll(() => tiles.requests.length).toBeGreaterThan(0);
    const [[z]] = tiles.requests;
    await expect.poll(() => misplacedPixels(app, scene, z)).toBe(0);

    const { find, box } = await tileFinder(app, scene, z);
    const near = new Set<string>();
    for (let y = -30; y < box.height + 30; y += 10)
      for (let x = -30; x < box.width + 30; x += 10) near.add(String([z, ...find(x, y).map(Math.floor)]));
    expect(tiles.requests.filter((tile) => !near.has(String(tile)))).toEqual([]);
    expect(new Set(tiles.requests.map(String)).size).toBe(tiles.requests.length);
  });
}

test('the last zoom is enlarged, and missing tiles get one quiet message', async ({ app, page, tiles }) => {
  await app.open(FIELD);
  await turnOnTiles(app, tiles, 16);
  await app.control('Opacity of the tiles').fill('100');
  await expect.poll(() => misplacedPixels(app, FIELD, 16)).toBe(0);
  expect(new Set(tiles.requests.map(([z]) => z))).toEqual(new Set([16]));

  tiles.has = () => false;
  await app.button('Change…').click();
  await app.type('Address', 'tiles.example/{z}/{x}');
  await expect(dialogOf(app).getByRole('alert')).toContainText('begins with https://');
  await expectAccessible(app);
  await app.control('Address').fill(`${tiles.address}?again`);
  await app.control('Last zoom').fill('19');
  await app.control('Credit').fill('<b>Survey</b>');
  await app.button('Turn on the map').click();
  await expect(app.messages.getByText(/map tiles did not come/)).toHaveCount(1);
  await expect(app.messages.getByRole('alert')).toHaveCount(0);
  await expect(page.getByText('<b>Survey</b>')).toBeVisible();
  await expect.poll(async () => (await screenOf(app))({ x: 300, y: 250 })).toEqual([255, 255, 255]);
});

test.describe('with the offline cache', () => {
  test.use({ serviceWorkers: 'allow' });

  test('tiles stay out of it, and the choice outlasts a reload', async ({ app, page, tiles }) => {
    await app.open(FIELD);
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    await turnOnTiles(app, tiles);
    await app.control('Opacity of the tiles').fill('100');
    await page.reload();
    await expect.poll(() => misplacedPixels(app, FIELD, 18)).toBe(0);
    const hosts = await page.evaluate(async () => {
      const kept = await Promise.all(
        (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
      );
      return [...new Set(kept.flat().map(({ url }) => new URL(url).host))];
    });
    expect(hosts).toEqual([new URL(page.url()).host]);
  });
});
