import type { Zone } from '../zones/zone.ts';
import type { ValidScene, Waypoint } from './scene.ts';
import { SCENE_ROWS, type SettingKey, WAYPOINT_ROWS } from './settings.ts';

const sameValue = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

const sameZone = (a: Zone, b: Zone): boolean => a === b || sameValue({ ...a, name: '' }, { ...b, name: '' });

const sameList = <Item>(a: Item[] = [], b: Item[] = [], same: (a: Item, b: Item) => boolean): boolean =>
  a.length === b.length && a.every((item, index) => same(item, b[index]));

const WAYPOINT_KEYS = WAYPOINT_ROWS.filter(([, { voids }]) => voids !== 'nothing').map(([key]) => key);

export const sameWaypoint = (a: Waypoint, b: Waypoint): boolean =>
  a === b || WAYPOINT_KEYS.every((key) => sameValue(a[key], b[key]));

function sameAt(key: SettingKey, a: ValidScene, b: ValidScene): boolean {
  if (key === 'waypoints') return sameList(a.waypoints, b.waypoints, sameWaypoint);
  if (key === 'obstacles') return sameList(a.obstacles, b.obstacles, sameZone);
  return sameValue(a[key], b[key]);
}

/** Whether two scenes differ in labels and waypoints at most. */
export const sameSettings = (a: ValidScene, b: ValidScene): boolean =>
  SCENE_ROWS.every(([key, { voids }]) => voids === 'nothing' || key === 'waypoints' || sameAt(key, a, b));

/** Whether two scenes differ in labels at most. Renaming then does not throw away a long search. */
export const sameProblem = (a: ValidScene, b: ValidScene): boolean =>
  sameSettings(a, b) && sameAt('waypoints', a, b);

/** Whether the tables of one scene's legs hold in the other. */
export const sameMesh = (a: ValidScene, b: ValidScene): boolean =>
  SCENE_ROWS.every(([key, { voids }]) => voids !== 'mesh' || sameAt(key, a, b));
