import { describe, expect, test } from 'vitest';
import { solve } from '../../index.ts';
import { eastNorth, fileOf, open, refusal } from '../../testing/files.ts';
import { readScene, writeRoute } from '../index.ts';
import { areaOf } from '../outlines/rings.ts';
import { hasRoom } from './has-room.ts';

const ORIGIN = { lat: 50, lon: 4 };
/** From metres east and north, good to a millimetre or two over this site. */
const degrees = ([x, y]) => [4 + x / 71_695.75, 50 + y / 111_229.06];
const latLon = (point, joint = ' ') => degrees(point).toReversed().join(joint);
const pairs = (text) => text.split(',').map((pair) => pair.trim().split(' ').map(Number));
const closed = (ring) => [...ring, ring[0]];
const box = (left, bottom, right, top) =>
  pairs(`${left} ${bottom}, ${right} ${bottom}, ${right} ${top}, ${left} ${top}`);
const near = (ring) => ring.map((corner) => corner.map((value) => expect.closeTo(value, 2)));
const sizeOf = (ring) => Math.abs(areaOf(ring));

const STOPS = `lat,lon\n${latLon([10, 30], ',')}\n${latLon([90, 30], ',')}`;
const FIELD = box(0, 0, 100, 60);
const ringOf = (ring) => closed(ring).map(degrees);
const feature = (type, coordinates, properties) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const polygon = (name, ...rings) => feature('Polygon', rings.map(ringOf), { name });
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const asBoundary = (content) => ({ origin: ORIGIN, boundary: fileOf(content) });
const asZones = (content, more) => ({ origin: ORIGIN, zones: [fileOf(content)], ...more });

