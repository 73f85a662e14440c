import { type Leg, legOf } from '../links/pieces.ts';
import type { Random } from '../roadmap/scatter.ts';
import { fixedAt, type Section } from '../roadmap/section.ts';

/** A section with its outer ends cut off. */
export interface Excerpt {
  section: Section;
  legs: Leg[];
  /** Puts the ends back on other legs for the excerpt. */
  restore: (legs: Leg[]) => Leg[];
}

/** Up to `size` pieces of each outer leg: those that adjoin the other legs, or any in a row of a single leg. */
export function excerptOf(whole: Section, wholeLegs: readonly Leg[], size: number, random: Random): Excerpt {
  const last = wholeLegs.length - 1;
  const [head, tail] = [wholeLegs[0], wholeLegs[last]];
  const spare = Math.max(0, head.pieces.length - size);
  const from = last > 0 ? spare : Math.max(0, Math.min(spare, Math.floor(random() * (spare + 5)) - 2));
  const to = last > 0 ? size : from + size;
  const [before, after] = [head.pieces.slice(0, from), tail.pieces.slice(to)];
  const section = { ...whole, stops: [...whole.stops] };
  const legs = [...wholeLegs];
  if (after.length > 0) {
    legs[last] = legOf(tail.start, after[0], tail.pieces.slice(0, to));
    section.stops[last + 1] = fixedAt(after[0]);
    section.gearAfter = Math.sign(after[0].run);
  }
  if (before.length > 0) {
    legs[0] = legOf(head.pieces[from], legs[0].end, legs[0].pieces.slice(from));
    section.stops[0] = fixedAt(head.pieces[from]);
    section.gearBefore = Math.sign(before[from - 1].run);
  }
  const restore = (others: Leg[]): Leg[] => {
    const full = [...others];
    if (before.length > 0) full[0] = legOf(head.start, full[0].end, [...before, ...full[0].pieces]);
    if (after.length > 0) full[last] = legOf(full[last].start, tail.end, [...full[last].pieces, ...after]);
    return full;
  };
  return { section, legs, restore };
}
