import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Point } from '../geometry/path.ts';
import type { Ring, Site } from '../zones/zone.ts';
import { distanceToZones } from './check-clear.ts';
import { eastNorth } from './files.ts';

/** Checks the files that the three recipes of docs/site.md wrote into a folder, without the product's readers. */
export function checkJourneys(folder: string): void {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const pairsIn = (name: string, pattern: RegExp): Ring =>
    [...read(name).matchAll(pattern)].map(([, first, second]) => [Number(first), Number(second)]);

  const path = pairsIn('path.yaml', /position: \{x: (\S+), y: (\S+),/g);
  assert.deepEqual(path[0], [0, 0]);
  checkLines(
    path,
    { obstacles: [{ polygon: rectangle(1, 1, 5, 2) }], boundary: rectangle(-1, -1, 7, 4) },
    0.3,
  );

  const { mission, geoFence } = JSON.parse(read('mission.plan'));
  const items: { command: number; params: number[] }[] = mission.items;
  const inField = metresFrom(47.39, 8.54);
  const [[x, y]] = inField([[47.38998, 8.5404]]);
  const fence = {
    boundary: inField(rectangle(47.3898, 8.5398, 47.3903, 8.541)),
    obstacles: [{ circle: { x, y, radius: 8 } }],
  };
  checkLines(
    inField(items.filter(({ command }) => command === 16).map(({ params }) => [params[4], params[5]])),
    fence,
    2,
  );
  assert.deepEqual(
    geoFence.polygons[0].polygon.toSorted(),
    rectangle(47.3898, 8.5398, 47.3903, 8.541).sort(),
  );
  assert.deepEqual(geoFence.circles[0].circle, { center: [47.38998, 8.5404], radius: 8 });

  // Where PROJ puts the first peg.
  const fromPeg = metresFrom(52.232042421, 0.193023837);
  const track = fromPeg(pairsIn('route.gpx', /<trkpt lat="(\S+)" lon="([^"]+)"/g));
  assert(Math.hypot(...track[0]) < 0.01, 'The track starts away from the first peg');
  checkLines(track, { obstacles: [{ polygon: fromPeg(rectangle(52.232, 0.1934, 52.2321, 0.1935)) }] }, 1);
}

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
