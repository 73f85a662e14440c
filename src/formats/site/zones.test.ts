import { describe, expect, test } from 'vitest';
import { validateScene } from '../../scene/validate.ts';
import { archive, eastNorth, fileOf, load, open, refusal, workbook } from '../../testing/files.ts';
import { addToScene } from '../load.ts';

const ORIGIN = { lat: 50, lon: 4 };
const STOPS = 'lat,lon\n50,4\n50,4.0002';
/** Longitude first, closed, and in ten-thousandths of a degree from the origin. */
const square = (from, to) =>
  [
    [from, from],
    [to, from],
    [to, to],
    [from, to],
    [from, from],
  ].map(([u, v]) => [4 + u / 1e4, 50 + v / 1e4]);
const inMetres = (ring) =>
  ring
    .slice(0, -1)
    .map(([lon, lat]) =>
      Object.values(eastNorth(ORIGIN, { lat, lon })).map((value) => expect.closeTo(value, 3)),
    );
const [BARN, YARD, FIELD] = [square(3, 9), square(5, 6), square(-10, 20)];

const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const kmlRing = (tag, ring) =>
  `<${tag}><LinearRing><coordinates>${ring.join(' ')}</coordinates></LinearRing></${tag}>`;
const KML = `<kml><Placemark><Polygon>${kmlRing('innerBoundaryIs', YARD)}${kmlRing('outerBoundaryIs', BARN)}</Polygon><name>&lt;b>Barn</name></Placemark></kml>`;
const wkt = (...rings) => `POLYGON (${rings.map((ring) => `(${ring.map((corner) => corner.join(' '))})`)})`;
const fence = (ring, inclusion) => ({
  inclusion,
  polygon: ring.slice(0, -1).map((corner) => corner.toReversed()),
});
const circle = (radius, inclusion) => ({ inclusion, circle: { center: [50, 4.0001], radius } });
const plan = (geoFence) =>
  JSON.stringify({
    fileType: 'Plan',
    mission: { items: [{ command: 16, frame: 3, params: [0, 0, 0, null, 50, 4, 0] }] },
    geoFence,
  });
const zones = (...contents) => ({ zones: contents.map((content) => fileOf(content, 'zones')) });

describe.each([
  [
    'GeoJSON',
    collection(
      feature('Point', [4, 50]),
      feature('MultiPolygon', [[BARN, YARD]], { id: 7, Name: '<b>Barn' }),
    ),
  ],
  ['KML', KML],
  ['KMZ', archive({ 'doc.kml': KML })],
  ['WKT', `id;name;x;y;geom\n7;<b>Barn;1;2;SRID=4326;${wkt(BARN, YARD)}`.replace(/SRID.*/, '"$&"')],
  ['bare WKT', `WKT,name\n"${wkt(BARN, YARD)}",<b>Barn`],
  [
    'a workbook',
    workbook({
      Stops: [
        ['x', 'y'],
        [1, 2],
      ],
      Zones: [
        ['name', 'WKT'],
        ['&lt;b>Barn', wkt(BARN, YARD)],
      ],
    }),
  ],
])('%s', (_, content) => {
  test('gives a zone with its hole and its name', async () => {
    const { obstacles, boundary } = await open(STOPS, zones(content));
    expect([obstacles, boundary]).toEqual([
      [{ name: '<b>Barn', polygon: inMetres(BARN), holes: [inMetres(YARD)] }],
      undefined,
    ]);
  });

  test('gives the boundary, whose hole is a zone', async () => {
    const { obstacles, boundary } = await open(STOPS, { boundary: fileOf(content) });
    expect([obstacles, boundary]).toEqual([[{ polygon: inMetres(YARD) }], inMetres(BARN)]);
  });
});

test("Mission Planner's polygon round the waypoints is suspected to be the boundary", async () => {
  const poly = `#saved by Mission Planner 1.3\r\n${FIELD.map(([lon, lat]) => `${lat} ${lon}`).join('\r\n')}`;
  const { scene, reading } = await load(STOPS, zones(poly));
  expect(scene.obstacles).toEqual([{ polygon: inMetres(FIELD) }]);
  expect(reading.notices.at(-1).option).toBe('boundary');
  const both = await open(STOPS, { ...zones(poly, poly), boundary: fileOf(poly) });
  expect([both.boundary, both.obstacles]).toEqual([inMetres(FIELD), undefined]);
});

