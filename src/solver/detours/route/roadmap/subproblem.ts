import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import { allows, type Stop } from '../../../model/stop.ts';
import { type ClearPath, type CostWeights, FREE, gearAfter, priceOf } from '../links/pieces.ts';
import { isFreeHeading, middlesOf } from './free-headings.ts';

/** A part of a route that is to be driven anew: what its legs must join, in local coordinates. */
export interface Subproblem {
  /** One more than there are legs. An end that must stay as it is has a wedge without width. */
  stops: Stop[];
  /** The gears in which the rest of the route arrives and goes on. */
  gearBefore: number;
  gearAfter: number;
  /** The stop at which a closed route starts and ends, where a change of gear is no cusp; or −1. */
  home: number;
}

export const fixedAt = ({ x, y, theta }: Pose): Stop => ({ x, y, centre: theta, width: 0, eitherWay: false });

export const isFixed = ({ width, eitherWay }: Stop): boolean => width === 0 && !eitherWay;

/** A fixed end admits only the very same number, so that the legs on its two sides agree. */
export const admits = (stop: Stop, { theta }: Pose): boolean =>
  isFixed(stop) ? theta === stop.centre : allows(stop, theta);

export function priceAlong(subproblem: Subproblem, legs: readonly ClearPath[], prices: CostWeights): number {
  let price = 0;
  let gear = subproblem.gearBefore;
  legs.forEach(({ pieces }, leg) => {
    price += priceOf(pieces, prices, gear);
    gear = leg + 1 === subproblem.home ? FREE : gearAfter(pieces, gear);
  });
  return gear * subproblem.gearAfter < 0 ? price + prices.cusp : price;
}

export const gainOf = (
  subproblem: Subproblem,
  legs: readonly ClearPath[],
  others: readonly ClearPath[],
  prices: CostWeights,
): number => priceAlong(subproblem, legs, prices) - priceAlong(subproblem, others, prices);

/**
 * Headings about `spacing` apart over a stop's wedges, with their edges. `shift`, from 0 to 1, moves the grid.
 * For a body they are the free ones, and the middle of each free range.
 */
export function headingGrid(stop: Stop, spacing: number, shift: number): number[] {
  const { centre, width, eitherWay, free } = stop;
  const count = Math.ceil(width / spacing);
  const headings = Array.from(
    { length: count },
    (_, index) => centre + width * ((index + shift) / count - 0.5),
  );
  if (width < FULL_TURN) headings.push(centre - width / 2, centre + width / 2);
  const grid = eitherWay ? headings.flatMap((heading) => [heading, heading + Math.PI]) : headings;
  return free ? [...middlesOf(free), ...grid.filter((heading) => isFreeHeading(stop, heading))] : grid;
}
