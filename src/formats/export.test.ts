import { gpx, kml } from '@tmcw/togeojson';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import type { FeatureCollection, LineString, Point as PointGeometry } from 'geojson';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import type { Point } from '../geometry/path.ts';
import type { Scene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { solve } from '../solver/solve.ts';
import { headingError } from '../testing/drive.ts';
import { eastNorth, open } from '../testing/files.ts';
import { EXPORT_FORMATS, type ExportFormat, exportRoute } from './export.ts';

const MILLIMETRE = 1e-3;
const origin = { lat: 59.91, lon: 179.9999 };
const NAMES = ['<b>&"\' ]]>', '=1+1', 'a: b, #c\nd;@e', 'Tür 🚜'];
const scene: Scene = {
  name: 'Yard <1>',
  origin,
  turningRadius: 4,
  waypoints: [
    { x: 0, y: 0, headingDeg: 90, name: NAMES[0] },
    { x: 0, y: -6, headingDeg: 90, name: NAMES[1] },
    { x: 2.5, y: -5, headingDeg: 100, fovDeg: 10, name: NAMES[2] },
    { x: 40, y: 25, name: NAMES[3] },
  ],
};
const result = await solve(scene);
const write = (format: ExportFormat): Promise<string> => exportRoute(format, scene, result, { step: 0.25 });

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const fromLonLat = ([lon, lat]: number[]): Point => eastNorth(origin, { lat, lon });
const parseXml = (text: string): ReturnType<DOMParser['parseFromString']> =>
  new DOMParser({ onError: onWarningStopParsing }).parseFromString(text, 'text/xml');

/** The line runs through each waypoint, has each cusp once, and is as long as the route, less its corners. */
function expectRoute(line: Point[], tolerance: number): void {
  for (const point of [...scene.waypoints, ...result.cusps]) {
    expect(line.filter((vertex) => distance(vertex, point) < tolerance)).toHaveLength(1);
  }
  const length = line.slice(1).reduce((sum, vertex, index) => sum + distance(vertex, line[index]), 0);
  expect(length / result.length).toBeCloseTo(1, 3);
}

/** The vertices at which the steps turn back, which is how Nav2 finds cusps. */
function turnsBack(line: Point[]): Point[] {
  return line
    .slice(1, -1)
    .filter(
      ({ x, y }, i) => (x - line[i].x) * (line[i + 2].x - x) + (y - line[i].y) * (line[i + 2].y - y) < 0,
    );
}

test('the scene under test starts in reverse, and has cusps', () => {
  expect([result.legs[0].segments[0].gear, result.cusps.length > 1]).toEqual(['reverse', true]);
});

describe('parsers that are not ours read back', () => {
  test.each<[ExportFormat, (text: string) => unknown]>([
    ['geojson', JSON.parse],
    ['gpx', (text) => gpx(parseXml(text))],
    ['kml', (text) => kml(parseXml(text))],
  ])('%s', async (format, parse) => {
    const { features } = parse(await write(format)) as FeatureCollection<PointGeometry | LineString>;
    const points = features.filter(({ geometry }) => geometry.type === 'Point');
    expect(points.map(({ properties }) => properties?.name)).toEqual(NAMES);
    points.forEach(({ geometry }, index) => {
      expect(distance(fromLonLat(geometry.coordinates as number[]), scene.waypoints[index])).toBeLessThan(
        MILLIMETRE,
      );
    });
    const lines = features.flatMap(({ geometry }) =>
      // The route crosses the date line, where GeoJSON's is cut. The points of the cuts are left out here.
      geometry.type === 'MultiLineString'
        ? [geometry.coordinates.flat().filter(([lon]) => Math.abs(lon) !== 180)]
        : geometry.type === 'LineString'
          ? [geometry.coordinates]
          : [],
    );
    expect(lines).toHaveLength(1);
    expectRoute(lines[0].map(fromLonLat), MILLIMETRE);
  });

  test('GeoJSON is cut at the date line, and still finds its cusps', async () => {
    const { geometry, properties } = JSON.parse(await write('geojson')).features.at(-1);
    const [east, west]: number[][][] = geometry.coordinates;
    expect([east.every(([lon]) => lon > 0), west.every(([lon]) => lon < 0)]).toEqual([true, true]);
    expect([east.at(-1), west[0][0]]).toEqual([[180, west[0][1]], -180]);
    const cusps = properties.cuspIndices.map((index: number) => fromLonLat([...east, ...west][index]));
    expect(cusps).toEqual(
      result.cusps.map(({ x, y }) => ({ x: expect.closeTo(x, 2), y: expect.closeTo(y, 2) })),
    );
  });

  test('CSV, in which no cell is a formula', async () => {
    type Line = Point & { cusp: boolean; gear: string; waypoint: string | null };
    const text = await write('csv');
    const { data, meta } = Papa.parse<Line>(text, {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    });
    expect(meta.fields).toEqual([
      'distance',
      'x',
      'y',
      'headingDeg',
      'curvature',
      'gear',
      'cusp',
      'waypoint',
    ]);
    expectRoute(data, 1e-9);
    expect(data.filter(({ cusp }) => cusp)).toEqual(turnsBack(data));
    expect(data.flatMap(({ waypoint }) => waypoint ?? [])).toEqual(NAMES.with(1, "'=1+1"));
  });

  test('nav_msgs/Path, with every coordinate a float to ROS', async () => {
    type Stamped = { header: object; pose: { position: Point; orientation: { z: number; w: number } } };
    const text = await write('yaml');
    const { header, poses } = parseYaml(text) as { header: object; poses: Stamped[] };
    expect([header, poses[0].header]).toEqual(
      Array(2).fill({ stamp: { sec: 0, nanosec: 0 }, frame_id: 'map' }),
    );
    expect(text.match(/[xyzw]: [^,}]+/g)?.filter((field) => !/: -?\d+\.\d+$/.test(field))).toEqual([]);
    const line = poses.map(({ pose }) => pose.position);
    expectRoute(line, 1e-9);
    expect(turnsBack(line)).toMatchObject(
      result.cusps.map(({ x, y }) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) })),
    );
    // The car leaves southward in reverse, and its nose still points north.
    const { z, w } = poses[1].pose.orientation;
    expect(2 * Math.atan2(z, w)).toBeCloseTo(Math.PI / 2, 9);
  });
});

