import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Point } from '../geometry/path.ts';
import type { Ring, Site } from '../zones/zone.ts';
import { distanceToZones } from './check-clear.ts';
import { eastNorth } from './files.ts';

/** For each job of the guide, a check of the file that its commands wrote into a folder, without the product's readers. */
export const JOURNEYS: Record<string, (folder: string) => void> = {
  'docs/guide/nav2-robot.md': checkPath,
  'docs/guide/parking.md': checkParking,
  'docs/guide/rover.md': checkMission,
  'docs/guide/site.md': checkTrack,
};

function checkPath(folder: string): void {
  const path = pairsIn(read(folder, 'route.yaml'), /position: \{x: (\S+), y: (\S+),/g);
  assert.deepEqual(path[0], [0, 0]);
  const racks = [1, 3.4].map((bottom) => ({ polygon: rectangle(1.5, bottom, 7.5, bottom + 0.8) }));
  checkLines(path, { obstacles: racks, boundary: rectangle(-1.3, -1.3, 10.3, 6.3) }, 0.3);
}

/** The car's outline keeps its clearance at every pose, and it backs into the bay. */
function checkParking(folder: string): void {
  const site: Site = JSON.parse(read(folder, 'examples/car-park.json'));
  const [, ...rows] = read(folder, 'parking.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const outlines = rows.flatMap((row) => {
    const [, x, y, headingDeg] = row.map(Number);
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((headingDeg * Math.PI) / 180));
    const corners = rectangle(-0.9, -0.9, 3.6, 0.9);
    return [...corners, corners[0]].map(([ahead, left]): Ring[0] => [
      x + ahead * cos - left * sin,
      y + ahead * sin + left * cos,
    ]);
  });
  checkLines(outlines, site, 0.2);
  assert.match(rows[rows.length - 1].join(), /,reverse,.*Bay/);
}

function checkMission(folder: string): void {
  const { mission, geoFence } = JSON.parse(read(folder, 'mission.plan'));
  const items: { command: number; params: number[] }[] = mission.items;
  const inField = metresFrom(47.39, 8.54);
  const field = rectangle(47.3898, 8.5398, 47.3903, 8.541);
  const [[x, y]] = inField([[47.38998, 8.5404]]);
  checkLines(
    inField(items.filter(({ command }) => command === 16).map(({ params }) => [params[4], params[5]])),
    { boundary: inField(field), obstacles: [{ circle: { x, y, radius: 8 } }] },
    2.5,
  );
  assert.deepEqual(geoFence.polygons[0].polygon.toSorted(), field.toSorted());
  assert.deepEqual(geoFence.circles[0].circle, { center: [47.38998, 8.5404], radius: 8 });
}

function checkTrack(folder: string): void {
  // Where PROJ puts the first peg.
  const fromPeg = metresFrom(52.232042421, 0.193023837);
  const track = fromPeg(pairsIn(read(folder, 'route.gpx'), /<trkpt lat="(\S+)" lon="([^"]+)"/g));
  assert(Math.hypot(...track[0]) < 0.01, 'The track starts away from the first peg');
  checkLines(track, { obstacles: [{ polygon: fromPeg(rectangle(52.232, 0.1934, 52.2321, 0.1935)) }] }, 1);
}

const read = (folder: string, name: string): string => readFileSync(join(folder, name), 'utf8');

const pairsIn = (text: string, pattern: RegExp): Ring =>
  [...text.matchAll(pattern)].map(([, first, second]) => [Number(first), Number(second)]);

const rectangle = (left: number, bottom: number, right: number, top: number): Ring => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

const metresFrom =
  (lat: number, lon: number) =>
  (places: Ring): Ring =>
    places.map((place) => {
      const { x, y } = eastNorth({ lat, lon }, { lat: place[0], lon: place[1] });
      return [x, y];
    });

/** The lines through the points keep the clearance, to a centimetre, and a zone did shape them. */
function checkLines(points: Ring, site: Site, clearance: number): void {
  const along = points.slice(1).flatMap(([x, y], index) =>
    Array.from({ length: 50 }, (_, part): Point => {
      const [fromX, fromY] = points[index];
      return { x: fromX + ((x - fromX) * part) / 50, y: fromY + ((y - fromY) * part) / 50 };
    }),
  );
  const room = along.reduce(
    (least, point) => Math.min(least, distanceToZones(site, point)),
    Number.MAX_VALUE,
  );
  assert(
    room > clearance - 0.01 && room < 2 * clearance,
    `It keeps ${room} from the zones, for a clearance of ${clearance}`,
  );
}
