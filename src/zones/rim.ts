import { counterClockwise, FULL_TURN, QUARTER_TURN } from '../geometry/angles.ts';
import { direction } from '../geometry/fast-trig.ts';
import type { Point } from '../geometry/path.ts';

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
  /** No clear straight from those places is longer. */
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

export function newRim(x: number, y: number, radius: number, side: number, first: number, span: number): Rim {
  return {
    x,
    y,
    radius,
    side,
    first,
    span,
    tangents: undefined,
    searchedFrom: 0,
    range: 0,
    isClear: undefined,
  };
}

export function pointRim({ x, y }: Point): Rim {
  const rim = newRim(x, y, 0, 1, 0, FULL_TURN);
  rim.isClear = true;
  return rim;
}

/** The same arc, followed the other way. */
export const reversedRim = ({ x, y, radius, side, first, span }: Rim): Rim =>
  newRim(x, y, radius, -side, first + side * span + Math.PI, span);

/** The rim between two of its places. */
export const partOf = ({ x, y, radius, side, first }: Rim, from: number, to: number): Rim =>
  newRim(x, y, radius, side, first + side * from, to - from);

/** How far round a rim a heading lies. It may be below 0 by the leeway. */
export const placeOn = ({ side, first }: Rim, heading: number): number =>
  counterClockwise(side * first - LEEWAY, side * heading) - LEEWAY;

const isOn = (rim: Rim, heading: number): boolean => placeOn(rim, heading) <= rim.span + LEEWAY;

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
  const heading = direction(dy * length - dx * shift, dx * length + dy * shift);
  return isOn(from, heading) && isOn(to, heading)
    ? { from, to, heading, length, isClear: undefined }
    : undefined;
}
