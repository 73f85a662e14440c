import { formatGap, formatLength, formatNumber, formatSteady, isShortest } from '../common/format-number.ts';
import type { Body } from '../geometry/body.ts';
import type { Result } from '../result/result.ts';

type Bounded = Pick<Result, 'length' | 'cost' | 'lowerBound' | 'gap'>;
type Smoothed = Bounded & Pick<Result, 'sharpCost'>;

/**
 * The headline figures. The bound is rounded down and the gap up, so both still hold.
 * `cost` is there only with a price. With the `unit`, they leave out digits that say nothing in it.
 */
export function headlineFigures(
  { length, cost, lowerBound, gap }: Bounded,
  unit?: string,
): {
  [Name in keyof Bounded]: string;
} {
  const proved = cost ?? length;
  // A route that is proved best shows the same figure as its bound, and 50 is not 49.9999 for noise in its last bits.
  const bound = formatSteady(isShortest(gap) ? proved * (1 + 1e-12) : lowerBound, 'floor', unit);
  const shown = (value: number): string =>
    isShortest(gap) && value === proved ? bound : formatSteady(value, 'halfExpand', unit);
  return {
    ...(cost !== undefined && { cost: shown(cost) }),
    length: shown(length),
    lowerBound: bound,
    gap: formatGap(gap),
  };
}

/** Its length by its width. */
export const formatSize = ({ front, rear, width }: Body, unit?: string): string =>
  `${formatNumber(front + rear)} × ${formatLength(width, unit)}`;

/** What the gap proves, in plain words. */
export function gapSentence(gap: number | null, isPriced = false): string {
  if (gap === null) return 'The route is drivable, but the lower bound is 0 and proves nothing about it.';
  const [more, best] = isPriced ? ['costlier', 'cheapest'] : ['longer', 'shortest'];
  if (isShortest(gap)) return `This is the ${best} possible route.`;
  return `At most ${formatGap(gap)} ${more} than the ${best} possible route.`;
}

/** The part of the gap that smooth steering adds to the best route without it. Undefined if there is none to tell. */
export function smoothingShare({
  length,
  cost = length,
  sharpCost = cost,
  lowerBound,
}: Smoothed): string | undefined {
  const share = (cost - sharpCost) / lowerBound;
  return lowerBound > 0 && !isShortest(share) ? formatGap(share) : undefined;
}

/** What the gap proves, and how much of it is smoothing. */
export function verdictOf(result: Smoothed): string {
  const share = smoothingShare(result);
  const proved = gapSentence(result.gap, result.cost !== undefined);
  return share ? `${proved} Of that, ${share} is smoothing, which the lower bound cannot see.` : proved;
}
