export const SCENE_VERSION = 1;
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
}

/** `k` runs the paper's Approx with k sectors; `gap` refines until length ≤ (1 + gap) × bound. */
export type SolverSetting = { k: number } | { gap: number };

/** Where x = y = 0 lies on the Earth, in degrees. */
export interface Origin {
  lat: number;
  lon: number;
}

/** A routing problem, as people write it. */
export interface Scene {
  format?: 'wedgeway';
  version?: number;
  name?: string;
  unit?: string;
  origin?: Origin;
  turningRadius: number;
  order?: 'given' | 'best';
  closed?: boolean;
  endAtLast?: boolean;
  solver?: SolverSetting;
  waypoints: Waypoint[];
}

/** A scene that passed validation, with its defaults spelled out. */
export interface ValidScene extends Scene {
  format: 'wedgeway';
  version: typeof SCENE_VERSION;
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
