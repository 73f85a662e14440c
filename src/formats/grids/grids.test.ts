import { describe, expect, test } from 'vitest';
import { solve } from '../../index.ts';
import { eastNorth, fileOf, load, open, refusal } from '../../testing/files.ts';
import { referenceRows } from '../../testing/reference.ts';
import { writeRoute } from '../index.ts';
import { waypointsToCsv } from '../sheets/write-csv.ts';
import { gridAxes } from './grid-axes.ts';
import { gridAbout } from './route-in-grid.ts';
import { searchGrids } from './search.ts';

const SHIFTED = ['31467', '27700', '2056', '28992'];
const metresApart = (a, b) => Math.hypot(...Object.values(eastNorth(a, b)));
const degreesApart = (a, b) => Math.abs(((a - b + 540) % 360) - 180);

test.each(referenceRows('grids'))('EPSG:$epsg lands, turns, scales and comes back', async (row) => {
  const [x, y, lat, lon, north, scale] = Object.values(row).slice(1).map(Number);
  const crs = `EPSG:${row.epsg}`;
  const { notes, ...scene } = await open(`x,y,heading\n${x},${y},90\n${x},${y + 100},30`, { crs, radius: 5 });
  expect(metresApart(scene.origin, { lat, lon })).toBeLessThan(SHIFTED.includes(row.epsg) ? 1 : 0.01);
  expect(degreesApart(scene.waypoints[0].headingDeg, 90 - north)).toBeLessThan(0.001);
  expect(Math.hypot(scene.waypoints[1].x, scene.waypoints[1].y) / 100 / scale).toBeCloseTo(1, 4);
  expect([scene.turningRadius, scene.unit]).toEqual([5, 'm']);
  expect([/good to about/.test(notes), /outside|hundreds/.test(notes)]).toEqual([
    SHIFTED.includes(row.epsg),
    false,
  ]);

  const { text } = await writeRoute('csv', scene, await solve(scene), { crs, step: 20 });
  const poses = text
    .trim()
    .split('\n')
    .map((line) => line.split(',').slice(1, 4).map(Number));
  const near = (values) => values.map((value) => expect.closeTo(value, 3));
  expect([poses[1], poses.at(-1)]).toEqual([near([x, y, 90]), near([x, y + 100, 30])]);
});

// By PROJ. The first counts west and south, and proj4-list has the others 78 m and 299 m off.
test.each([
  ['2046', 53858.5, 2535220.47, -22.915, 14.475],
  ['3167', 22658.0664, 21803.2865, 3.965, 102.095],
  ['6991', 193346.09, 585940.48, 31.365, 34.93],
  ['31251', 26674.95, 227959.91, 47.19, 10.685],
])('EPSG:%s lands too', async (crs, x, y, lat, lon) => {
  const { origin, waypoints } = await open(`x,y,heading\n${x},${y},0\n${x + 50},${y},0`, { crs });
  expect(metresApart(origin, { lat, lon })).toBeLessThan(3);
  const direction = (Math.atan2(waypoints[1].y, waypoints[1].x) * 180) / Math.PI;
  expect(degreesApart(waypoints[0].headingDeg, direction)).toBeLessThan(0.01);
});

const BRITISH = 'x,y\n549864.85,261581.83';
const CAMBRIDGE = { lat: 52.232042421, lon: 0.193023837 };
const PRJ =
  'PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]';
const PROJ = '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy';

test.each([
  '27700',
  ' epsg:27700\n',
  'urn:ogc:def:crs:EPSG::27700',
  'urn:ogc:def:crs:EPSG:6.6:27700',
  'http://www.opengis.net/def/crs/EPSG/0/27700',
  '+init=epsg:27700',
  `${PROJ} +towgs84=446.448,-125.157,542.06,0.15,0.247,0.842,-20.489 +type=crs`,
  `\uFEFF${PRJ}\r\n`,
  PRJ.replaceAll('],', '],\r\n    '),
  PRJ.replace('D_OSGB_1936', 'Other').replace(/\]$/, ',AUTHORITY["EPSG","27700"]]'),
])('way %# to name the British grid', async (crs) => {
  expect(metresApart((await open(BRITISH, { crs })).origin, CAMBRIDGE)).toBeLessThan(1);
});

test('a definition without the shift that its datum needs says so', async () => {
  expect((await open(BRITISH, { crs: PROJ })).notes).toMatch(/off by hundreds of metres/);
});

test.each([
  ['EPSG:99999', /EPSG:99999 is unknown/],
  ['british', /Did you mean EPSG:27700/],
  ['', /is unknown/],
  ['+proj=nothing', /cannot be read/],
  ['PROJCS["cut', /cannot be read/],
  ['EPSG:4978', /centre of the Earth/],
])('the grid "%s" is refused, even beside a file in degrees', async (crs, cause) => {
  for (const text of [BRITISH, 'lat,lon\n50,4'])
    expect(await refusal(text, { crs })).toEqual({ option: 'crs', message: expect.stringMatching(cause) });
});

test.each(referenceRows('grids').filter(({ epsg }) => !['6677', '27700'].includes(epsg)))(
  'a swap in EPSG:$epsg is suspected',
  async ({ epsg, easting, northing }) => {
    const { failure, reading } = await load(`x,y\n${northing},${easting}`, { crs: epsg });
    const said = failure?.message ?? reading.notices.map(({ message }) => message).join();
    // Web Mercator's area is the world.
    expect(/swapped/.test(said)).toBe(epsg !== '3857');
  },
);

