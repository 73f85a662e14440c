import type { ValidScene, Waypoint } from '../../scene/scene.ts';

const settingsOf = ({ turningRadius, order, closed, endAtLast, solver }: ValidScene): string =>
  JSON.stringify([turningRadius, order, closed, endAtLast, solver]);

const sameWaypoint = (a: Waypoint, b: Waypoint): boolean =>
  a.x === b.x &&
  a.y === b.y &&
  a.headingDeg === b.headingDeg &&
  a.fovDeg === b.fovDeg &&
  a.eitherWay === b.eitherWay;

/** Whether two scenes differ in labels at most. Renaming then does not throw away a long search. */
export function sameProblem(a: ValidScene, b: ValidScene): boolean {
  return (
    settingsOf(a) === settingsOf(b) &&
    a.waypoints.length === b.waypoints.length &&
    a.waypoints.every((waypoint, index) => sameWaypoint(waypoint, b.waypoints[index]))
  );
}
