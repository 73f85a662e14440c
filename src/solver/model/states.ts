/** Where a cusp has a price, a stop's options are its headings or sectors, each in either gear. */
import { freeGearAfter, freeGearBefore } from '../../cars/seam/tables.ts';
import type { Course } from './course.ts';
import type { LayeredGraph } from './sweep.ts';

/** A closed route may come home in another gear than it left in. An open one's ends are free in any sweep. */
export function freeGearsAtHome(course: Course, leg: number, table: Float64Array, arrivals: number): void {
  if (!course.closed || course.car.gears === 1) return;
  if (leg === 0) freeGearBefore(table, 2 * arrivals);
  if (leg === course.offsets.length - 1) freeGearAfter(table);
}

/** `counts` are of each stop's headings or sectors. */
export function chainOfStates(
  { car, closed }: Course,
  counts: number[],
  tables: Float64Array[],
): LayeredGraph {
  return { sizes: counts.map((count) => count * car.gears), tables, closed };
}

/** The heading or sector of each state. */
export const withoutGears = ({ car }: Course, states: number[]): number[] =>
  car.gears === 1 ? states : states.map((state) => state >> 1);
