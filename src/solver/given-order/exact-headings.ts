import type { Point } from '../../geometry/path.ts';

export type HeadingPair = [departure: number, arrival: number];

/** The headings at which a leg is one straight, forward or in reverse. */
export function straightEnds({ x, y }: Point): HeadingPair[] {
  if (x === 0 && y === 0) return [];
  const line = Math.atan2(y, x);
  return [line, line + Math.PI].map((heading) => [heading, heading]);
}

/** The headings at which it is one arc. With a price, a hair beside them may cost two cusps more, or a loop. */
export function arcEnds(offset: Point): HeadingPair[] {
  const halfChord = Math.sqrt(offset.x * offset.x + offset.y * offset.y) / 2;
  // Rounding may put the two ends of a half circle a hair too far apart.
  if (halfChord > 1 + 1e-13) return [];
  const bend = Math.asin(Math.min(1, halfChord));
  return straightEnds(offset).flatMap(([line]): HeadingPair[] => [
    [line - bend, line + bend],
    [line + bend, line - bend],
  ]);
}
