/** How much of a route one turn of the router takes in, so that it is brief. */

import type { Random } from '../../../common/random.ts';
import type { Span } from '../../model/span.ts';
import type { PartialRoute } from './partial-route.ts';

/** A neighbouring leg with more than this many times the pieces of a turn is left out. */
export const OVERSIZE = 3;
/** A shake mostly takes in fewer legs before its own than the first, and by this chance fewer than the second. */
const FEW_LEGS_BACK = 5;
const MANY_LEGS_BACK = 16;
const CHANCE_OF_MANY = 0.15;

const sizeOf = ({ legs }: PartialRoute, leg: number): number =>
  legs.at(leg % legs.length)?.pieces.length ?? 0;

/** The share of a leg that so many pieces are. */
export const shareOf = (partial: PartialRoute, leg: number, size: number): number =>
  Math.min(1, size / sizeOf(partial, leg));

export const legsBackToShake = (random: Random): number =>
  Math.floor(random() < CHANCE_OF_MANY ? MANY_LEGS_BACK * random() : FEW_LEGS_BACK * random() ** 2);

/** The leg with the next, and up to `back` before it. A leg with more than `size` pieces may come alone. */
export function spanAbout(
  partial: PartialRoute,
  leg: number,
  back: number,
  size: number,
  random: Random,
): Span {
  if (random() * sizeOf(partial, leg) > size) return partial.span(leg, leg);
  let first = leg;
  while (first > leg - back && sizeOf(partial, first) <= OVERSIZE * size) first--;
  return partial.span(first, leg + 1);
}

/** Each row of consecutive legs, with one more on either side. The legs must ascend. */
export function spansRound(partial: PartialRoute, legs: number[]): Span[] {
  const spans: Span[] = [];
  for (let index = 0; index < legs.length; ) {
    const first = legs[index++];
    let last = first;
    while (legs[index] === last + 1) last = legs[index++];
    spans.push(partial.span(first - 1, last + 1));
  }
  return spans;
}
