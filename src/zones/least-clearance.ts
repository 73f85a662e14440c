/**
 * With no clearance at all a route could slip between two zones that abut, and rounding could take a wall away. So the
 * clearance has a floor, which follows the site's size. The bound's truth rests on each share here.
 */
import type { Point } from '../geometry/path.ts';

/** In turning radii, for all but extreme radii. */
const USUAL_FLOOR = 1e-7;
/** Under a huge radius, the floor is at most this share of the waypoints' reach, or it would shut real passages. */
const MOST_OF_SITE = 1e-4;
/** Under a tiny radius, it is at least this share of the waypoints' reach, or of one radius: 50,000 roundings. */
const LEAST_OF_REACH = 1e-11;
/** And this share of the way to the furthest corner that a detour may round: ten times what tangents forgive there. */
const LEAST_OF_EXTENT = 1e-13;
/** No shortest way goes to an outline that is this many times further off than all nearer ones reach. */
const REMOTE = 1000;
/** The turning radii that a route may swing out beyond the waypoints and zones. */
const ROOM_TO_TURN = 10;

/** How near to the origin an outline may come, and how far from it it goes, in turning radii. */
export interface Span {
  nearest: number;
  furthest: number;
}

export interface Floor {
  least: number;
  /** The outline, if any, that goes so far that its rounding blurs the ground about the waypoints. */
  blurredBy?: number;
}

/** Rounding grows with this measure of a place. */
export const sizeOf = ({ x, y }: Point): number => Math.abs(x) + Math.abs(y);

/** `reach` is the size of the furthest waypoint. */
export function clearanceFloor(reach: number, spans: Span[]): Floor {
  const toZones = spans.reduce((least, { nearest }) => Math.min(least, nearest), Number.POSITIVE_INFINITY);
  const size = Math.max(reach, toZones);
  const own = Math.max(Math.min(USUAL_FLOOR, MOST_OF_SITE * size), LEAST_OF_REACH * Math.max(reach, 1));
  if (spans.every(({ furthest }) => LEAST_OF_EXTENT * furthest <= own)) return { least: own };

  let extent = reach + ROOM_TO_TURN;
  let widest: Span | undefined;
  for (const span of spans.toSorted((a, b) => a.nearest - b.nearest)) {
    if (span.nearest > REMOTE * extent) break;
    if (span.furthest > extent) [extent, widest] = [span.furthest, span];
  }
  const least = Math.max(own, LEAST_OF_EXTENT * extent);
  return widest && least > MOST_OF_SITE * (reach + ROOM_TO_TURN)
    ? { least, blurredBy: spans.indexOf(widest) }
    : { least };
}
