import { describe, expect, test } from 'vitest';
import { solve } from '../../index.ts';
import { eastNorth, fileOf, load, open, refusal } from '../../testing/files.ts';
import { judgeGrid } from '../../testing/judge-grid.ts';
import SAMPLE from '../../testing/reference/listed-grids.json';
import { previewExport } from '../export-preview.ts';
import { readScene, writeRoute } from '../index.ts';

const metresApart = (a, b) => Math.hypot(...Object.values(eastNorth(a, b)), 1e5 * Math.trunc(a.lat - b.lat));
const sampleOf = (code) => SAMPLE.find((row) => row.code === `EPSG:${code}`);
const warningsOf = async (text, options) =>
  (await load(text, options)).reading.notices
    .flatMap(({ isGrave, message }) => (isGrave ? message : []))
    .join();
/** The dataset rates their shifts at 10 m or worse. */
const DOUBTFUL = /:(2062|3167)$/;

test.each(SAMPLE)(
  '$code lands where PROJ has it, by its code and by its .prj',
  async ({ code, truth, files }) => {
    expect(files.length).toBeGreaterThan(0);
    for (const crs of [code, ...files]) {
      const { outcome, metresOff } = await judgeGrid(crs, truth);
      expect([crs, outcome, metresOff < 0.25]).toEqual([
        crs,
        DOUBTFUL.test(code) ? 'warned' : 'within',
        true,
      ]);
    }
  },
);

