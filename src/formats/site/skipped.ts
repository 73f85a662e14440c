/** The lines and points of a file of zones that did not become zones. The route may run right through them. */
import { reachOf } from '../../geometry/body.ts';
import type { Leg, Result } from '../../result/result.ts';
import { toPose } from '../../result/route-pieces.ts';
import type { Scene } from '../../scene/scene.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { Note } from '../common/options.ts';
import { listed, quote } from '../common/wording.ts';
import { boundsOf } from '../outlines/rings.ts';

type SkippedMark = { place: string; zone: Zone };

/** Those of one file. There can be a forest of them, so they are placed only once there is a route. */
export type Skipped = () => SkippedMark[];

const MAX_NAMED = 4;

/** A scene has no place for them, so they are remembered beside its outlines, for as long as one of those stays. */
const skippedBeside = new WeakMap<object, Skipped[]>();

const outlinesOf = ({ obstacles = [], boundary }: Scene): object[] =>
  boundary ? [boundary, ...obstacles] : obstacles;

export function rememberSkipped(scene: Scene, skipped: Skipped[]): void {
  if (skipped.length > 0) for (const outline of outlinesOf(scene)) skippedBeside.set(outline, skipped);
}

export const skippedIn = (scene: Scene): Skipped[] =>
  [...new Set(outlinesOf(scene).map((outline) => skippedBeside.get(outline)))].flatMap((each) => each ?? []);

/** A warning, if the route comes within the clearance of any. */
export function skippedWarnings(scene: Scene, { legs, turningRadius: radius }: Result): Note[] {
  const met: string[] = [];
  const search = (among: SkippedMark[]): void => {
    if (among.length === 0 || met.length > MAX_NAMED) return;
    const site = { obstacles: among.map(asObstacle), clearance: scene.clearance, body: scene.body };
    const space = new FreeSpace(site, radius, scene.waypoints[0]);
    if (legs.every(({ start, segments }) => space.isClearPath({ start: toPose(start), segments, radius })))
      return;
    if (among.length === 1) met.push(titleOf(among[0]));
    else for (const half of [among.slice(0, among.length >> 1), among.slice(among.length >> 1)]) search(half);
  };
  const marks = skippedIn(scene).flatMap((ofFile) => ofFile());
  if (marks.length > 0 && legs.length > 0) search(marks.filter(nearnessTo(scene, legs)));
  if (met.length === 0) return [];
  const named = listed(met.length > MAX_NAMED ? [...met.slice(0, MAX_NAMED), 'more'] : met);
  return [
    {
      message: `The route meets ${named}, which ${met.length > 1 ? 'are no zones' : 'is no zone'}: lines and points were skipped.`,
      option: 'linesAndPoints',
      isGrave: true,
    },
  ];
}

/** A line is a polygon that runs out and back. */
const asObstacle = ({ zone }: SkippedMark): Zone =>
  'circle' in zone ? zone : { polygon: [...zone.polygon, ...zone.polygon.toReversed()] };

const titleOf = ({ place, zone }: SkippedMark): string =>
  zone.name ? `${quote(zone.name)} (${place})` : `the ${'circle' in zone ? 'point' : 'line'} at ${place}`;

/** Rules out the points beyond the route's reach. No leg gets further from its start than its length. */
function nearnessTo({ clearance = 0, body }: Scene, legs: Leg[]): (mark: SkippedMark) => boolean {
  const margin = clearance + (body ? reachOf(body) : 0);
  const [left, bottom, right, top] = boundsOf(
    legs.flatMap(
      ({ start: { x, y }, length }): Ring => [
        [x - length, y - length],
        [x + length, y + length],
      ],
    ),
  );
  return ({ zone }) => {
    if (!('circle' in zone)) return true;
    const { x, y, radius } = zone.circle;
    return Math.max(left - x, x - right, bottom - y, y - top) <= radius + margin;
  };
}
