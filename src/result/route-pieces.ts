import { normalizeDeg, toDegrees, toRadians } from '../geometry/angles.ts';
import { drive, type Pose, type Segment } from '../geometry/path.ts';
import type { Leg, PoseDeg } from './result.ts';

/** A segment, placed on the route. */
export interface Piece {
  segment: Segment;
  start: Pose;
  /** How far along the route it starts. */
  distance: number;
  legIndex: number;
  /** The gear changes where it starts. */
  startsAtCusp: boolean;
}

export const toPose = ({ x, y, headingDeg }: PoseDeg): Pose => ({ x, y, theta: toRadians(headingDeg) });

export const toPoseDeg = ({ x, y, theta }: Pose): PoseDeg => ({
  x,
  y,
  headingDeg: normalizeDeg(toDegrees(theta)),
});

/** Every segment of a route in driving order. Each leg starts afresh, so rounding does not build up. */
export function routePieces(legs: Leg[], radius: number): Piece[] {
  const pieces: Piece[] = [];
  let distance = 0;
  let gear: Segment['gear'] | undefined;
  legs.forEach((leg, legIndex) => {
    let start = toPose(leg.start);
    let along = 0;
    for (const segment of leg.segments) {
      const startsAtCusp = gear !== undefined && gear !== segment.gear;
      pieces.push({ segment, start, distance: distance + along, legIndex, startsAtCusp });
      start = drive(start, segment, radius);
      along += segment.length;
      gear = segment.gear;
    }
    distance += leg.length;
  });
  return pieces;
}

export const cuspsOf = (legs: Leg[], radius: number): PoseDeg[] =>
  routePieces(legs, radius)
    .filter(({ startsAtCusp }) => startsAtCusp)
    .map(({ start }) => toPoseDeg(start));

export const totalLength = (legs: Leg[]): number => legs.reduce((total, { length }) => total + length, 0);
