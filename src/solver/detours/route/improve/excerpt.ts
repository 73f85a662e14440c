import type { Random } from '../../../../common/random.ts';
import { type ClearPath, legOf } from '../links/pieces.ts';
import { fixedAt, type Subproblem } from '../roadmap/subproblem.ts';

/** The row may be drawn so many pieces beyond either end of a leg, so that the ends get their share of turns. */
const OVERHANG = 2;

/** A subproblem with its outer ends cut off. */
export interface Excerpt {
  subproblem: Subproblem;
  legs: ClearPath[];
  /** Puts the ends back on other legs for the excerpt. */
  restore: (legs: ClearPath[]) => ClearPath[];
}

/** Up to `size` pieces of each outer leg: those that adjoin the other legs, or any in a row of a single leg. */
export function excerptOf(
  whole: Subproblem,
  wholeLegs: readonly ClearPath[],
  size: number,
  random: Random,
): Excerpt {
  const last = wholeLegs.length - 1;
  const [head, tail] = [wholeLegs[0], wholeLegs[last]];
  const spare = Math.max(0, head.pieces.length - size);
  const from =
    last > 0
      ? spare
      : Math.max(0, Math.min(spare, Math.floor(random() * (spare + 1 + 2 * OVERHANG)) - OVERHANG));
  const to = last > 0 ? size : from + size;
  const [before, after] = [head.pieces.slice(0, from), tail.pieces.slice(to)];
  const subproblem = { ...whole, stops: [...whole.stops] };
  const legs = [...wholeLegs];
  if (after.length > 0) {
    legs[last] = legOf(tail.start, after[0], tail.pieces.slice(0, to));
    subproblem.stops[last + 1] = fixedAt(after[0]);
    subproblem.gearAfter = Math.sign(after[0].run);
  }
  if (before.length > 0) {
    legs[0] = legOf(head.pieces[from], legs[0].end, legs[0].pieces.slice(from));
    subproblem.stops[0] = fixedAt(head.pieces[from]);
    subproblem.gearBefore = Math.sign(before[from - 1].run);
  }
  const restore = (others: ClearPath[]): ClearPath[] => {
    const full = [...others];
    if (before.length > 0) full[0] = legOf(head.start, full[0].end, [...before, ...full[0].pieces]);
    if (after.length > 0) full[last] = legOf(full[last].start, tail.end, [...full[last].pieces, ...after]);
    return full;
  };
  return { subproblem, legs, restore };
}
