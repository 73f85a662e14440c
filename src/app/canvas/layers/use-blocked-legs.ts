import { useMemo } from 'react';
import type { Result } from '../../../result/result.ts';
import { toPose } from '../../../result/route-pieces.ts';
import { FreeSpace } from '../../../zones/free-space.ts';
import { hasZones, type Site } from '../../../zones/zone.ts';
import { useAnswer } from '../../solving/answer-store.ts';
import { useScene } from '../../state/scene-store.ts';

/** The legs of a result that run into what a site has gained since it was solved, by the waypoint that they leave. */
function blockedLegs({ legs, turningRadius: radius }: Result, solved: Site, site: Site): number[] {
  const known = (site.clearance ?? 0) > (solved.clearance ?? 0) ? {} : solved;
  const cleared = new Set(site.obstacles === known.obstacles ? [] : known.obstacles);
  const gained = {
    clearance: site.clearance,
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

/** The answer lags behind a zone that is dragged, drawn or brought back by an undo. */
export function useBlockedLegs(): ReadonlySet<number> | undefined {
  const stale = useAnswer(({ answer, isCurrent }) => (isCurrent ? null : answer));
  const obstacles = useScene((scene) => scene.obstacles);
  const boundary = useScene((scene) => scene.boundary);
  const clearance = useScene((scene) => scene.clearance);
  // As text, so that the same legs give the same set, and the picture is not painted again for them.
  const list = useMemo(
    () => (stale ? blockedLegs(stale.result, stale.scene, { obstacles, boundary, clearance }).join() : ''),
    [stale, obstacles, boundary, clearance],
  );
  return useMemo(() => (list ? new Set(list.split(',').map(Number)) : undefined), [list]);
}
