import type { Result } from '../../../result/result.ts';
import { toPose } from '../../../result/route-pieces.ts';
import type { Scene } from '../../../scene/scene.ts';
import { FreeSpace } from '../../../zones/free-space.ts';
import { hasZones, type Site } from '../../../zones/zone.ts';

type Room = Site & Pick<Scene, 'body'>;

const SIDES = ['front', 'rear', 'width'] as const;

const needsMoreRoom = (now: Room, before: Room): boolean =>
  (now.clearance ?? 0) > (before.clearance ?? 0) ||
  SIDES.some((side) => (now.body?.[side] ?? 0) > (before.body?.[side] ?? 0));

/** The legs of a result that run into what a site has gained since it was solved, by the waypoint that they leave. */
export function blockedLegs({ legs, turningRadius: radius }: Result, solved: Room, site: Room): number[] {
  const known = needsMoreRoom(site, solved) ? {} : solved;
  const cleared = new Set(site.obstacles === known.obstacles ? [] : known.obstacles);
  const gained = {
    clearance: site.clearance,
    body: site.body,
    obstacles: site.obstacles === known.obstacles ? [] : site.obstacles?.filter((zone) => !cleared.has(zone)),
    boundary: site.boundary === known.boundary ? undefined : site.boundary,
  };
  if (!hasZones(gained) || legs.length === 0) return [];
  const space = new FreeSpace(gained, radius, legs[0].start);
  const blocked = legs.filter(
    ({ start, segments }) => !space.isClearPath({ start: toPose(start), segments, radius }),
  );
  return blocked.map(({ from }) => from);
}
