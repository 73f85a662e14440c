import type { Vehicle } from '../cars/seam/vehicle.ts';
import type { Body } from '../geometry/body.ts';
import type { Site } from '../zones/zone.ts';

/** A scene is written at the lowest version that holds it, and every version is read. */
export const SCENE_VERSIONS = [1, 2, 3] as const;
export type SceneVersion = (typeof SCENE_VERSIONS)[number];
/** The newest version. */
export const SCENE_VERSION = Math.max(...SCENE_VERSIONS);
export const DEFAULT_GAP = 1e-4;

export interface Waypoint {
  x: number;
  y: number;
  /** The centre of the wedge. Without `fovDeg`, the exact heading. */
  headingDeg?: number;
  /** The full width of the wedge, from 0 to 360. */
  fovDeg?: number;
  /** The opposite wedge is allowed too. */
  eitherWay?: boolean;
  name?: string;
  /** How long the vehicle waits there. */
  holdSeconds?: number;
  /** The mission's items that follow it, and are no place to visit. */
  commands?: Command[];
}

/** A MAVLink mission item, as in a `.plan`. */
export interface Command {
  command: number;
  frame: number;
  /** Seven, with null for unset. A jump's first is the index of its target waypoint. */
  params: (number | null)[];
}

/** What a mission holds apart from its waypoints. */
export interface Mission {
  /** The commands before the first waypoint. */
  before?: Command[];
  /** The return home or the landing after the last waypoint, with all that follows it. */
  after?: Command[];
  rally?: [x: number, y: number][];
  /** Where a vehicle that has crossed its fence returns to. */
  breachReturn?: [x: number, y: number];
}

/** `k` runs the paper's Approx with k sectors; `gap` refines until length ≤ (1 + gap) × bound. */
export type SolverSetting = { k: number } | { gap: number };

/** Where x = y = 0 lies on the Earth, in degrees. */
export interface Origin {
  lat: number;
  lon: number;
}

/** A routing problem, as people write it. */
export interface Scene extends Vehicle, Site {
  format?: 'wedgeway';
  version?: number;
  name?: string;
  unit?: string;
  origin?: Origin;
  turningRadius: number;
  /** Without it, the vehicle is a disk. `clearance` is kept round either. */
  body?: Body;
  /** The distance driven while steering from straight to full lock. 0 is at once. */
  steeringLength?: number;
  order?: 'given' | 'best';
  closed?: boolean;
  endAtLast?: boolean;
  solver?: SolverSetting;
  mission?: Mission;
  waypoints: Waypoint[];
}

/** A scene that passed validation, with the defaults of version 1 spelled out. */
export interface ValidScene extends Scene {
  format: 'wedgeway';
  version: SceneVersion;
  order: 'given' | 'best';
  closed: boolean;
  solver: SolverSetting;
}

/** A waypoint's wedge with the defaults applied: any heading, an exact one, or a width centred on 0°. */
export function wedgeOf(waypoint: Waypoint): { headingDeg: number; fovDeg: number } {
  return {
    headingDeg: waypoint.headingDeg ?? 0,
    fovDeg: waypoint.fovDeg ?? (waypoint.headingDeg === undefined ? 360 : 0),
  };
}