describe('a geofence', () => {
  const text = plan({ polygons: [fence(BARN, false), fence(FIELD, true)], circles: [circle(2.5, false)] });

  test('is only offered, however broken, unless it is asked for', async () => {
    const { scene, reading } = await load(text);
    expect([scene.version, reading.siteInFile]).toEqual([1, { what: 'a geofence', mayBeBoundary: true }]);
    expect(reading.notices.at(-1).option).toBe('zones');
    expect((await open(plan({ polygons: [{ polygon: 5 }], circles: 'none' }))).waypoints).toHaveLength(1);
  });

  test('gives its exclusions and its inclusion', async () => {
    const { obstacles, boundary, notes } = await open(text, zones(text));
    expect(boundary).toEqual(inMetres(FIELD));
    expect(obstacles).toEqual([
      { polygon: inMetres(BARN) },
      { circle: { x: expect.closeTo(7.17, 2), y: expect.closeTo(0, 3), radius: 2.5 } },
    ]);
    expect(notes).not.toMatch(/also has/);
    expect((await open(text, { boundary: fileOf(text) })).obstacles).toBeUndefined();
    expect((await open(STOPS, zones(plan({ version: 1, polygon: fence(FIELD).polygon })))).boundary).toEqual(
      inMetres(FIELD),
    );
  });

  test('may be a list of items, as Mission Planner saves it', async () => {
    const items = [...FIELD.slice(1).map(([lon, lat]) => [5001, 4, lat, lon]), [5004, 2.5, 50, 4.0001]];
    const list = (rows) =>
      `QGC WPL 110\n${rows.map(([command, size, lat, lon], index) => [index, 0, 3, command, size, 0, 0, 0, lat, lon, 0, 1].join('\t')).join('\n')}`;
    const { boundary, obstacles } = await open(STOPS, zones(list(items)));
    expect([boundary, obstacles[0].circle.radius]).toEqual([inMetres([...FIELD.slice(1), 0]), 2.5]);
    expect((await refusal(STOPS, zones(list(items.slice(1))))).message).toMatch(
      /line 2: .* 3 of its "4" vertices/,
    );
  });

  test('keeps the smallest inclusion that holds the waypoints, and a polygon inside a circle', async () => {
    const fences = plan({ polygons: [fence(FIELD, true), fence(YARD, true)], circles: [circle(30, true)] });
    const { boundary, notes } = await open(STOPS, zones(fences));
    for (const [x, y] of boundary) expect(Math.hypot(x - 7.1696, y)).toBeCloseTo(30, 3);
    expect(notes).toMatch(
      /only one boundary is kept: geoFence.circles\[0\].*ignores geoFence.polygons\[0\] and geoFence.polygons\[1\]/,
    );
  });
});

