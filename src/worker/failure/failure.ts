import type { Point } from '../../geometry/path.ts';
import type { Leg } from '../../result/result.ts';
import type { Outline } from '../../zones/capsules.ts';

/** A zone that is in the way, and where. */
export interface WallMark {
  zone: Outline['zone'];
  at: Point;
}

/** One edit that should give a route. */
export type Cure =
  | { kind: 'move'; places: [waypoint: number, to: Point][] }
  | { kind: 'reverse' }
  | { kind: 'skip'; waypoints: number[] }
  | { kind: 'clearance'; clearance: number };

/** What can be shown of a scene that has no route. It is no result: its legs need not join, and nothing is proved. */
export interface Failure {
  /** The legs that can be driven. */
  legs: Leg[];
  radius: number;
  /** The waypoints at the ends of each leg that cannot. */
  blocked: [from: number, to: number][];
  walls: WallMark[];
  /** Where the way is too narrow. */
  narrows?: Point;
  cures: Cure[];
}
