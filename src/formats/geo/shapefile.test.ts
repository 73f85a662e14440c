import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { fileOf, load, open, refusal } from '../../testing/files.ts';
import { dbfOf, shpOf } from '../../testing/shapefiles.ts';
import { readScene } from '../index.ts';

const UTM_31N =
  'PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",3.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';
const WGS_84 = /GEOGCS.*?\]\],PROJECTION/.exec(UTM_31N)[0].replace(',PROJECTION', '');

/** Clockwise, as an outline is. */
const square = (x, y, side) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];
const cornersOf = (ring) => ring.slice(0, -1);
const zipped = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, fileOf(content).bytes])));
const asZones = (content) => ({ zones: [fileOf(content, 'site')] });
const BARN = shpOf(5, [[square(10, 10, 20)]]);

test.each([5, 15, 25])(
  'polygons of type %i keep their names and holes, and no ring is lost',
  async (type) => {
    const [barn, yard, shed, backwards] = [
      square(10, 10, 20),
      square(15, 15, 5).reverse(),
      square(40, 0, 4),
      square(50, 0, 3).reverse(),
    ];
    const shp = shpOf(type, [[yard, shed, barn, backwards], [], [square(70, 0, 5)]]);
    const archive = zipped({
      'farm/A.SHP': shp,
      'farm/a.dbf': dbfOf(['Scheune ü', 'Lost', '*Gone']),
      '__MACOSX/._a.shp': 'x',
    });
    const { obstacles, notes } = await open('0,0', asZones(archive));
    expect(obstacles).toEqual([
      { name: 'Scheune ü', polygon: cornersOf(barn), holes: [cornersOf(yard)] },
      { name: 'Scheune ü', polygon: cornersOf(shed) },
      { name: 'Scheune ü', polygon: cornersOf(backwards) },
    ]);
    expect(notes).toMatch(/1 record without a shape.*1 deleted record.*No \.prj/s);
  },
);

test('the .prj puts points and zones on the Earth', async () => {
  // On the central meridian, the grid's metre is 0.9996 of a true one.
  const points = shpOf(11, [[[[500_000, 0]]], [[[500_000, 999.6]]]]);
  const sidecars = [fileOf(UTM_31N, 'pegs.prj'), fileOf(dbfOf(['Gate', 'Oak']), 'pegs.dbf')];
  const zones = asZones(zipped({ 'a.shp': shpOf(5, [[square(500_099.96, 0, 9.996)]]), 'a.prj': UTM_31N }));
  const { scene } = await readScene({ ...fileOf(points, 'pegs.shp'), sidecars }, { radius: 1, ...zones });
  const near = (value) => expect.closeTo(value, 3);
  expect(scene.origin).toEqual({ lat: expect.closeTo(0, 8), lon: expect.closeTo(3, 8) });
  expect(scene.waypoints).toEqual([
    { name: 'Gate', x: near(0), y: near(0) },
    { name: 'Oak', x: near(0), y: near(1000) },
  ]);
  expect(scene.obstacles[0].polygon[2]).toEqual([near(110), near(10)]);
});

test('degrees are never taken for a plane', async () => {
  for (const prj of [WGS_84, WGS_84.replaceAll('WGS_1984', 'ETRS_1989')]) {
    const archive = zipped({ 'a.shp': shpOf(5, [[square(4, 50, 0.001)]]), 'a.prj': prj });
    expect((await refusal('0,0', asZones(archive))).option).toBe('origin');
    const { boundary } = await open('lat,lon\n50,4', { boundary: fileOf(archive) });
    expect(boundary[1][1]).toBeCloseTo(111.229, 2);
  }
});

test.each([
  ['1251', [0xc4, 0xf3, 0xe1], 'Дуб'],
  ['ISO-8859-2', [0xa3, 0xb1, 0x6b, 0x61], 'Łąka'],
  ['', [0x50, 0x72, 0xe9], 'Pré'],
])('names follow the .cpg %j', async (cpg, bytes, name) => {
  const archive = zipped({ 'a.shp': BARN, 'a.dbf': dbfOf([bytes]), 'a.cpg': cpg });
  expect((await open('0,0', asZones(archive))).obstacles[0].name).toBe(name);
});

test("another file's .dbf gives no names", async () => {
  const { obstacles, notes } = await open(
    '0,0',
    asZones(zipped({ 'a.shp': BARN, 'a.dbf': dbfOf(['A', 'B']) })),
  );
  expect([obstacles[0].name, notes]).toEqual([undefined, expect.stringMatching(/another number of records/)]);
});

test('the layers of an archive are read as one', async () => {
  const archive = zipped({ 'barns.shp': BARN, 'pegs.shp': shpOf(1, [[[[1, 2]]], [[[3, 4]]]]) });
  const { waypoints, obstacles } = await open(archive, asZones(archive));
  expect([waypoints, obstacles.length]).toEqual([
    [
      { x: 1, y: 2 },
      { x: 3, y: 4 },
    ],
    1,
  ]);
});

test.each([
  [BARN.subarray(0, 200), /cut short/],
  [BARN.with(148, 99), /record 1 is damaged/],
  [BARN.with(104, 255), /record 1 is damaged/],
  [BARN.with(32, 31), /3D surfaces/],
  [zipped({ 'a.shp': BARN, 'b.shp': BARN, 'a.prj': UTM_31N }), /differ in their \.prj/],
  [zipped({ 'a.dbf': dbfOf([]), 'a.shx': BARN }), /nor a shapefile.*"a\.dbf" and "a\.shx"/],
  [zipped({ 'farm.gdb/a1.gdbtable': 'x' }), /file geodatabase.*GeoJSON/],
  [strToU8('SQLite format 3\0\x10\0'), /GeoPackage.*GeoJSON/],
  ['  0\nSECTION\n  2\nHEADER', /DXF.*GeoJSON/],
  ['{"type":"Topology","objects":{}}', /TopoJSON.*GeoJSON/],
  ['{"geometryType":"esriGeometryPolygon","features":[]}', /Esri JSON.*GeoJSON/],
  ['<osm version="0.6"/>', /OpenStreetMap XML.*GeoJSON/],
  ['<a xmlns:gml="http://www.opengis.net/gml/3.2"/>', /GML.*GeoJSON/],
  ['CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))', /arcs.*GeoJSON/],
])('what cannot be read is named %#', async (content, cause) =>
  expect((await refusal('0,0', asZones(content))).message).toMatch(cause),
);

test('a damaged byte never ends in a crash', async () => {
  const random = seededRandom(1);
  const files = { shp: shpOf(5, [[square(10, 10, 20), square(15, 15, 5).reverse()]]), dbf: dbfOf(['Barn']) };
  let refused = 0;
  for (let trial = 0; trial < 300; trial++) {
    const [shp, dbf] = Object.values(files).map((bytes) =>
      bytes.with(random() * bytes.length, random() * 256),
    );
    const { failure } = await load('0,0', {
      zones: [{ ...fileOf(shp, 'a.shp'), sidecars: [fileOf(dbf, 'a.dbf')] }],
    });
    if (failure) refused++;
  }
  expect(refused).toBeGreaterThan(10);
});