describe('a rover mission', () => {
  type Item = { command: number; params: number[] };
  const readers: [ExportFormat, (text: string) => Item[]][] = [
    ['plan', (text) => JSON.parse(text).mission.items],
    [
      'waypoints',
      (text) =>
        text
          .trim()
          .split('\n')
          .slice(2)
          .map((line) => line.split('\t').map(Number))
          .map((cells) => ({ command: cells[3], params: cells.slice(4, 11) })),
    ],
  ];

  test.each(readers)(
    'as %s holds at each cusp, and sets the gear that each step needs',
    async (format, read) => {
      const items = read(await write(format));
      const placeOf = ({ params }: Item): Point => fromLonLat([params[5], params[4]]);
      const stops = items.filter(({ command }) => command === 16);
      expectRoute(stops.map(placeOf), MILLIMETRE);
      const holds = stops.filter(({ params }) => params[0] >= 1);
      expect(holds.map(placeOf)).toEqual(turnsBack(stops.map(placeOf)));
      expect(items.filter((_, index) => items[index + 1]?.command === 194)).toEqual(holds);

      expect(items[0].command).toBe(194);
      let isReverse = false;
      let previous: Point | undefined;
      for (const item of items) {
        if (item.command === 194) isReverse = item.params[0] === 1;
        if (item.command !== 16) continue;
        const [here, bearing] = [placeOf(item), (item.params[3] * Math.PI) / 180];
        if (previous) {
          const ahead = (here.x - previous.x) * Math.sin(bearing) + (here.y - previous.y) * Math.cos(bearing);
          expect(ahead < 0).toBe(isReverse);
        }
        previous = here;
      }
    },
  );

  test('has the keys that QGroundControl requires', async () => {
    expect(JSON.parse(await write('plan'))).toMatchObject({
      fileType: 'Plan',
      version: 1,
      groundStation: expect.any(String),
      geoFence: { version: 2, circles: [], polygons: [] },
      rallyPoints: { version: 2, points: [] },
      mission: {
        version: 2,
        firmwareType: 3,
        vehicleType: 10,
        plannedHomePosition: [origin.lat, origin.lon, 0],
      },
    });
  });

  test('as a waypoint list has 12 numbered columns, with home first', async () => {
    const [header, ...lines] = (await write('waypoints')).trim().split('\n');
    expect(header).toBe('QGC WPL 110');
    expect(lines[0]).toMatch(/^0\t1\t0\t16\t/);
    expect(lines.map((line) => [line.split('\t').length, Number.parseInt(line, 10)])).toEqual(
      lines.map((_, index) => [12, index]),
    );
  });
});

