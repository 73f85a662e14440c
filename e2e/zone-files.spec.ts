import { dbfOf, shpOf } from '../src/testing/shapefiles.ts';
import type { Ring } from '../src/zones/zone.ts';
import { dialogOf, drop, pick, textFile } from './support/ground.ts';
import { expect, test } from './support/test.ts';

const box = (left: number, right: number): Ring => [
  [left, -30],
  [left, 30],
  [right, 30],
  [right, -30],
  [left, -30],
];
const ACROSS = { turningRadius: 5, solver: { gap: 0.05 }, waypoints: [10, 90].map((x) => ({ x, y: 0 })) };

test("a farm's shapefile, dropped with its parts, gives the field that holds the waypoints", async ({
  app,
}) => {
  await app.open(ACROSS);
  await drop(
    app,
    textFile('farm.shx', 'unused'),
    { name: 'farm.dbf', bytes: dbfOf(['West field', 'Paddock']) },
    { name: 'farm.shp', bytes: shpOf(5, [[box(-120, -10)], [box(0, 100)]]) },
  );
  await app.button('Add it to this scene as zones…').click();
  await app.control('Stay inside').check();
  await expect(dialogOf(app)).toContainText('the boundary is "Paddock"');
  await app.button('Add the boundary').click();
  await expect.poll(async () => (await app.scene()).boundary).toEqual(box(0, 100).slice(0, -1));
  await expect(app.messages).not.toContainText('One file opens');
});

test('a skipped fence is warned of while the route meets it, and can be a zone', async ({ app }) => {
  const site = textFile(
    'site.csv',
    'name;wkt\nBarn;POLYGON ((30 15, 50 15, 50 25, 30 25))\nFence;LINESTRING (70 -10, 70 25)',
  );
  await app.open(ACROSS);
  await app.tab('Site');
  await pick(app, () => app.button('Add zones from a file…').click(), site);
  await app.button('Add 1 zone').click();
  await expect(app.messages).toContainText('The route meets "Fence"');
  await pick(app, () => app.button('Add zones from a file…').click(), site);
  await dialogOf(app).getByLabel('Lines and points too').check();
  await app.button('Add 1 zone').click();
  await app.solved();
  expect(await app.figure('Length')).toBeGreaterThan(Math.hypot(60, 10) + Math.hypot(20, 10));
  await expect(app.messages).not.toContainText('The route meets');
});
