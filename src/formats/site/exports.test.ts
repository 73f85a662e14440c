import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { solve } from '../../index.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { eastNorth, fileOf, open } from '../../testing/files.ts';
import { generatedMap } from '../../testing/maps.ts';
import { readScene, writeRoute } from '../index.ts';
import { readMap } from '../occupancy/read-map.ts';

const origin = { lat: -33.8, lon: 151.2 };
const rectangle = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];
const SCENE = {
  origin,
  turningRadius: 5,
  clearance: 0.5,
  solver: { gap: 0.05 },
  boundary: rectangle(-10, -30, 70, 30),
  obstacles: [
    {
      name: '<Barn> & "yard"',
      polygon: rectangle(10, -25, 25, 12),
      holes: [rectangle(12, -5, 16, 0), rectangle(14, 3, 23, 9).reverse()],
    },
    { name: 'Oak', circle: { x: 40, y: 3, radius: 4.6 } },
  ],
  waypoints: [
    { x: 5, y: 0, headingDeg: 90 },
    { x: 30, y: 0, headingDeg: 270 },
    { x: 46, y: 5, headingDeg: 90 },
  ],
};
const result = await solve(SCENE);

async function readBack(format, scene) {
  const { text } = await writeRoute(format, scene, result);
  return open(text, { origin, zones: [fileOf(text)] });
}

describe.each(['geojson', 'kml', 'plan'])('%s', (format) => {
  test('takes the zones along, and they read back', async () => {
    const back = await readBack(format, SCENE);
    const random = seededRandom(1);
    for (let trial = 0; trial < 1000; trial++) {
      const point = { x: 90 * random() - 15, y: 70 * random() - 35 };
      expect(Math.max(0, distanceToZones(back, point))).toBeCloseTo(
        Math.max(0, distanceToZones(SCENE, point)),
        2,
      );
    }
    expect(back.obstacles.at(-1).circle.radius).toBe(4.6);
    if (format !== 'plan') expect(back.obstacles.map(({ name }) => name)).toEqual(['<Barn> & "yard"', 'Oak']);
  });

  test("a map's walls read back", async () => {
    const { obstacles, boundary } = await readMap(generatedMap('depot', 1));
    const back = await readBack(format, { ...SCENE, obstacles, boundary });
    expect(back.obstacles.length).toBeGreaterThanOrEqual(obstacles.length);
  });
});

/** The least distance from the zones along the lines between a plan's items. */
function roomOfMission(scene, text) {
  const points = JSON.parse(text)
    .mission.items.filter(({ command }) => command === 16)
    .map(({ params }) => eastNorth(origin, { lat: params[4], lon: params[5] }));
  const rooms = points.slice(1).flatMap((to, index) =>
    Array.from({ length: 100 }, (_, part) => {
      const [from, share] = [points[index], part / 100];
      return distanceToZones(scene, {
        x: from.x + share * (to.x - from.x),
        y: from.y + share * (to.y - from.y),
      });
    }),
  );
  return Math.min(...rooms);
}

const warningsOf = async (...args) =>
  (await writeRoute(...args)).warnings.map(({ message }) => message).join('\n');

test.each([undefined, 100])("a mission's lines keep the clearance at a step of %s", async (step) => {
  const { text, warnings } = await writeRoute('plan', SCENE, result, { step });
  expect(roomOfMission(SCENE, text)).toBeGreaterThan(0.498);
  expect(warnings.filter(({ option }) => option !== 'reverseFactor')).toMatchObject([
    { message: expect.stringContaining('FENCE_MARGIN') },
  ]);
  const blind = await writeRoute('plan', { ...SCENE, obstacles: [] }, result, { step });
  expect(roomOfMission(SCENE, blind.text)).toBeLessThan(0.45);
});

test('without a clearance, a mission that grazes a zone says by how much', async () => {
  const waypoints = [
    { x: 5, y: 0, headingDeg: 90 },
    { x: 15, y: 0, headingDeg: 270 },
  ];
  const uTurn = { origin, turningRadius: 5, forwardOnly: true, waypoints };
  const scene = { ...uTurn, obstacles: [{ circle: { x: 10, y: 0, radius: 5 } }] };
  expect(await warningsOf('plan', scene, await solve(uTurn))).toMatch(/up to 0.000\d+ into a zone/);
});

test('other exports warn of a coarse step, by as much as their lines lose', async () => {
  expect(await warningsOf('gpx', SCENE, result)).toBe('');
  const { text, warnings } = await writeRoute('csv', SCENE, result, { step: 3 });
  const items = text
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const rooms = items.slice(1).flatMap(([, x, y], index) =>
    Array.from({ length: 300 }, (_, part) =>
      distanceToZones(SCENE, {
        x: x + ((items[index][1] - x) * part) / 300,
        y: y + ((items[index][2] - y) * part) / 300,
      }),
    ),
  );
  expect(Number(/up to ([\d.]+) nearer/.exec(warnings[0].message)[1])).toBeCloseTo(
    0.5 - Math.min(...rooms),
    2,
  );
});

test('a mission warns where the fence is lost', async () => {
  expect(await warningsOf('waypoints', SCENE, result)).toMatch(/no place for the zones/);
  const { text } = await writeRoute('plan', SCENE, result);
  const { scene } = await readScene(fileOf(text), { radius: 5, gap: 0.1, thin: 20 });
  expect(await warningsOf('plan', scene, await solve(scene))).toMatch(/lacks the geofence/);
});
