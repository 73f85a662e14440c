/** The cusps that a path between two cells cannot avoid, for lack of room. A car that cannot reverse has no such path. */
import type { Vehicle } from '../../../../cars/seam/vehicle.ts';
import type { Cell, Runs } from './cell.ts';
import { type Fan, joinsInFan } from './fan.ts';
import { SLACK } from './rounding.ts';

/** Whether a run on from a cell, or back from it, ends before it can reach the leg's waypoint on that side. */
export function isDeadEnd({ piece }: Cell, { leaving, arriving }: Runs): boolean {
  const fallsShort = (run: number, geodesic: number): boolean =>
    run + SLACK < geodesic - piece.length / 2 && geodesic < Number.POSITIVE_INFINITY;
  return fallsShort(leaving.length, piece.toEnd) || fallsShort(arriving.length, piece.toStart);
}

/** Whether a path within a fan must change gear, though its cells have the same. A run in reverse is one forward, retraced. */
export const mustShunt = (from: Cell, to: Cell, fan: Fan): boolean =>
  from.gear === to.gear && !(from.gear === 0 ? joinsInFan(from, to, fan) : joinsInFan(to, from, fan));

/** The fewest cusps of a path that is known to cost at least `cost`, and to be at least `length` long. */
export function fewestCusps(
  from: Cell,
  { leaving }: Runs,
  to: Cell,
  { arriving }: Runs,
  cost: number,
  length: number,
  { reverseFactor, cuspCost }: Required<Vehicle>,
): number {
  const asked = from.gear === to.gear ? 0 : 1;
  const first = leaving.length * (from.gear === 0 ? 1 : reverseFactor);
  const last = arriving.length * (to.gear === 0 ? 1 : reverseFactor);
  const dearest = asked === 0 ? Math.min(first, last) : first + cuspCost + last;
  // The margin grows with the cost, as a cusp's price may be huge.
  let cusps = cost * (1 - SLACK) > dearest + SLACK ? asked + 2 : asked;
  const spare = length - SLACK;
  if (spare > leaving.within) cusps = Math.max(cusps, leaving.cusps);
  if (spare > arriving.within) cusps = Math.max(cusps, arriving.cusps);
  if (spare > leaving.within + arriving.within) cusps = Math.max(cusps, leaving.cusps + arriving.cusps);
  return cusps + ((cusps - asked) % 2);
}
