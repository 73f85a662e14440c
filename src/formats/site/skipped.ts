/** The lines and points of a file of zones that did not become zones. The route may run right through them. */
import type { Result } from '../../result/result.ts';
import { toPose } from '../../result/route-pieces.ts';
import type { Scene } from '../../scene/scene.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import type { Zone } from '../../zones/zone.ts';
import type { Note } from '../common/options.ts';
import { listed } from '../common/wording.ts';

export interface Skipped {
  title: string;
  /** A line is a polygon that runs out and back. */
  zone: Zone;
}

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
  const search = (among: Skipped[]): void => {
    if (among.length === 0 || met.length > MAX_NAMED) return;
    const site = { obstacles: among.map(({ zone }) => zone), clearance: scene.clearance, body: scene.body };
    const space = new FreeSpace(site, radius, scene.waypoints[0]);
    if (legs.every(({ start, segments }) => space.isClearPath({ start: toPose(start), segments, radius })))
      return;
    if (among.length === 1) met.push(among[0].title);
    else for (const half of [among.slice(0, among.length >> 1), among.slice(among.length >> 1)]) search(half);
  };
  search(skippedIn(scene));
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
