import { counterClockwise, FULL_TURN, QUARTER_TURN, wrap } from '../geometry/angles.ts';
import type { Point } from '../geometry/path.ts';
import { AX, AY, BEFORE_X, BEFORE_Y, BX, BY, KEEP } from './capsules.ts';

/**
 * What a shortest way can bend round, in one sense: a circle, or the arc about a vertex on the outside of its
 * bend. A place on it is named by the heading there. A point is a rim without a radius.
 */
export interface Rim extends Point {
  radius: number;
  /** +1 if the way turns left, −1 if right. */
  side: number;
  /** The heading at which the rim begins, and how far it turns from there. */
  first: number;
  span: number;
  /** The straights that leave it, once they have been looked for: those from the place `searchedFrom` to its end. */
  tangents?: Tangent[];
  searchedFrom: number;
  /** No clear straight from those places gets further from the centre. */
  range: number;
  /** Whether the whole rim is clear of other capsules, once that has been tested. */
  isClear?: boolean;
}

/** A straight from one rim to another, which touches both. */
export interface Tangent {
  from: Rim;
  to: Rim;
  heading: number;
  length: number;
  isClear?: boolean;
}

/** A straight along an edge leaves one rim at its very end and joins the next at its start, give or take this. */
export const LEEWAY = 1e-7;

export function pointRim({ x, y }: Point): Rim {
  return {
    x,
    y,
    radius: 0,
    side: 1,
    first: 0,
    span: FULL_TURN,
    tangents: undefined,
    searchedFrom: 0,
    range: 0,
    isClear: true,
  };
}

/** The rim at a capsule's start. Whichever way its ring winds, only the outside of the bend can be exposed. */
export function rimAt(values: Float64Array, at: number, side: number, margin: number): Rim {
  const x = values[at + AX];
  const y = values[at + AY];
  const radius = Math.max(0, values[at + KEEP] + margin);
  const rim: Rim = {
    x,
    y,
    radius,
    side,
    first: 0,
    span: FULL_TURN,
    tangents: undefined,
    searchedFrom: 0,
    range: 0,
    isClear: undefined,
  };
  if (x === values[at + BX] && y === values[at + BY]) return rim;
  const arriving = Math.atan2(y - values[at + BEFORE_Y], x - values[at + BEFORE_X]);
  const leaving = Math.atan2(values[at + BY] - y, values[at + BX] - x);
  const bend = wrap(leaving - arriving);
  rim.first = bend * side > 0 ? arriving : leaving + Math.PI;
  rim.span = Math.abs(bend);
  return rim;
}

/** The rim between two of its places. */
export const partOf = (rim: Rim, from: number, to: number): Rim => ({
  ...rim,
  first: rim.first + rim.side * from,
  span: to - from,
});

/** How far round a rim a heading lies. It may be below 0 by the leeway. */
export const placeOn = ({ side, first }: Rim, heading: number): number =>
  counterClockwise(side * first - LEEWAY, side * heading) - LEEWAY;

export const isOn = (rim: Rim, heading: number): boolean => placeOn(rim, heading) <= rim.span + LEEWAY;

/** The angle from one heading on a rim to another, or ∞ if the second lies behind. */
export function turnAlong(rim: Rim, from: number, to: number): number {
  const turn = Math.max(0, counterClockwise(rim.side * from - LEEWAY, rim.side * to) - LEEWAY);
  return turn <= rim.span + 2 * LEEWAY ? turn : Number.POSITIVE_INFINITY;
}

/** The angle from a rim's centre to its place at a heading. */
export const normalAt = ({ side }: Rim, heading: number): number => heading - side * QUARTER_TURN;

export function pointOn({ x, y, radius, side }: Rim, heading: number): Point {
  return { x: x + side * radius * Math.sin(heading), y: y - side * radius * Math.cos(heading) };
}

/** Circles that overlap by no more than `slack` count as touching. */
export function tangentBetween(from: Rim, to: Rim, slack: number): Tangent | undefined {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const shift = to.side * to.radius - from.side * from.radius;
  const distance = Math.sqrt(dx * dx + dy * dy);
  if (distance === 0 || distance < Math.abs(shift) - slack) return undefined;
  const length = Math.sqrt(Math.max(0, (distance - shift) * (distance + shift)));
  const heading = Math.atan2(dy * length - dx * shift, dx * length + dy * shift);
  return isOn(from, heading) && isOn(to, heading)
    ? { from, to, heading, length, isClear: undefined }
    : undefined;
}