describe('a round trip', () => {
  test.each(['scene', 'svg'] as const)('through %s keeps the whole scene', async (format) => {
    expect(await open(await write(format), { radius: undefined })).toEqual({
      ...validateScene(scene),
      notes: '',
    });
  });

  test.each(['geojson', 'gpx', 'kml'] as const)('through %s keeps names and places', async (format) => {
    const { name, waypoints } = await open(await write(format), { origin });
    expect([name, waypoints.map((waypoint) => waypoint.name)]).toEqual([scene.name, NAMES]);
    waypoints.forEach((waypoint, index) => {
      expect(distance(waypoint, scene.waypoints[index])).toBeLessThan(MILLIMETRE);
      if (format !== 'gpx') expect(waypoint.headingDeg).toBeCloseTo(result.headingsDeg[index], 5);
    });
  });

  test.each(['csv', 'yaml', 'plan', 'waypoints'] as const)(
    'through %s keeps the poses of the route',
    async (format) => {
      const { waypoints } = await open(await write(format), { origin });
      expectRoute(waypoints, MILLIMETRE);
      for (const cusp of result.cusps) {
        const found = waypoints.find((waypoint) => distance(waypoint, cusp) < MILLIMETRE);
        expect(
          headingError(
            ((found?.headingDeg ?? Number.NaN) * Math.PI) / 180,
            (cusp.headingDeg * Math.PI) / 180,
          ),
        ).toBeLessThan(1e-7);
      }
      if (format === 'csv') expect(waypoints.flatMap(({ name }) => name ?? [])).toEqual(NAMES);
    },
  );
});

describe('odd scenes', () => {
  const formats = Object.keys(EXPORT_FORMATS).filter(
    (format) => !['result', 'nav2'].includes(format),
  ) as ExportFormat[];

  test.each(formats)('a lone waypoint with control characters in its name survives %s', async (format) => {
    const lone = { ...scene, waypoints: [{ x: 3, y: 4, name: 'a\x1b[2J\0\ud800' }] };
    const text = await exportRoute(format, lone, await solve(lone));
    expect(text).not.toContain('\x1b');
    expect((await open(text, { origin })).waypoints).toMatchObject([
      { x: expect.closeTo(3, 2), y: expect.closeTo(4, 2) },
    ]);
  });

  test('a scene without an origin asks for one, and its feet become metres', async () => {
    const inFeet = { ...scene, origin: undefined, unit: 'ft' };
    await expect(exportRoute('gpx', inFeet, result)).rejects.toMatchObject({ option: 'origin' });
    for (const format of ['gpx', 'yaml'] as const) {
      const { waypoints } = await open(await exportRoute(format, inFeet, result, { origin }), { origin });
      expect(waypoints.at(-1)?.x).toBeCloseTo(40 * 0.3048, 2);
    }
  });

  test('a step that is too fine is refused', async () => {
    await expect(exportRoute('csv', scene, result, { step: 1e-9 })).rejects.toThrow(/limit/);
    await expect(exportRoute('plan', scene, result, { step: 1e-9 })).rejects.toThrow(/limit/);
  });
});
