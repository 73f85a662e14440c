import { NoRouteError } from '../../../result/no-route-error.ts';
import type { Scene } from '../../../scene/scene.ts';
import { zoneTitle } from '../../../scene/zone-faults.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';

/** The error for the first waypoint at which the car may not stand, if there is one. */
export function obstructedWaypoint(scene: Scene, space: FreeSpace): NoRouteError | undefined {
  for (const [index, waypoint] of scene.waypoints.entries()) {
    const obstruction = space.obstructionAt(waypoint);
    if (!obstruction) continue;
    const { zone, isInside } = obstruction;
    const inside = zone === 'boundary' ? 'outside' : 'inside';
    const near = scene.clearance ? `nearer than the clearance of ${scene.clearance} to` : 'on the edge of';
    const message = `There is no route: waypoint ${index + 1} is ${isInside ? inside : near} ${zoneTitle(scene, zone)}.`;
    return new NoRouteError(message, true, [index]);
  }
  return undefined;
}

export function walledOff(from: number, to: number): NoRouteError {
  const message = `There is no route: every way from waypoint ${from + 1} to waypoint ${to + 1} is blocked, or too narrow for the clearance.`;
  return new NoRouteError(message, true, [from, to]);
}

export function noneFound(from: number, to: number, forwardOnly: boolean): NoRouteError {
  const cause = forwardOnly
    ? 'The car cannot reverse, and may lack the room to turn.'
    : 'There is a way, but it leaves next to no room to steer.';
  return new NoRouteError(
    `No route was found from waypoint ${from + 1} to waypoint ${to + 1}. ${cause}`,
    false,
    [from, to],
  );
}

export function noRoomAt(waypoint: number): NoRouteError {
  const message = `No route was found through waypoint ${waypoint + 1}. The car cannot reverse, and seems to lack the room to pass it at any allowed heading.`;
  return new NoRouteError(message, false, [waypoint]);
}

/** What a search says if it is stopped while it looks for this leg. */
export function notYetFound(from: number, to: number): NoRouteError {
  const message = `No route was found in time from waypoint ${from + 1} to waypoint ${to + 1}. There may still be one.`;
  return new NoRouteError(message, false, [from, to]);
}
