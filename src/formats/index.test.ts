import { strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { validateScene } from '../scene/validate.ts';
import { solve } from '../solver/solve.ts';
import { open, waypointList } from '../testing/files.ts';
import { previewExport } from './export-preview.ts';
import { exportWarnings } from './export-warnings.ts';
import * as formats from './index.ts';
import { waypointsToCsv } from './sheets/write-csv.ts';

const { readScene, writeRoute } = formats;
const origin = { lat: 50, lon: 4 };
const file = (text: string) => ({ name: 'yard', bytes: strToU8(text) });
const lane = (length: number, more = {}) => ({
  turningRadius: 8,
  origin,
  waypoints: [0, length].map((x) => ({ x, y: 0, headingDeg: 0 })),
  ...more,
});
const written = async (format, scene, options?) => writeRoute(format, scene, await solve(scene), options);
const warned = async (format, scene, options?) =>
  (await written(format, scene, options)).warnings
    .map(({ message, option }) => `${message} [${option}]`)
    .join('\n');

test('the public names', () => {
  expect(Object.keys(formats).sort()).toEqual(['readScene', 'writeRoute']);
});

describe('readScene', () => {
  test('tells what it assumed, and of an option without effect', async () => {
    const { notes } = await readScene(file('0.5,0,1.2\n12,5,0.4'), { radius: 2, layer: 'lines' });
    expect(notes.slice(-2)).toEqual([
      { message: expect.stringMatching(/use --columns x,y,yaw\.$/), option: 'columns' },
      { message: '--layer has no effect on this file.', option: 'layer' },
    ]);
  });

  test.each([
    [{}, 'yard: This kind of file gives no turning radius. Use --radius R.'],
    [{ radius: 2, fov: 30 }, 'There is no option "fov". Did you mean "fovDeg"?'],
    [{ radius: 2, reverseFactor: 21 }, 'reverseFactor must be a number from 1 to 20, but is "21"'],
    [{ radius: 2, cuspCost: -1 }, 'cuspCost must be a finite length, 0 or more'],
    [{ radius: 2, thin: Number.NaN }, 'thin must be'],
    [{ radius: 2, origin: { lat: 91, lon: 0 } }, 'origin must be'],
    [{ radius: 2, k: 4, gap: 0.1 }, 'not both'],
  ])('rejects %j', async (options, message) => {
    await expect(readScene(file('x,y\n0,0'), options)).rejects.toThrow(message);
  });

  test('an option can take a price away again', async () => {
    const text = JSON.stringify(lane(5, { reverseFactor: 3, forwardOnly: true }));
    const { scene } = await readScene(file(text), { reverseFactor: 1, forwardOnly: false });
    expect(scene).toEqual(validateScene(lane(5)));
  });

  test('every length goes along into metres', async () => {
    const sized = (size: number) => {
      const triangle = (at: number, side: number) =>
        [
          [at, at],
          [at + side, at],
          [at, at + side],
        ].map((corner) => corner.map((value) => value * size));
      return {
        turningRadius: 2 * size,
        reverseFactor: 3,
        cuspCost: 4 * size,
        clearance: 0.5 * size,
        boundary: triangle(-9, 90),
        obstacles: [
          { polygon: triangle(5, 9), holes: [triangle(6, 1)], name: 'Pond' },
          { circle: { x: 20 * size, y: size, radius: 3 * size } },
        ],
        waypoints: [{ x: size, y: -size, headingDeg: 10 }],
      };
    };
    const { scene } = await readScene(file(JSON.stringify({ ...sized(1), unit: 'km' })), { origin });
    expect(scene).toEqual(validateScene({ ...sized(1000), unit: 'm', origin }));
  });
});

describe('writeRoute', () => {
  test('rejects what it cannot write', async () => {
    await expect(written('png', lane(5))).rejects.toThrow('"png" is no format');
    await expect(written('gpx', lane(5, { origin: undefined }))).rejects.toThrow('Use --origin LAT,LON.');
    await expect(writeRoute('csv', lane(5, { waypoints: [] }), await solve(lane(5)))).rejects.toThrow(
      'not of this scene',
    );
  });

  test.each(['geojson', 'gpx', 'kml', 'plan', 'waypoints'])(
    '%s warns beyond 50 km, in any unit',
    async (format) => {
      expect(await warned(format, lane(49_000))).toBe('');
      expect(await warned(format, lane(1200, { origin: undefined, unit: 'km' }), { origin })).toMatch(
        /1,200 km from the origin/,
      );
    },
  );

  test.each(['plan', 'waypoints', 'yaml'])(
    '%s leads from a start in reverse to the price',
    async (format) => {
      expect(await warned(format, lane(-6))).toMatch(
        /^The route starts in reverse, for 6\..*\[reverseFactor\]$/,
      );
      expect(await warned(format, lane(-6, { reverseFactor: 20 }))).toBe('');
    },
  );

  test('a mission counts its items', async () => {
    const circle = lane(-6, { forwardOnly: true });
    const { text, warnings } = await written('waypoints', circle, { step: 0.07 });
    const count = text.trim().split('\n').length - 1;
    expect(warnings).toEqual([{ message: expect.stringContaining(`has ${count} items`), option: 'step' }]);
    expect(await previewExport('waypoints', circle, await solve(circle), { step: 0.07 })).toMatchObject({
      itemCount: count,
      warnings,
    });
    expect(await warned('waypoints', circle, { step: 0.08 })).toBe('');
  });

  test('a mission that cannot reverse sets no gear', async () => {
    const { mission } = JSON.parse((await written('plan', lane(-6, { forwardOnly: true }))).text);
    expect(new Set(mission.items.map(({ command }) => command))).toEqual(new Set([16]));
  });

  test('a mission of plain waypoints loses nothing', async () => {
    const { scene } = await readScene(file(waypointList([16, 0, 0, 50.001], [16, 0, 0, 50.002])), {
      radius: 2,
      forwardOnly: true,
    });
    expect(await warned('plan', scene)).toBe('');
  });

  test.each([
    ['m', 1],
    ['ft', 0.3048],
    ['km', 1000],
  ])('a ROS path in %s has a pose every 25 cm', async (unit, metres) => {
    const { text, warnings } = await written(
      'yaml',
      lane(40 / metres, { origin: undefined, unit, turningRadius: 30 / metres }),
    );
    const xs = [...text.matchAll(/position: \{x: ([\d.]+)/g)].map(([, x]) => Number(x));
    expect([xs[1] <= 0.25, xs[1] > 0.2, warnings]).toEqual([true, true, []]);
  });

  test('a ROS path warns where Nav2 would not follow it', async () => {
    expect(await warned('yaml', lane(40), { step: 2 })).toMatch(/up to 2 m apart.*\[step\]/);
    expect(await warned('yaml', lane(40, { closed: true, forwardOnly: true }))).toMatch(
      /ends on its first pose.* nav2 writes it in \d parts/,
    );
    expect(await exportWarnings('yaml', lane(1e6), await solve(lane(1e6)))).toMatchObject([
      { option: 'step' },
    ]);
  });

  test('GeoJSON carries the cost, in metres', async () => {
    const scene = lane(-6, { origin: undefined, unit: 'ft', reverseFactor: 2 });
    const { properties } = JSON.parse((await written('geojson', scene, { origin })).text).features.at(-1);
    expect([properties.length, properties.cost]).toEqual([
      expect.closeTo(1.8288, 9),
      expect.closeTo(3.6576, 9),
    ]);
  });
});

test('the waypoints read back from their CSV', async () => {
  const waypoints = [
    { x: 101, y: 1e-7, name: '=A1; "x", y' },
    { x: 102, y: -0.125, headingDeg: 1.5708, fovDeg: 3, eitherWay: true, name: '# 2' },
    { x: 1234.567, y: 1.234, fovDeg: 20 },
  ];
  expect(await open(waypointsToCsv({ turningRadius: 2, unit: 'feet', waypoints }))).toMatchObject({
    unit: 'ft',
    notes: '',
  });
  expect((await open(waypointsToCsv({ turningRadius: 2, waypoints }))).waypoints).toEqual(waypoints);
});
