/** What a solve is told of the routes before it. */
import { sameSettings, sameWaypoint } from '../scene/same-problem.ts';
import type { ValidScene, Waypoint } from '../scene/scene.ts';
import { type KeptRoute, placeKey } from '../solver/kept/kept.ts';
import { hasZones } from '../zones/zone.ts';
import { carryOrder } from './carry-order.ts';
import type { SolveInput } from './messages.ts';
import { aimOf } from './rest.ts';

/** A route, with the scene that it was found for. */
export interface Remembered extends KeptRoute {
  scene: ValidScene;
  order: number[];
  /** Only of a whole route that was found here. */
  cost?: number;
}

/** A waypoint is nudged if it moves by less than so many turning radii, or this share of the way across the waypoints. */
const NUDGE = { radii: 0.25, share: 0.02 };
/** What a route must save to move the other legs, in times the gap that is aimed at, and as a share of the cost at most. */
const WORTH = { afterNudge: 2, afterEdit: 0.2, most: 0.02 };

/** Otherwise the search finds the same route each time, and with k that is the paper's own. */
export const keepsLegs = (scene: ValidScene): boolean =>
  hasZones(scene) || (Boolean(scene.steeringLength) && 'gap' in scene.solver);

/** `anchor` is the route from before the edit, and `latest` the last that was shown, as in the drag so far. */
export function inputFor(
  scene: ValidScene,
  isSketch: boolean,
  anchor: Remembered | undefined,
  latest: Remembered | undefined = anchor,
): SolveInput {
  const isKept = anchor !== undefined && keepsLegs(scene);
  const ordered =
    isKept && (!isSketch || latest?.scene.waypoints.length !== scene.waypoints.length) ? anchor : latest;
  const hasOrder =
    scene.order === 'best' && ordered !== undefined && (isKept || ordered.scene.order === 'best');
  const startOrder = hasOrder ? carryOrder(ordered.scene, ordered.order, scene) : undefined;
  const input = { scene, startOrder, isSketch, holdsOrder: hasOrder && isSketch };
  if (!isKept) return input;

  const routes = [...new Set([anchor, latest ?? anchor])].map(({ legs, sharpLegs }) => ({ legs, sharpLegs }));
  const before = new Map(anchor.scene.waypoints.map((waypoint) => [placeKey(waypoint), waypoint]));
  const edited = [...scene.waypoints.keys()].filter((index) => {
    const waypoint = scene.waypoints[index];
    const same = [anchor.scene.waypoints.at(index), before.get(placeKey(waypoint))];
    return !same.some((old) => old && sameWaypoint(old, waypoint));
  });
  return {
    ...input,
    kept: { routes, edited, worth: isSketch ? 1 : worthAfter(anchor.scene, scene, edited) },
  };
}

/** Another vehicle, site or target may be a reason for any leg to change. */
function worthAfter(old: ValidScene, scene: ValidScene, edited: number[]): number {
  if (!sameSettings(old, scene)) return 0;
  const { waypoints, turningRadius } = scene;
  const apart = (a: Waypoint, b: Waypoint): number => Math.hypot(a.x - b.x, a.y - b.y);
  const across = waypoints.reduce((most, waypoint) => Math.max(most, apart(waypoint, waypoints[0])), 0);
  const reach = Math.max(NUDGE.radii * turningRadius, NUDGE.share * across);
  const isNudged = (index: number): boolean => {
    const [was, is] = [old.waypoints[index], waypoints[index]];
    return apart(was, is) <= reach && sameWaypoint({ ...was, x: is.x, y: is.y }, is);
  };
  const isSlight = old.waypoints.length === waypoints.length && edited.every(isNudged);
  return Math.min(WORTH.most, aimOf(scene) * (isSlight ? WORTH.afterNudge : WORTH.afterEdit));
}
