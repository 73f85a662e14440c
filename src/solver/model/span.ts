/** Legs in a row. On a closed route they may run on past the last. */
export interface Span {
  first: number;
  count: number;
}

/** From one leg to another of so many, as far as there are any. With `wraps`, the first follows the last. */
export function spanOf(first: number, last: number, total: number, wraps: boolean): Span {
  if (wraps) return { first: ((first % total) + total) % total, count: Math.min(total, last - first + 1) };
  return { first: Math.max(0, first), count: Math.min(total - 1, last) - Math.max(0, first) + 1 };
}

export const indicesIn = ({ first, count }: Span, total: number): number[] =>
  Array.from({ length: count }, (_, step) => (first + step) % total);
