import { expect, test } from 'vitest';
import { solve } from '../solver/solve.ts';
import { posesAlongDrive } from '../testing/planted-curves.ts';
import { writeRoute } from './index.ts';

/** Of a degree at the equator, to the east and to the north. */
const METRES = { lon: 111_319.49, lat: 110_574.28 };
const SPACING = 0.002;

const scene = {
  turningRadius: 1,
  steeringLength: 1,
  forwardOnly: true,
  unit: 'm',
  origin: { lat: 0, lon: 0 },
  waypoints: [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 4, y: 3, headingDeg: 0 },
    { x: 3, y: -2, headingDeg: 180 },
  ],
};
const result = await solve(scene);
const segments = result.legs.flatMap((leg) => leg.segments);
const driven = posesAlongDrive({ x: 0, y: 0, theta: 0 }, segments, SPACING);

const pairsIn = (text, pattern) => [...text.matchAll(pattern)].map(({ groups }) => groups);
const onEarth = ({ lon, lat }) => ({ x: lon * METRES.lon, y: lat * METRES.lat });
const rosPoses = (text) => pairsIn(text, /position: \{x: (?<x>[^,]+), y: (?<y>[^,]+)/g);
const POINTS_IN = {
  csv: (text) => pairsIn(text, /^[\d.]+,(?<x>[^,]+),(?<y>[^,]+)/gm),
  yaml: rosPoses,
  nav2: rosPoses,
  geojson: (text) =>
    pairsIn(text.split('LineString')[1], /\[(?<lon>[-\d.e]+),(?<lat>[-\d.e]+)\]/g).map(onEarth),
  gpx: (text) => pairsIn(text, /trkpt lat="(?<lat>.+?)" lon="(?<lon>.+?)"/g).map(onEarth),
  kml: (text) => pairsIn(text.split('<LineString')[1], /(?<lon>[-\d.]+),(?<lat>[-\d.]+)/g).map(onEarth),
  plan: (text) =>
    JSON.parse(text)
      .mission.items.filter(({ command }) => command === 16)
      .map(({ params }) => onEarth({ lat: params[4], lon: params[5] })),
  waypoints: (text) => pairsIn(text, /\t3\t16(\t\S+){4}\t(?<lat>\S+)\t(?<lon>\S+)/g).map(onEarth),
};

test.each(Object.keys(POINTS_IN))('%s follows the curves of a smooth route', async (format) => {
  const { text } = await writeRoute(format, scene, result, { step: 0.2 });
  const points = POINTS_IN[format](text);
  const curved = segments.reduce((sum, { curvature, length }) => sum + (curvature ? length : 0), 0);
  expect(curved).toBeGreaterThan(4);
  expect(points.length).toBeGreaterThan(curved / 0.2);
  // Nav2 is given a tail past the goal.
  for (const { x, y } of format === 'nav2' ? points.slice(0, result.length / 0.2) : points) {
    expect(driven.some((pose) => Math.abs(pose.x - x) < SPACING && Math.abs(pose.y - y) < SPACING)).toBe(
      true,
    );
  }
});

test("a table's curvature is the rate at which its heading changes", async () => {
  const { text } = await writeRoute('csv', scene, result, { step: 0.1 });
  const rows = text
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  rows.slice(1).forEach(([distance, , , headingDeg, curvature], index) => {
    const before = rows[index];
    const turn = ((curvature + before[4]) / 2) * (distance - before[0]);
    expect(Math.sin(((headingDeg - before[3]) * Math.PI) / 180 - turn)).toBeCloseTo(0, 9);
  });
});

test("a figure's caption tells smoothing's share of the gap", async () => {
  const { text } = await writeRoute('svg', scene, result);
  expect(text).toMatch(/Gap [\d.]+%, of which [\d.]+% is smoothing/);
  expect(text).toContain('Steering over 1 m');
});
