/** A fan is a range of at most half a turn that a path's heading stays in. So a run in it cannot loop. */
import { QUARTER_TURN, wrap } from '../../../../geometry/angles.ts';
import { type Cell, middleHeading } from './cell.ts';
import type { Bearing } from './divide.ts';
import { blurOf, cosineOf, SLACK } from './rounding.ts';

export interface Fan {
  middle: number;
  halfWidth: number;
  cos: number;
  sin: number;
}

/** What is left of a fan, or of all headings, on the bearing or ahead of it. */
export function fanAhead({ heading }: Bearing, outer?: Fan): Fan {
  const centre = outer?.middle ?? heading + QUARTER_TURN;
  const limit = outer?.halfWidth ?? QUARTER_TURN;
  const offset = wrap(heading + QUARTER_TURN - centre);
  const [low, high] = [Math.max(-limit, offset - QUARTER_TURN), Math.min(limit, offset + QUARTER_TURN)];
  if (outer && low > high) return outer;
  const middle = centre + (low + high) / 2;
  return { middle, halfWidth: (high - low) / 2, cos: Math.cos(middle), sin: Math.sin(middle) };
}

const angleIn = (fan: Fan, cell: Cell): number => wrap(middleHeading(cell) - fan.middle);

export const meetsFan = (cell: Cell, fan: Fan): boolean =>
  Math.abs(angleIn(fan, cell)) - (cell.max - cell.min) / 2 <= fan.halfWidth + SLACK;

/** The greatest sine of a cell's angle to the fan's middle, towards the left if `side` is 1, and else the right. */
function greatestSine(fan: Fan, cell: Cell, side: number): number {
  const halfWidth = (cell.max - cell.min) / 2;
  // A cell of half a turn may reach round to both edges of the fan.
  const angle = halfWidth > QUARTER_TURN - 2 * SLACK ? fan.halfWidth : side * angleIn(fan, cell) + halfWidth;
  return Math.min(1, Math.sin(Math.max(-fan.halfWidth, Math.min(fan.halfWidth, angle))) + SLACK);
}

/** The most that a run gains aside over a distance, if its sine starts, ends and stays at no more than these. */
function mostGain(first: number, last: number, top: number, distance: number): number {
  const start = Math.min(first, last + distance);
  const end = Math.min(last, first + distance);
  const peak = (start + end + distance) / 2;
  const ramps = cosineOf(start) + cosineOf(end) - 2 * cosineOf(Math.min(peak, top));
  if (peak < top) return ramps;
  return top < 1 ? ramps + (2 * (peak - top) * top) / cosineOf(top) : Number.POSITIVE_INFINITY;
}

/** Whether a run forward within the fan may lead from one cell to the other. See run.ts, with x along its middle. */
export function joinsInFan(from: Cell, to: Cell, fan: Fan): boolean {
  const { cos, sin } = fan;
  const [start, end] = [from.piece, to.piece];
  const dx = end.x - start.x + (end.dx - start.dx) / 2;
  const dy = end.y - start.y + (end.dy - start.dy) / 2;
  const blur = start.radius + end.radius + blurOf(start) + blurOf(end) + SLACK;
  const along = dx * cos + dy * sin;
  const aside = dy * cos - dx * sin;
  const playAlong =
    blur + (Math.abs(start.dx * cos + start.dy * sin) + Math.abs(end.dx * cos + end.dy * sin)) / 2;
  const playAside =
    blur + (Math.abs(start.dy * cos - start.dx * sin) + Math.abs(end.dy * cos - end.dx * sin)) / 2;

  const [startLeft, endLeft] = [greatestSine(fan, from, 1), greatestSine(fan, to, 1)];
  const [startRight, endRight] = [greatestSine(fan, from, -1), greatestSine(fan, to, -1)];
  const nearest = Math.max(0, along - playAlong, -startRight - endLeft, -endRight - startLeft);
  const furthest = along + playAlong;
  if (furthest < nearest) return false;
  // The gain is convex in the distance, so it is greatest at one end of the range.
  const top = Math.min(1, Math.sin(fan.halfWidth) + SLACK);
  const left = Math.max(
    mostGain(startLeft, endLeft, top, nearest),
    mostGain(startLeft, endLeft, top, furthest),
  );
  const right = Math.max(
    mostGain(startRight, endRight, top, nearest),
    mostGain(startRight, endRight, top, furthest),
  );
  return aside - playAside <= left && -aside - playAside <= right;
}
