/** What every car's `fillCells` does alike. A cell is the least of its corners, and of the free ends that land in it. */
import { counterClockwise, FULL_TURN } from '../../geometry/angles.ts';
import type { Sectors } from '../../geometry/sectors.ts';

export function takeLeastCorners(
  from: Sectors,
  to: Sectors,
  gears: 1 | 2,
  corners: Float64Array,
  cells: Float64Array,
): void {
  const stride = to.angles.length * gears;
  const below = stride * gears;
  const columnStarts = to.starts;
  const columns = columnStarts.length * gears;
  // With two gears, a state's last bit is its gear, and the rest is its sector.
  const gearBit = gears - 1;
  for (let row = 0, index = 0; row < from.starts.length * gears; row++) {
    const rowStart = (from.starts[row >> gearBit] * gears + (row & gearBit)) * stride;
    for (let column = 0; column < columns; column++, index++) {
      const corner = rowStart + (columnStarts[column >> gearBit] << gearBit) + (column & gearBit);
      let least = corners[corner];
      if (corners[corner + gears] < least) least = corners[corner + gears];
      if (corners[corner + below] < least) least = corners[corner + below];
      if (corners[corner + below + gears] < least) least = corners[corner + below + gears];
      cells[index] = least;
    }
  }
}

/** The sector that holds `angle`, which lies between the first and the last boundary, or −1. */
export function sectorAt({ angles, sectorFrom }: Sectors, angle: number): number {
  let low = 0;
  let high = angles.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (angles[middle] <= angle) low = middle;
    else high = middle;
  }
  return sectorFrom[low];
}

/** Boundaries span more than one turn where the two wedges of a waypoint overlap, so there may be two. */
export function sectorsHolding(sectors: Sectors, heading: number): number[] {
  const { angles } = sectors;
  const holding: number[] = [];
  const last = angles[angles.length - 1];
  for (let angle = angles[0] + counterClockwise(angles[0], heading); angle < last; angle += FULL_TURN) {
    const sector = sectorAt(sectors, angle);
    if (sector >= 0) holding.push(sector);
  }
  return holding;
}
