import type { Point } from '../../geometry/path.ts';
import type { Headings, Sectors } from '../../geometry/sectors.ts';
import { type Car, UNKNOWN } from './car.ts';

export function cornerTable(car: Car, offset: Point, from: Headings, to: Headings): Float64Array {
  const corners = new Float64Array(from.angles.length * to.angles.length * car.gears ** 2).fill(UNKNOWN);
  car.fillCorners(offset, from, to, corners);
  return corners;
}

let scratchCorners = new Float64Array(0);

/** A leg's whole sector table, for callers that have no use for its corners. */
export function sectorTable(car: Car, offset: Point, from: Sectors, to: Sectors): Float64Array {
  const cornerCount = from.angles.length * to.angles.length * car.gears ** 2;
  if (scratchCorners.length < cornerCount) scratchCorners = new Float64Array(cornerCount);
  car.fillCorners(offset, from, to, scratchCorners.fill(UNKNOWN, 0, cornerCount));
  const cells = new Float64Array(from.starts.length * to.starts.length * car.gears ** 2);
  car.fillCells(offset, from, to, scratchCorners, cells);
  return cells;
}

/** Lets a leg of a car with two gears start in either for nothing, as at a route's first waypoint. */
export function freeGearBefore(table: Float64Array, columns: number): void {
  for (let row = 0; row < table.length; row += 2 * columns) {
    for (let forward = row; forward < row + columns; forward++) {
      table[forward] = table[forward + columns] = Math.min(table[forward], table[forward + columns]);
    }
  }
}

/** Lets it end in either gear for nothing, as where a closed route comes home. */
export function freeGearAfter(table: Float64Array): void {
  for (let forward = 0; forward < table.length; forward += 2) {
    table[forward] = table[forward + 1] = Math.min(table[forward], table[forward + 1]);
  }
}
