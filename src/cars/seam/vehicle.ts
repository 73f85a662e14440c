import type { Segment } from '../../geometry/path.ts';

/** What reversing costs. Without any of these, it is the paper's car: the cost is the length. */
export interface Vehicle {
  /** One unit driven in reverse costs this many, from 1 to 20. */
  reverseFactor?: number;
  /** The cost of one gear change, as a length. */
  cuspCost?: number;
  /** The car cannot reverse. The two prices then have no effect. */
  forwardOnly?: boolean;
}

/** The list of words is tested up to here. */
export const MAX_REVERSE_FACTOR = 20;

/** Whether a route's cost can differ from its length. */
export const hasPrice = ({ reverseFactor = 1, cuspCost = 0, forwardOnly }: Vehicle): boolean =>
  !forwardOnly && (reverseFactor > 1 || cuspCost > 0);

/** The cost of driving `segments`, in their own unit. Each end pays for a cusp if it has another gear than is given. */
export function costOf(
  segments: readonly Segment[],
  { reverseFactor = 1, cuspCost = 0 }: Vehicle,
  before?: Segment['gear'],
  after?: Segment['gear'],
): number {
  let cost = 0;
  let previous = before;
  for (const { gear, length } of segments) {
    cost += gear === 'reverse' ? reverseFactor * length : length;
    if (previous !== undefined && previous !== gear) cost += cuspCost;
    previous = gear;
  }
  return previous !== undefined && after !== undefined && previous !== after ? cost + cuspCost : cost;
}
