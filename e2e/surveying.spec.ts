import { readFile } from 'node:fs/promises';
import { expectAccessible } from './support/axe.ts';
import { along, beside, metresBetween, type Place, WGS84 } from './support/earth.ts';
import { PLAN } from './support/field-plan.ts';
import { dialogOf, drop, pick, textFile } from './support/ground.ts';
import { expect, test } from './support/test.ts';

/** The first peg's place on the Earth is PROJ's. Here the grid's north is 1.7337° east of the true one. */
const PEG: Place = [52.232042421, 0.193023837];
const PEGS = textFile(
  'pegs.csv',
  'name,easting,northing\nA,549864.85,261581.83\nB,549864.85,261781.83\nC,549964.85,261781.83',
);
const BARN = beside(PEG, 3, 100);
const polygon = (name: string, corners: Place[]) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates: [[...corners, corners[0]].map((place) => place.toReversed())] },
});
const square = (centre: Place, half: number): Place[] =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([x, y]) => beside(centre, half * x, half * y));
const BARNS = textFile('barns.geojson', {
  type: 'FeatureCollection',
  features: [polygon('<b>Barn', square(BARN, 15))],
});

test('a surveyor’s points: from a national grid, past zones, to a GPX in the right place', async ({
  app,
  page,
}) => {
  await app.visit();
  await drop(app, PEGS);
  await app.control('National grid').pressSequentially('british nat');
  await expect(page.getByRole('option', { name: /EPSG:27700/ })).toBeVisible();
  await expectAccessible(app);
  await page.getByRole('option', { name: /EPSG:27700/ }).click();
  await app.button('Open 3 waypoints').click();
  await app.tab('Site');
  await pick(app, () => app.button('Add zones from a file…').click(), BARNS);
  await expect(app.button('Add 1 zone')).toBeVisible();
  await expectAccessible(app);
  await app.button('Add 1 zone').click();
  await expect(app.control('Name of zone 1')).toHaveValue('<b>Barn');

  const gpx = await app.exported('GPX');
  const placesOf = (tag: string): Place[] =>
    [...gpx.matchAll(new RegExp(`<${tag} lat="(.*?)" lon="(.*?)"`, 'g'))].map(([, lat, lon]) => [+lat, +lon]);
  const [first, second] = placesOf('wpt');
  expect(metresBetween(first, PEG)).toBeLessThan(0.05);
  expect(WGS84.Inverse(...first, ...second).azi1).toBeCloseTo(1.7337, 1);
  expect(Math.min(...along(placesOf('trkpt')).map((place) => metresBetween(place, BARN)))).toBeGreaterThan(
    14.9,
  );

  await page.reload();
  const csv = await app.exported('CSV', () => expect(app.control('National grid')).toHaveValue('EPSG:27700'));
  expect(csv.split('\n')[1]).toMatch(/549864\.8[45]\d*,261581\.8[23]/);
});

test('a surveyor’s eastings and names are shown, typed and written back', async ({ app, page }) => {
  await app.visit();
  await drop(
    app,
    textFile('pegs.csv', 'Point,Easting,Northing\nP1,451210.25,206480.10\nP2,451262.80,206492.45'),
  );
  await app.type('National grid', 'EPSG:2154');
  await expect(page.getByRole('list', { name: 'Notes on the grid' })).toContainText('probably another');
  await expectAccessible(app);
  await app.type('National grid', 'EPSG:27700');
  await app.button('Open 2 waypoints').click();
  await expect(app.control('Easting of waypoint 2')).toHaveValue('451262.80');
  await app.type('Northing of waypoint 2', '206500');
  await expect(app.control('Easting of waypoint 2')).toHaveValue('451262.80');

  await page.reload();
  await expect(app.control('Northing of waypoint 2')).toHaveValue('206500.00');
  await app.button('More actions').click();
  const saving = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export the table' }).click();
  expect(await readFile(await (await saving).path(), 'utf8')).toContain('\nP2,451262.8,206500,');
  await app.tab('Site');
  await expect(page.getByText('EPSG:27700 (OSGB36 / British National Grid)', { exact: true })).toBeVisible();
  await app.type('National grid', '');
  await expect(app.control('Coordinates')).toHaveValue('plane');
});

test('a grid is named by a dropped .prj, and an unknown one is refused', async ({ app }) => {
  await app.visit();
  await drop(app, textFile('pegs.csv', 'x,y\n471628.62,5256044.63\n471728.62,5256044.63'));
  await app.type('National grid', 'EPSG:99999');
  await expect(dialogOf(app).getByRole('alert')).toContainText('EPSG:99999 is unknown');
  await app.type('National grid', 'atlantis');
  await expect(dialogOf(app)).toContainText(/No grid has these words|Pick a grid/);
  await app.press('Escape');
  await expect(app.control('National grid')).toHaveValue('EPSG:99999');
  await drop(
    app,
    textFile(
      'pegs.prj',
      'PROJCS["WGS_1984_UTM_Zone_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]',
    ),
  );
  await app.button('Open 2 waypoints').click();
  await expect.poll(async () => (await app.scene()).origin).toBeDefined();
  const { origin, waypoints } = await app.scene();
  const first = beside([origin.lat, origin.lon], waypoints[0].x, waypoints[0].y);
  expect(metresBetween(first, [47.457225575, 8.623594623])).toBeLessThan(0.05);
});

test('zones on the Earth ask a plane scene for its origin, and a fence with no room is refused', async ({
  app,
}) => {
  await app.open({
    unit: 'm',
    turningRadius: 2,
    clearance: 4,
    waypoints: [
      { x: 0, y: 0 },
      { x: 1, y: 0 },
    ],
  });
  const scene = await app.scene();
  await app.tab('Site');
  const addFence = async (half: number): Promise<void> => {
    await pick(
      app,
      () => app.button('Add zones from a file…').click(),
      textFile('pen.geojson', polygon('Pen', square(PEG, half))),
    );
    await app.control('Stay inside').check();
    await expect(dialogOf(app).getByRole('alert')).toContainText('It needs an origin');
    await dialogOf(app).getByLabel('Origin').fill(PEG.join(', '));
    await app.press('Enter');
  };
  await addFence(3);
  await expect(dialogOf(app).getByRole('alert')).toContainText('leaves no room at a clearance of 4');
  await app.button('Cancel').click();
  expect(await app.scene()).toEqual(scene);
  await drop(app, BARNS);
  await app.button('Add it to this scene as zones…').click();
  await expect(dialogOf(app).getByRole('alert')).toContainText('It needs an origin');
  await app.button('Cancel').click();
  await drop(app, textFile('fence.plan', { ...JSON.parse(String(PLAN.bytes)), mission: { items: [] } }));
  await app.button('Add its geofence to this scene').click();
  await app.button('Cancel').click();
  await addFence(20);
  await app.button('Add the boundary').click();
  await expect
    .poll(async () => (await app.scene()).boundary?.flat().map((value) => Math.round(Math.abs(value))))
    .toEqual(Array(8).fill(20));
});