describe('a flawed ring', () => {
  const bowTie = pairs('40 0, 60 20, 60 0, 40 20');

  test('of a zone covers all that it goes round, and one with no area is dropped', async () => {
    const { obstacles, notes } = await open(
      STOPS,
      asZones(collection(polygon('Shed', bowTie), polygon('Dust', pairs('1 1, 2 2')))),
    );
    expect(obstacles.map((zone) => [zone.name, sizeOf(zone.polygon)])).toEqual([
      ['Shed', expect.closeTo(200, 1)],
    ]);
    expect(notes).toMatch(
      /"Shed" \(features\[0\]\) crosses itself at \(4\.000697.*covers all.*Dropped 1 part with no area: "Dust"/s,
    );
  });

  test('of a boundary keeps its main part', async () => {
    const text = collection(polygon('', pairs('0 0, 100 0, 100 60, 0 60, 0.2 -0.3')));
    const { boundary, obstacles, notes } = await open(STOPS, { ...asBoundary(text), zones: [fileOf(text)] });
    expect([sizeOf(boundary), obstacles]).toEqual([expect.closeTo(6000 - 5.97, 0), undefined]);
    expect(notes).toMatch(/crosses itself.*main part/);
  });

  test("is no matter among a boundary's holes, which may overlap each other and the edge", async () => {
    const holes = [box(40, 20, 55, 35), box(50, 25, 65, 40), box(70, -2, 80, 10)];
    const { boundary, obstacles } = await open(STOPS, asBoundary(collection(polygon('', FIELD, ...holes))));
    expect([boundary, ...obstacles.map((zone) => zone.polygon)]).toEqual([FIELD, ...holes].map(near));
  });

  test('is refused if it is a tangle', async () => {
    const star = Array.from({ length: 2001 }, (_, at) => [Math.cos, Math.sin].map((f) => 50 * f(3 * at)));
    expect((await refusal(STOPS, asZones(collection(polygon('Star', star))))).message).toMatch(
      /"Star".*too tangled/,
    );
  });

  test('is refused as soon as its mending passes the limit of vertices', async () => {
    const bowTie = (_, at) =>
      polygon(
        '',
        pairs('0 0, 4 4, 4 0, 0 4').map(([x, y]) => [x + 9 * at, y + 200]),
      );
    const { message } = await refusal(STOPS, asZones(collection(...Array.from({ length: 6000 }, bowTie))));
    expect(message).toMatch(/flawed rings would have more than the limit of 50,000 vertices/);
  });
});

describe('the boundary', () => {
  test('is the smallest polygon that holds the waypoints, and only its vertices count', async () => {
    const forest = Array.from({ length: 50_001 }, (_, at) => [
      900 + 90 * Math.cos(at / 8000),
      90 * Math.sin(at / 8000),
    ]);
    const farm = [
      polygon('Forest', forest),
      polygon('Farm', box(-99, -9, 200, 99)),
      polygon('Paddock', FIELD),
      polygon('Pen', box(0, 0, 20, 40)),
    ];
    const { boundary, notes } = await open(STOPS, asBoundary(collection(...farm)));
    expect(boundary).toEqual(near(FIELD));
    expect(notes).toMatch(
      /4 polygons.*"Paddock".*every waypoint.*may cross "Pen" \(features\[3\]\), inside/s,
    );
  });

  test('has no part without area, even before there are waypoints', async () => {
    const parts = feature('MultiPolygon', [[ringOf(pairs('100 0, 101 0, 100 0'))], [ringOf(FIELD)]]);
    const empty = JSON.stringify({ origin: ORIGIN, waypoints: [] });
    expect((await open(empty, asBoundary(collection(parts)))).boundary).toEqual(near(FIELD));
  });

  const fence = [[50, 30], ...closed(FIELD)].map((corner) => latLon(corner)).join('\n');
  const track = ringOf(FIELD).map(([lon, lat]) => `<trkpt lat="${lat}" lon="${lon}"/>`);
  test.each([
    ['a fence with its return point', `#saved by APM Planner 1.3.80\n${fence}`],
    ['such a fence without a title', fence],
    [
      'a closed path',
      `<kml><Placemark><LineString><coordinates>${ringOf(FIELD).join(' ')}</coordinates></LineString></Placemark></kml>`,
    ],
    ['a track', `<gpx><wpt lat="50" lon="4"/><trk><trkseg>${track.join('')}</trkseg></trk></gpx>`],
    ['an open line', collection(feature('LineString', FIELD.map(degrees)))],
    [
      'a list of corners',
      `name;lat;lon\n${FIELD.map((corner) => `A;${latLon(corner, ';').replaceAll('.', ',')}`).join('\n')}`,
    ],
    ["AgOpenGPS's boundary", `$Boundary\nFalse\n4\n${FIELD.map((corner) => `${corner},1.57`).join('\n')}`],
  ])('may be %s', async (_, content) =>
    expect((await open(STOPS, asBoundary(content))).boundary).toEqual(near(FIELD)),
  );

  test("keeps AgOpenGPS's inner rings as zones", async () => {
    const rings = [FIELD, box(40, 20, 55, 35)];
    const text = `$Boundary\n${rings.map((ring) => `False\n4\n${ring.map((corner) => `${corner},0`).join('\n')}`).join('\n')}`;
    expect(await open(STOPS, asBoundary(text))).toMatchObject({
      boundary: FIELD,
      obstacles: [{ polygon: rings[1] }],
    });
  });

  test('is not made of points in no order', async () =>
    expect((await refusal(STOPS, asBoundary('x,y\n0,0\n100,60\n100,0\n0,60'))).message).toMatch(
      /in their order/,
    ));
});

describe('lines and points', () => {
  const site = collection(
    polygon('Barn', box(40, 45, 60, 55)),
    feature('LineString', pairs('75 5, 75 55').map(degrees), { name: 'Fence' }),
    feature('Point', degrees([25, 33]), { name: 'Oak', radius: 4 }),
    feature('Point', degrees([25, 50]), { name: 'Post' }),
    feature('Point', degrees([10, 30]), { name: 'Gate' }),
  );
  async function planned(more) {
    const { scene } = await readScene(fileOf(STOPS), asZones(site, { radius: 5, gap: 0.2, ...more }));
    const result = await solve(scene);
    const { warnings } = await writeRoute('csv', scene, result);
    return {
      scene,
      length: result.length,
      warning: warnings.find(({ option }) => option === 'linesAndPoints'),
    };
  }

  test('are skipped, with a warning of those that the route meets', async () => {
    const { scene, length, warning } = await planned();
    expect([scene.obstacles.length, length]).toEqual([1, expect.closeTo(80, 2)]);
    expect(warning.message).toMatch(/meets "Oak" \(features\[2\]\) and "Fence" \(features\[1\]\), which/);
  });

  test('are met by the body too', async () => {
    const posts = collection(
      polygon('Barn', box(40, 45, 60, 55)),
      feature('Point', degrees([50, 31]), { name: 'Post' }),
    );
    const met = async (width) =>
      (await planned({ zones: [fileOf(posts)], body: { front: 2, rear: 1, width } })).warning;
    expect([await met(1.8), (await met(2.2)).message]).toEqual([undefined, expect.stringMatching(/"Post"/)]);
  });

  test('are zones when asked for, but for the waypoints themselves', async () => {
    const { scene, length, warning } = await planned({ linesAndPoints: true });
    const sizes = scene.obstacles.map((zone) => [
      zone.name,
      zone.circle?.radius ?? Math.round(sizeOf(zone.polygon)),
    ]);
    expect([sizes, warning]).toEqual([
      [
        ['Barn', 200],
        ['Oak', 4],
        ['Post', 0.01],
        ['Fence', 1],
      ],
      undefined,
    ]);
    expect(length).toBeGreaterThan(Math.hypot(65, 25) + Math.hypot(15, 25));
  });

  test('may be a table of trees, or a fence that goes round the waypoints', async () => {
    const take = async (content) => (await open(STOPS, asZones(content, { linesAndPoints: true }))).obstacles;
    expect(await take('name,x,y,radius\nOak,25,30,4')).toEqual([
      { name: 'Oak', circle: { x: 25, y: 30, radius: 4 } },
    ]);
    const [{ holes }] = await take(collection(feature('LineString', ringOf(FIELD))));
    expect(sizeOf(holes[0])).toBeCloseTo(99.98 * 59.98, 0);
  });

  test('are no reason to refuse the polygons, if damaged', async () => {
    const text = collection(
      polygon('', box(40, 45, 60, 55)),
      feature('LineString', [
        [4, 500],
        ['x', 1],
      ]),
    );
    expect((await open(STOPS, asZones(text))).obstacles).toHaveLength(1);
  });
});

describe('one barn', () => {
  const barn = box(40, 20, 60, 40);
  const nodes = ringOf(barn).map(([lon, lat]) => ({ lat, lon }));
  const tags = { building: 'barn', name: 'NaN' };
  const overpass = (...elements) => JSON.stringify({ version: 0.6, generator: 'Overpass API', elements });
  const plain = collection(polygon('NaN', barn));
  const wkt = (corners) => `(${corners.map((corner) => corner.join(' '))})`;
  test.each([
    ['Overpass with geometry', overpass({ type: 'way', id: 1, tags, geometry: nodes })],
    [
      'Overpass with nodes',
      overpass(
        { type: 'way', id: 1, tags, nodes: [0, 1, 2, 3, 0] },
        ...nodes.map((node, id) => ({ type: 'node', id, ...node })),
      ),
    ],
    [
      'an Overpass relation',
      overpass({
        type: 'relation',
        id: 1,
        tags: { ...tags, type: 'multipolygon' },
        members: [nodes.slice(2).reverse(), nodes.slice(0, 3)].map((geometry) => ({
          type: 'way',
          role: 'outer',
          geometry,
        })),
      }),
    ],
    ['a script', `var barns = ${plain};\n`],
    ['GeoJSON with NaN', plain.replace('"name"', '"note":"a \\" b","height": NaN,"name"')],
    [
      'a MultiSurface',
      `wkt_geom\tname\nMultiSurface (CurvePolygon (CompoundCurve (${wkt(ringOf(barn).slice(0, 3))}, ${wkt(ringOf(barn).slice(2))})))\tNaN`,
    ],
  ])('is read from %s', async (_, content) =>
    expect((await open(STOPS, asZones(content))).obstacles).toEqual([{ name: 'NaN', polygon: near(barn) }]),
  );
});

test('a WKT polygon may have as many vertices as a scene', async () => {
  const ring = Array.from({ length: 50_000 }, (_, at) =>
    [Math.cos, Math.sin].map((f) => 900 + 90 * f(at / 7958)),
  );
  const text = `wkt;name\nPOLYGON ((${closed(ring).map((corner) => corner.join(' '))}));Lake`;
  const [zone] = (await open('0,0', { zones: [fileOf(text)] })).obstacles;
  expect([zone.name, zone.polygon.length]).toEqual(['Lake', 50_000]);
});

test('polygons are cut at the date line, and joined again', async () => {
  const origin = { lat: -16.8, lon: 180 };
  const obstacles = [
    { name: 'Reef', polygon: pairs('-5 5, 7 6, 5 15, -5 14'), holes: [box(-1, 8, 1, 10)] },
    { circle: { x: 1, y: -20, radius: 4 } },
  ];
  const scene = {
    origin,
    turningRadius: 2,
    waypoints: [
      { x: -30, y: 0 },
      { x: 30, y: 0 },
    ],
    boundary: box(-50, -50, 50, 50),
    obstacles,
  };
  const { text } = await writeRoute('geojson', scene, await solve(scene));
  const [, reef] = JSON.parse(text).features.filter(({ geometry }) => geometry.type === 'MultiPolygon');
  const parts = reef.geometry.coordinates.map(([ring]) => ring);
  expect(parts.map((ring) => [...new Set(ring.map(([lon]) => Math.round(lon)))])).toEqual([[180], [-180]]);
  const areas = parts.map((ring) =>
    areaOf(ring.map(([lon, lat]) => Object.values(eastNorth(origin, { lat, lon })))),
  );
  expect(areas[0] + areas[1]).toBeCloseTo(sizeOf(obstacles[0].polygon) - 4, 1);

  const back = await open(text, { origin, zones: [fileOf(text)] });
  const sorted = (ring) => ring.toSorted((a, b) => Math.round(a[0] - b[0]) || a[1] - b[1]);
  const ringsOf = ({ boundary, obstacles: [zone] }) => [boundary, zone.polygon, ...zone.holes].map(sorted);
  expect(ringsOf(back)).toEqual(ringsOf(scene).map(near));
  expect(back.obstacles[1].circle.radius).toBe(4);
});

test.each([
  [5000, 60, false],
  [5000, 50.3, false],
  [5000, 49.9, true],
])(
  'a wavy ring of %i vertices and radius 50 has room for a clearance of %d: %s',
  (length, clearance, room) => {
    const ring = Array.from({ length }, (_, at) =>
      [Math.cos, Math.sin].map((f) => (50 + (at % 2) / 10) * f((2 * Math.PI * at) / length)),
    );
    expect(hasRoom(ring, { clearance })).toBe(room);
  },
);

test('room is judged among the zones too', () => {
  const obstacles = [{ polygon: box(20, 20, 100, 60) }, { circle: { x: 0, y: 0, radius: 30 } }];
  expect([9.9, 11].map((clearance) => hasRoom(FIELD, { obstacles, clearance }))).toEqual([true, false]);
});
