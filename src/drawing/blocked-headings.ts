import { reachOf } from '../geometry/body.ts';
import type { Scene, Waypoint } from '../scene/scene.ts';
import type { HeadingRange } from '../zones/footprint.ts';
import { FreeSpace } from '../zones/free-space.ts';
import { hasZones } from '../zones/zone.ts';
import { type BlockedAt, wedgeArcs } from './wedge-shapes.ts';

/** Undefined where nothing can block a heading. Each waypoint is worked out when it is first drawn, and once. */
export function blockedHeadingsIn(scene: Omit<Scene, 'turningRadius'>): BlockedAt | undefined {
  if (!scene.body || !hasZones(scene) || scene.waypoints.length === 0) return undefined;
  const space = new FreeSpace(scene, reachOf(scene.body), scene.waypoints[0]);
  const known = new WeakMap<Waypoint, HeadingRange[]>();
  return (waypoint) => {
    const blocked = known.get(waypoint) ?? blockedAt(waypoint, space);
    known.set(waypoint, blocked);
    return blocked;
  };
}

function blockedAt(waypoint: Waypoint, space: FreeSpace): HeadingRange[] {
  const isShut = space.obstructionAt(waypoint) !== undefined;
  return wedgeArcs(waypoint, waypoint, 1).flatMap(({ from, sweep }): HeadingRange[] => {
    const wedge: HeadingRange = [from, from + sweep];
    const free = isShut ? [] : (space.footprint?.freeHeadings(space.toLocal(waypoint), wedge) ?? []);
    if (free.length === 0) return [wedge];
    const ends = [wedge[0], ...free.flat(), wedge[1]];
    const gaps = Array.from(
      { length: free.length + 1 },
      (_, gap): HeadingRange => [ends[2 * gap], ends[2 * gap + 1]],
    );
    return gaps.filter(([min, max]) => min < max);
  });
}