describe('planes and the Earth', () => {
  const geoJson = collection(feature('Polygon', [BARN]));
  const inPlane = 'POLYGON ((10 10, 20 10, 20 20))';

  test('where only one file is on the Earth, the origin is asked for', async () => {
    expect((await refusal('0,0', zones(geoJson))).option).toBe('origin');
    expect((await refusal(STOPS, zones(inPlane))).option).toBe('origin');
    expect((await refusal('0,0', zones(wkt(BARN)))).option).toBe('coordinates');
    expect((await open('0,0', { ...zones(geoJson), origin: ORIGIN })).obstacles[0].polygon).toEqual(
      inMetres(BARN),
    );
    expect((await open(STOPS, { ...zones(inPlane), origin: ORIGIN })).obstacles[0].polygon[0]).toEqual([
      10, 10,
    ]);
  });

  test("GeoJSON beyond the range of degrees shares the scene's plane", async () => {
    const corners = [
      [5, 5],
      [200, 5],
      [200, 9],
    ];
    expect((await open('0,0', zones(collection(feature('Polygon', [corners]))))).obstacles).toEqual([
      { polygon: corners },
    ]);
  });

  test("a file without a unit shares the scene's, also on the way to metres", async () => {
    const inFeet = 'x (ft),y (ft)\n0,0';
    const firstX = async (options) => (await open(inFeet, options)).obstacles[0].polygon[0][0];
    expect(await firstX(zones(inPlane))).toBe(10);
    expect(await firstX({ ...zones(inPlane), origin: ORIGIN })).toBeCloseTo(3.048, 9);
    expect(await firstX(zones('{"unit":"yd","obstacles":[{"polygon":[[1,1],[2,1],[2,2]]}]}'))).toBeCloseTo(
      3,
      9,
    );
  });

  test('a scene about another origin is moved, and keeps its circle and names', async () => {
    const other = {
      origin: { lat: 50.001, lon: 4 },
      obstacles: [{ name: 'Oak', circle: { x: 0, y: 0, radius: 2 } }],
    };
    expect((await open(STOPS, zones(JSON.stringify(other)))).obstacles).toEqual([
      { name: 'Oak', circle: { x: 0, y: expect.closeTo(111.229, 2), radius: 2 } },
    ]);
  });

  test('an open scene keeps its place, and an empty one takes that of the file', async () => {
    const empty = validateScene({ turningRadius: 1, waypoints: [] });
    const { scene } = await addToScene(empty, zones(geoJson));
    expect(scene.origin).toEqual({ lon: BARN[0][0], lat: BARN[0][1] });
    expect((await addToScene({ ...empty, origin: ORIGIN }, zones(geoJson))).scene.origin).toEqual(ORIGIN);
    const moved = await addToScene(scene, { ...zones(inPlane), origin: ORIGIN });
    expect(moved.scene.origin).toEqual(scene.origin);
    expect(moved.scene.obstacles[1].polygon[0][1]).toBeCloseTo(10 - 33.369, 2);
  });

  test('zones with swapped degrees are found far away', async () => {
    const swapped = collection(feature('Polygon', [BARN.map((corner) => corner.toReversed())]));
    expect((await open(STOPS, zones(swapped))).notes).toMatch(/km from the waypoints.*swapped/);
  });
});

test('a sliver of room is room', async () => {
  const text = plan({ polygons: [fence(FIELD, true), fence(square(-9.9, 20), false)] });
  expect((await open(STOPS, { ...zones(text), clearance: 0.3 })).obstacles).toHaveLength(1);
});

test.each([
  [zones(collection(feature('LineString', BARN))), /^zones: It has no polygons, only 1 line\./],
  [zones(STOPS), /^zones: It has no polygons/],
  [zones(plan({ polygons: [] })), /no geofence/],
  [zones('{"waypoints":[]}'), /no zones/],
  [
    zones(collection(feature('Polygon', [[BARN[0], [4, null], BARN[1]]]))),
    /features\[0\], point 2: .* not a pair/,
  ],
  [
    zones(collection(feature('Polygon', [[BARN[0], [4, 500], BARN[1]]]))),
    /\(4, 500\) is no place in degrees/,
  ],
  [
    zones(collection(feature('Polygon', [Array.from({ length: 50_001 }, (_, at) => [at, 0])]))),
    /limit is 50,000/,
  ],
  [zones(plan({ polygons: [fence(BARN)] })), /"inclusion" is missing/],
  [zones(plan({ circles: [circle(0, true)] })), /radius is "0", which leaves no room/],
  [
    zones(plan({ polygons: [fence(BARN, true), fence(FIELD, false)] })),
    /^zones: The zones cover all .* no room/,
  ],
  [
    { ...zones(plan({ circles: [circle(10, true)] })), clearance: 11 },
    /boundary leaves no room at a clearance of 11 m/,
  ],
  [{ boundary: fileOf(plan({ polygons: [fence(BARN, false)] })) }, /no inclusion fence/],
  [
    { boundary: fileOf(collection(feature('Polygon', [BARN]), feature('Polygon', [YARD]))) },
    /2 polygons.*a boundary is one/,
  ],
])('bad zones %#', async (options, cause) => expect((await refusal(STOPS, options)).message).toMatch(cause));
