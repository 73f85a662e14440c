import type { Zone } from '../zones/zone.ts';
import type { ValidScene, Waypoint } from './scene.ts';

function settingsOf(scene: ValidScene): string {
  const { turningRadius, reverseFactor, cuspCost, forwardOnly, clearance } = scene;
  const { order, closed, endAtLast, solver } = scene;
  const vehicle = [turningRadius, reverseFactor, cuspCost, forwardOnly, clearance];
  return JSON.stringify([vehicle, order, closed, endAtLast, solver]);
}

export const sameSettings = (a: ValidScene, b: ValidScene): boolean => settingsOf(a) === settingsOf(b);

const sameShape = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

const sameZone = (a: Zone, b: Zone): boolean => a === b || sameShape({ ...a, name: '' }, { ...b, name: '' });

const sameList = <Item>(a: Item[] = [], b: Item[] = [], same: (a: Item, b: Item) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index]));

export const sameWaypoint = (a: Waypoint, b: Waypoint): boolean =>
  a.x === b.x &&
  a.y === b.y &&
  a.headingDeg === b.headingDeg &&
  a.fovDeg === b.fovDeg &&
  a.eitherWay === b.eitherWay;

/** Whether two scenes differ in labels at most. Renaming then does not throw away a long search. */
export function sameProblem(a: ValidScene, b: ValidScene): boolean {
  return (
    sameSettings(a, b) &&
    sameList(a.waypoints, b.waypoints, sameWaypoint) &&
    sameList(a.obstacles, b.obstacles, sameZone) &&
    sameShape(a.boundary, b.boundary)
  );
}
