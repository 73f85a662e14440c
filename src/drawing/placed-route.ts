import { type Pose, poseAt, type Segment } from '../geometry/path.ts';
import type { Leg, Result } from '../result/result.ts';
import { type Piece, routePieces, toPose } from '../result/route-pieces.ts';
import type { Look } from './look.ts';

export interface PlacedRoute {
  radius: number;
  pieces: Piece[];
  relaxedPieces: Piece[];
}

const placed = new WeakMap<Result, PlacedRoute>();

/** Both routes' segments with their poses. Worked out once for a result, however often it is drawn. */
export function placedRoute(result: Result): PlacedRoute {
  const radius = result.turningRadius;
  const route = placed.get(result) ?? {
    radius,
    pieces: routePieces(result.legs, radius),
    relaxedPieces: routePieces(result.relaxedLegs, radius),
  };
  placed.set(result, route);
  return route;
}

/** The pieces of one of the two routes that belong to the part being drawn. */
export function piecesToDraw(result: Result, which: 'pieces' | 'relaxedPieces', part: Look['part']): Piece[] {
  if (!part) return placedRoute(result)[which];
  // In a drag, a few legs of a new result are drawn in each frame, and placing all the others would take longer.
  const pieces: Piece[] = [];
  let [distance, gear] = [0, undefined as Segment['gear'] | undefined];
  for (const [legIndex, leg] of (which === 'pieces' ? result.legs : result.relaxedLegs).entries()) {
    for (const piece of part(leg.from) ? routePieces([leg], result.turningRadius) : []) {
      const startsAtCusp = gear !== undefined && gear !== piece.segment.gear;
      pieces.push({ ...piece, legIndex, startsAtCusp, distance: distance + piece.distance });
      gear = piece.segment.gear;
    }
    distance += leg.length;
    gear = leg.segments.at(-1)?.gear ?? gear;
  }
  return pieces;
}

export function poseOnLeg({ start, segments, length }: Leg, radius: number, distance: number): Pose {
  const pose = toPose(start);
  return poseAt({ start: pose, end: pose, radius, length, segments }, distance);
}