describe('a .prj', () => {
  const { truth, files } = sampleOf(2100);
  const [greek] = files;
  const point = `x,y\n${truth.x},${truth.y}`;

  test('with a doubtful projection warns, even where it has a shift of its own', async () => {
    const crs = greek
      .replace('Transverse_Mercator', 'Lambert_Conic_Near_Conformal')
      .replace(/(Latitude_Of_Origin",)[\d.]+/i, '$138')
      .replace(/SPHEROID\[.*?\]/, '$&,TOWGS84[-200,75,247]');
    expect(await warningsOf('x,y\n500000,0', { crs })).toMatch(/taken for a conformal one/);
  });

  test('is matched to its listed grid whatever its name, and the note gives the accuracy', async () => {
    const { notes } = await open(point, { crs: greek.replace('Greek_Grid', 'unnamed') });
    expect(notes).toMatch(/EPSG:2100 .* was shifted .* good to about 1 m/);
  });

  test("with figures of its own keeps them, and still gets its datum's shift", async () => {
    const crs = greek.replace('500000.0', '400000.0');
    const { outcome, said } = await judgeGrid(crs, { ...truth, x: truth.x - 100_000 });
    expect([outcome, /EPSG:2100/.test(said)]).toEqual(['within', false]);
  });

  test('is read with heights beside it, and with zeros for a shift', async () => {
    const heights = 'VERTCS["Piraeus",VDATUM["Piraeus"],UNIT["Foot",0.3048]]';
    const zeros = greek.replace('101]]', '101],TOWGS84[0,0,0,0,0,0,0]]');
    for (const crs of [`${greek},${heights}`, `COMPD_CS["both",${greek},${heights}]`, zeros])
      expect((await judgeGrid(crs, truth)).outcome).toBe('within');
  });

  test('with a shift of its own is obeyed', async () => {
    const crs = greek.replace('101]]', '101],TOWGS84[-199.87,74.79,346.62]]');
    const { metresOff, said } = await judgeGrid(crs, truth);
    expect(metresOff).toBeCloseTo(100 * Math.cos((truth.lat * Math.PI) / 180), 0);
    expect(said).toMatch(/the formula in its definition/);
  });

  test('counts west and south by a negative scale', async () => {
    const { truth, files } = sampleOf(2048);
    const crs = files[0].replace('_South_Orientated', '').replace(/(scale.factor[^"]*",)1/i, '$1-1');
    expect((await judgeGrid(crs, truth)).outcome).toBe('within');
  });

  test.each([
    ['an unknown datum on the ellipsoid of GPS', greek.replaceAll('GGRS_1987', 'Farm'), /no known shift/],
    ["a known datum's name on another ellipsoid", greek.replace('6378137.0', '6378388.0'), /no known shift/],
    [
      'an unchecked projection',
      greek.replace('Transverse_Mercator', 'Fast_Transverse_Mercator'),
      /none that Wedgeway has checked/,
    ],
    [
      'a PROJ string without a datum',
      '+proj=tmerc +lon_0=24 +k=0.9996 +x_0=500000 +ellps=GRS80',
      /no known shift/,
    ],
  ])('%s is a warning on the way in and on the way out', async (_, crs, doubt) => {
    const { scene, notes } = await readScene(fileOf(point), { crs, radius: 2 });
    const result = await solve(scene);
    const written = await writeRoute('csv', scene, result, { crs });
    const previewed = await previewExport('csv', scene, result, { crs });
    for (const said of [notes, written.warnings, previewed.warnings])
      expect(said).toContainEqual({ message: expect.stringMatching(doubt), option: 'crs', isGrave: true });
  });

  test('serves an export as its code does', async () => {
    const crs = sampleOf(31467).files[0];
    const { notes, ...scene } = await open('lat,lon\n48.78,9.18\n48.781,9.18', { crs });
    const { text, warnings } = await writeRoute('csv', scene, await solve(scene), { crs });
    const [x, y] = text.split('\n')[1].split(',').slice(1).map(Number);
    expect([Math.hypot(x - 3513304, y - 5404738) < 1, warnings]).toEqual([true, []]);
    expect(notes).toMatch(/good to about 3 m/);
  });
});

describe('a shift', () => {
  test('is that of the region, and one serves the whole site', async () => {
    // The box of Saxony's shift begins at 9.92° E, between these two.
    const { origin, waypoints, notes } = await open('x,y\n3564400,5650000\n3564900,5650000', {
      crs: '31467',
    });
    expect([origin.lon < 9.92, origin.lon > 9.915]).toEqual([true, true]);
    expect(Math.hypot(waypoints[1].x, waypoints[1].y)).toBeCloseTo(500, 1);
    expect(notes).toMatch(/about 3 m/);
    expect((await open('x,y\n3564900,5650000', { crs: '31467' })).notes).toMatch(/about 2 m/);
  });

  test.each([
    ['24047', '600000,1500000', /another of its formulas differs here by \d{3}/],
    ['21419', '19500000,3000000', /for another region/],
    ['26720', '500000,5000000', /10 m or more/],
    ['31700', '500000,400000', /does not say how well/],
    ['31300', '251763.20,153034.13', /750 m/],
  ])('of EPSG:%s is a warning', async (crs, point, doubt) => {
    expect(await warningsOf(`x,y\n${point}`, { crs })).toMatch(doubt);
  });
});

test("EPSG:31300 has its turn, as in the dataset's worked example", async () => {
  const [old, current] = await Promise.all(
    ['31300', '31370'].map((crs) => open('x,y\n251763.20,153034.13', { crs })),
  );
  expect(metresApart(old.origin, current.origin)).toBeLessThan(1);
});

test('a wrong grid is blamed, and not the order of the axes', async () => {
  expect(await warningsOf('x,y\n451210,206480', { crs: '2154' })).toMatch(
    /far outside .* The grid is probably another\.$/,
  );
  expect(await warningsOf('x,y\n1043000,743000', { crs: '5513' })).toMatch(/x must be the westing/);
  expect((await refusal('x,y\n1e9,1e9', { crs: '27700' })).message).toMatch(/probably another/);
});

describe('degrees on an old datum', () => {
  const TOKYO = { lat: 35.703235, lon: 139.696771 };
  const geoJson = (code, type, coordinates) =>
    JSON.stringify({ type, coordinates, crs: { properties: { name: `urn:ogc:def:crs:EPSG::${code}` } } });

  test.each([
    [geoJson(4301, 'Point', [139.7, 35.7]), undefined],
    [geoJson(4301, 'Point', [139.7, 35.7]), 'EPSG:4301'],
    ['lat,lon\n35.7,139.7', 'EPSG:4301'],
    ['x,y\n139.7,35.7', 'EPSG:4301'],
  ])('are shifted, way %#', async (text, crs) => {
    const { origin, notes } = await open(text, { crs });
    expect(metresApart(origin, TOKYO)).toBeLessThan(0.2);
    expect(notes).toMatch(/good to about 9 m/);
    expect(notes).not.toMatch(/needed no grid/);
  });

  test('are shifted in a file of zones', async () => {
    const zones = [
      fileOf(
        geoJson(4301, 'Polygon', [
          [
            [139.7, 35.7],
            [139.701, 35.7],
            [139.7, 35.701],
          ],
        ]),
      ),
    ];
    const { obstacles } = await open(`lat,lon\n${TOKYO.lat},${TOKYO.lon}`, { zones });
    expect(Math.hypot(...obstacles[0].polygon[0])).toBeLessThan(0.2);
  });

  test('stay as they are on a new datum, in a GPX, and with a warning on an unknown one', async () => {
    const gpx = '<gpx><wpt lat="50" lon="4"/></gpx>';
    for (const [text, crs] of [
      [geoJson(4258, 'Point', [4, 50])],
      [gpx, '4301'],
      [geoJson(4000, 'Point', [4, 50])],
    ])
      expect((await open(text, { crs })).origin).toEqual({ lat: 50, lon: 4 });
    expect(await warningsOf(geoJson(4000, 'Point', [4, 50]))).toMatch(/hundreds of metres/);
  });
});
