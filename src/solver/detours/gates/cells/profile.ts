import { angleBetween } from '../../../../geometry/angles.ts';
import { type Cell, middleHeading, overlap } from './cell.ts';

/** In radians. A route's heading may lie this far outside its wedge, by rounding. */
const ON_EDGE = 1e-9;

/** A cost for each cell of a waypoint, such as that of the route before it. */
export interface Profile {
  cells: readonly Cell[];
  costs: ArrayLike<number>;
  /** Where a closed route comes home, the gear may change for nothing. */
  isAnyGear?: boolean;
}

/** The least cost among the cells that share headings with this one. Without a profile, it is 0. */
export function costAt(profile: Profile | undefined, cell: Pick<Cell, 'min' | 'max' | 'gear'>): number {
  if (!profile) return 0;
  const { cells, costs, isAnyGear } = profile;
  let least = Number.POSITIVE_INFINITY;
  for (let index = 0; index < cells.length; index++) {
    const other = cells[index];
    if (costs[index] < least && (isAnyGear || other.gear === cell.gear) && overlap(other, cell))
      least = costs[index];
  }
  return least;
}

/** The least cost among the cells that hold a heading, in any number of turns. */
export function costAtHeading(profile: Profile | undefined, heading: number, gear: number): number {
  if (!profile) return 0;
  let least = Number.POSITIVE_INFINITY;
  profile.cells.forEach((cell, index) => {
    const holds = angleBetween(heading, middleHeading(cell)) <= (cell.max - cell.min) / 2 + ON_EDGE;
    if (holds && (profile.isAnyGear || cell.gear === gear)) least = Math.min(least, profile.costs[index]);
  });
  return least;
}

/** The place of the cell that is cheapest with `other`'s cost added, and that sum. */
export function cheapestWith({ cells, costs }: Profile, other?: Profile): { index: number; cost: number } {
  const cheapest = { index: 0, cost: Number.POSITIVE_INFINITY };
  cells.forEach((cell, index) => {
    const cost = costs[index] < cheapest.cost ? costs[index] + costAt(other, cell) : cheapest.cost;
    if (cost < cheapest.cost) Object.assign(cheapest, { index, cost });
  });
  return cheapest;
}

/** Allows one cell alone, for nothing. */
export const pinnedTo = (cell: Cell): Profile => ({ cells: [cell], costs: [0] });

export const inAnyGear = (profile: Profile): Profile => ({ ...profile, isAnyGear: true });