test('a swap is suspected by the scale where the area is unknown', async () => {
  expect((await open('5256044,471628', { crs: '+proj=utm +zone=32 +datum=WGS84' })).notes).toMatch(
    /may be swapped/,
  );
});

describe('files', () => {
  const geoJson = (code, ...positions) =>
    JSON.stringify({
      type: 'MultiPoint',
      crs: { properties: { name: `urn:ogc:def:crs:EPSG::${code}` } },
      coordinates: positions,
    });

  test('a projected file stays a plane, and offers its grid', async () => {
    const text = geoJson(27700, [549864.85, 261581.83]);
    const { scene, reading } = await load(text);
    expect([scene.waypoints, scene.origin, reading.offeredCrs]).toEqual([
      [{ x: 549864.85, y: 261581.83 }],
      undefined,
      'EPSG:27700',
    ]);
    expect(metresApart((await open(text, { crs: reading.offeredCrs })).origin, CAMBRIDGE)).toBeLessThan(1);
    expect((await load(BRITISH)).reading.notices).toMatchObject([{ option: 'crs' }]);
    expect((await open(text, { crs: '29902' })).notes).toMatch(/names EPSG:27700/);
  });

  test('one bad coordinate in a grid of the 4000s is found as such', async () => {
    const { message } = await refusal(geoJson(4647, [32492847, 5884237], [32492850, 'n/a']));
    expect(message).toMatch(/coordinates\[1\], "y": "n\/a" is not a finite number/);
  });

  test('a bearing counts from grid north, a bare width turns too, and kilometres are converted', async () => {
    const { waypoints, origin } = await open(
      'x (km),y (km),bearing,fov\n152.05742,6844.79187,0,\n152.05742,6844.79187,,20',
      { crs: '2154' },
    );
    expect(waypoints.map(({ headingDeg }) => headingDeg)).toEqual(
      [95.3869, 5.3869].map((deg) => expect.closeTo(deg, 3)),
    );
    expect(metresApart(origin, { lat: 48.471393959, lon: -4.423966811 })).toBeLessThan(0.01);
  });

  test("a scene in feet takes its zones along, and the options' lengths are metres", async () => {
    const [x, y] = [1035013.84, 226409.21];
    const inFeet = {
      turningRadius: 10,
      cuspCost: 10,
      obstacles: [{ circle: { x, y: y + 100, radius: 20 } }],
      waypoints: [{ x, y }],
    };
    const scene = await open(JSON.stringify(inFeet), { crs: '2263', radius: undefined, clearance: 2 });
    const { circle } = scene.obstacles[0];
    expect([scene.turningRadius, scene.cuspCost, scene.clearance, circle.y, circle.radius]).toEqual(
      [3.048, 3.048, 2, 30.48, 6.096].map((metres) => expect.closeTo(metres, 3)),
    );
  });

  test('zones go by their own grid, or else by that of the waypoints', async () => {
    const ring = (x, y) => [
      [x, y],
      [x + 5, y],
      [x, y + 5],
    ];
    const own = JSON.stringify({
      type: 'Polygon',
      crs: { properties: { name: 'EPSG:27700' } },
      coordinates: [ring(549864.85, 261581.83)],
    });
    const bare = `POLYGON((${ring(549864.85, 261581.83).map((corner) => corner.join(' '))}))`;
    const inDegrees = `lat,lon\n${CAMBRIDGE.lat},${CAMBRIDGE.lon}`;
    for (const [zones, crs] of [[own], [own, '2154'], [bare, '27700'], [`SRID=27700;${bare}`]]) {
      const { obstacles } = await open(inDegrees, { zones: [fileOf(zones)], crs });
      expect(Math.hypot(...obstacles[0].polygon[0])).toBeLessThan(1);
    }
    expect((await refusal(inDegrees, { zones: [fileOf(bare)] })).option).toBe('crs');
    expect((await open(BRITISH, { zones: [fileOf(own)] })).obstacles[0].polygon[0]).toEqual([
      549864.85, 261581.83,
    ]);
  });
});

test.each([
  ['british', 27700],
  ['Lambert-93', 2154],
  ['etrs89 utm32n', 25832],
  ['netherlands', 28992],
  ['LV95', 2056],
  ['gda2020 mga 55', 7855],
  ['EPSG:2263', 2263],
  ['web mercator', 3857],
])('a search for "%s" finds its grid first', (query, code) =>
  expect(searchGrids(query)[0].code).toBe(`EPSG:${code}`),
);

test.each([
  ['27700', '451262.80,206492.45', 'easting (EPSG:27700)'],
  ['2263', '1035013.84,226409.21', 'easting (EPSG:2263)'],
  ['2046', '53858.5,2535220.47', 'x (EPSG:2046)'],
])('a table from EPSG:%s is written back with its names, figures and grid', async (crs, point, title) => {
  const { notes, ...scene } = await open(`Point,Easting,Northing,Bearing\nP1,${point},30`, { crs });
  const axes = gridAxes((await gridAbout(crs, scene.origin)).grid, scene.origin);
  const text = waypointsToCsv(scene, axes);
  const [titles, row] = text.split('\n').map((line) => line.split(','));
  expect([titles[1], ...row.slice(0, 4)]).toEqual([
    title,
    'P1',
    ...point.split(',').map((n) => `${+n}`),
    '30',
  ]);
  expect((await load(text)).reading.offeredCrs).toBe(`EPSG:${crs}`);
  expect((await open(text, { crs })).waypoints).toEqual(scene.waypoints);
});
