/** One row for each key of a scene and of a waypoint. Validating, comparing, converting and the options follow it. */

import { scaledBody } from '../geometry/body.ts';
import { type Move, movedRing, movedZone } from '../zones/moved.ts';
import type { Zone } from '../zones/zone.ts';
import { DEFAULT_GAP, type Mission, type Scene, type SceneVersion, type Waypoint } from './scene.ts';

/** What a change throws away. The mesh is the tables that one solve keeps for the next, and takes the route with it. */
type Voided = 'nothing' | 'route' | 'mesh';

interface Setting<Value> {
  /** The first format version that holds it. */
  since: SceneVersion;
  voids: Voided;
  /** The value in another unit or frame. */
  moved(value: Value, move: Move): Value;
  /** It is left out of what is written, so that the scene stays at its lowest version. */
  byDefault?: Value;
  /** The default is written all the same, as version 1 does. */
  isSpelledOut?: true;
  /** The one form in which it is written. */
  tidied?(value: Value): Value;
}

type Settings<Fields, More = unknown> = {
  [Key in keyof Required<Fields>]: Setting<NonNullable<Fields[Key]>> & More;
};

/** Each of a scene's rows says too whether an option of the same name overrides a file's value. */
type SceneSettings = Settings<Omit<Scene, 'format' | 'version'>, { isOption: boolean }>;

const unmoved = <Value>(value: Value): Value => value;
const asLength = (length: number, { factor }: Move): number => length * factor;

const LABEL = { since: 1, voids: 'nothing', moved: unmoved } as const;
const AIM = { since: 1, voids: 'route', moved: unmoved } as const;

/** x and y move together, in `movedWaypoint`. */
const WAYPOINT_SETTINGS: Settings<Waypoint> = {
  x: AIM,
  y: AIM,
  headingDeg: AIM,
  fovDeg: AIM,
  eitherWay: AIM,
  name: LABEL,
  holdSeconds: { ...LABEL, since: 3, byDefault: 0 },
  commands: { ...LABEL, since: 3, byDefault: [] },
};

/** In the order in which they are written. */
const SCENE_SETTINGS = {
  name: { ...LABEL, isOption: false },
  unit: { ...LABEL, isOption: false },
  origin: { ...LABEL, isOption: false },
  turningRadius: { since: 1, voids: 'mesh', moved: asLength, isOption: false },
  reverseFactor: { since: 2, voids: 'mesh', moved: unmoved, byDefault: 1, isOption: true },
  cuspCost: { since: 2, voids: 'mesh', moved: asLength, byDefault: 0, isOption: true },
  forwardOnly: { since: 2, voids: 'mesh', moved: unmoved, byDefault: false, isOption: true },
  clearance: { since: 2, voids: 'route', moved: asLength, byDefault: 0, isOption: true },
  body: { since: 3, voids: 'route', moved: (body, { factor }) => scaledBody(body, factor), isOption: true },
  steeringLength: { since: 3, voids: 'route', moved: asLength, byDefault: 0, isOption: true },
  order: { since: 1, voids: 'route', moved: unmoved, byDefault: 'given', isSpelledOut: true, isOption: true },
  closed: { since: 1, voids: 'mesh', moved: unmoved, byDefault: false, isSpelledOut: true, isOption: true },
  endAtLast: { since: 1, voids: 'route', moved: unmoved, isOption: true },
  solver: {
    since: 1,
    voids: 'route',
    moved: unmoved,
    byDefault: { gap: DEFAULT_GAP },
    isSpelledOut: true,
    tidied: (solver) => withoutUnset(solver),
    isOption: false,
  },
  mission: {
    since: 3,
    voids: 'nothing',
    moved: movedMission,
    byDefault: {},
    tidied: (mission) => Object.fromEntries(Object.entries(mission).filter(([, list]) => list?.length > 0)),
    isOption: false,
  },
  boundary: { since: 2, voids: 'route', moved: movedRing, isOption: false },
  obstacles: {
    since: 2,
    voids: 'route',
    moved: (zones, move) => zones.map((zone) => movedZone(zone, move)),
    byDefault: [],
    tidied: (zones) => zones.map(tidiedZone),
    isOption: false,
  },
  waypoints: {
    since: 1,
    voids: 'route',
    moved: (waypoints, move) => waypoints.map((waypoint) => movedWaypoint(waypoint, move)),
    isOption: false,
  },
} satisfies SceneSettings;

export type SettingKey = keyof typeof SCENE_SETTINGS;

/** The keys that an option of the same name overrides. */
export type SettingOption = {
  [Key in SettingKey]: (typeof SCENE_SETTINGS)[Key]['isOption'] extends true ? Key : never;
}[SettingKey];

type Rows<Key> = [Key, Setting<unknown>][];
export const SCENE_ROWS = Object.entries(SCENE_SETTINGS) as Rows<SettingKey>;
export const WAYPOINT_ROWS = Object.entries(WAYPOINT_SETTINGS) as Rows<keyof Waypoint>;

export const SETTING_OPTIONS = SCENE_ROWS.map(([key]) => key).filter(
  (key): key is SettingOption => SCENE_SETTINGS[key].isOption,
);

/** The scene with every length and place in another unit or frame. Headings stay as they are. */
export const movedScene = <Given extends Scene>(scene: Given, move: Move): Given =>
  movedFields(scene, SCENE_ROWS, move);

/** The scene with every length multiplied, as for a change of unit. */
export const scaled = <Given extends Scene>(scene: Given, factor: number): Given =>
  movedScene(scene, { place: ({ x, y }) => ({ x: x * factor, y: y * factor }), factor });

function movedWaypoint(waypoint: Waypoint, move: Move): Waypoint {
  const { x, y } = move.place(waypoint);
  return { ...movedFields(waypoint, WAYPOINT_ROWS, move), x, y };
}

/** A command's own place is a latitude and a longitude, which stay. */
function movedMission(mission: Mission, move: Move): Mission {
  const { rally, breachReturn } = mission;
  return {
    ...mission,
    ...(rally && { rally: movedRing(rally, move) }),
    ...(breachReturn && { breachReturn: movedRing([breachReturn], move)[0] }),
  };
}

function movedFields<Fields>(fields: Fields, rows: Rows<keyof Fields>, move: Move): Fields {
  const given = rows.filter(([key]) => fields[key] !== undefined);
  return { ...fields, ...Object.fromEntries(given.map(([key, row]) => [key, row.moved(fields[key], move)])) };
}

const withoutUnset = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;

function tidiedZone(zone: Zone): Zone {
  const tidied = withoutUnset(zone);
  if ('holes' in tidied && tidied.holes?.length === 0) delete tidied.holes;
  return tidied;
}
