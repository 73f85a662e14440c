import type { TiltedSectors } from '../../cars/plain/tilts.ts';
import type { Sectors } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import { chainOfStates } from '../model/states.ts';
import type { Steps } from '../model/steps.ts';
import { equalSectors, type Stop, withoutOverlap } from '../model/stop.ts';
import type { LayeredGraph, SweptChoice } from '../model/sweep.ts';
import { cellsInPlay, type LegTables, legTables } from './leg-tables.ts';

/** The most table entries that one course may hold, at 8 bytes each. It keeps the solver under 1 GB. */
export const TABLE_BUDGET = 56_000_000;

const FIRST_SECTORS = 4;
const ENTRIES_BETWEEN_PAUSES = 3_000;

export const firstSectors = (stop: Stop): Sectors => equalSectors(withoutOverlap(stop), FIRST_SECTORS);

/** A course's sectors with their tables. */
export class Mesh {
  readonly course: Course;
  sectors: TiltedSectors[];
  /** They follow `sectors` at the next `update`. */
  readonly legs: LegTables[] = [];
  /** How much of the gap one stop may cause, as the sectors were last split. */
  share = Number.POSITIVE_INFINITY;
  /** Nothing is dropped, so that the mesh stays true after an edit of the course. */
  keepsAll = false;
  /** No route through what has been dropped is cheaper. */
  floor = Number.POSITIVE_INFINITY;

  constructor(
    course: Course,
    sectors: TiltedSectors[] = course.stops.map(firstSectors),
    legs: (LegTables | undefined)[] = [],
  ) {
    this.course = course;
    this.sectors = sectors;
    legs.forEach((tables, leg) => {
      if (tables) this.legs[leg] = tables;
    });
  }

  get sectorChain(): LayeredGraph {
    const counts = this.sectors.map(({ starts }) => starts.length);
    return chainOfStates(
      this.course,
      counts,
      this.legs.map(({ cells }) => cells),
    );
  }

  get boundaryChain(): LayeredGraph {
    const counts = this.sectors.map(({ angles }) => angles.length);
    return chainOfStates(
      this.course,
      counts,
      this.legs.map(({ corners }) => corners),
    );
  }

  differsFrom(sectors: Sectors[]): boolean {
    return sectors.some((list, stop) => list !== this.sectors[stop]);
  }

  /** The table entries that these sectors would need. A leg's old tables live on until its new ones are made. */
  entriesFor(sectors: Sectors[]): number {
    let total = 0;
    let largest = 0;
    for (let leg = 0; leg < this.course.offsets.length; leg++) {
      const [from, to] = [sectors[leg], sectors[endOfLeg(this.course, leg)]];
      const entries = from.angles.length * to.angles.length + from.starts.length * to.starts.length;
      total += entries;
      largest = Math.max(largest, entries);
    }
    return (total + largest / 2) * this.course.car.gears ** 2;
  }

  /** The legs whose sectors have changed since their tables were made. */
  staleLegs(): number[] {
    const { course, sectors, legs } = this;
    return [...course.offsets.keys()].filter(
      (leg) => legs[leg]?.from !== sectors[leg] || legs[leg].to !== sectors[endOfLeg(course, leg)],
    );
  }

  *update(): Steps {
    const { course, sectors, legs } = this;
    let work = 0;
    for (const leg of this.staleLegs()) {
      const [from, to] = [sectors[leg], sectors[endOfLeg(course, leg)]];
      legs[leg] = yield* legTables(course, leg, from, to, legs[leg]);
      work += legs[leg].corners.length;
      if (work < ENTRIES_BETWEEN_PAUSES) continue;
      work = 0;
      yield;
    }
  }

  /** Drops the cells, and allows for dropping the sectors, through which every route costs more than `limit`. */
  dropAbove(limit: number, { starts, through, before, after, pivot }: SweptChoice): void {
    const { sizes } = this.sectorChain;
    for (const cost of through) if (cost > limit && cost < this.floor) this.floor = cost;
    // A closed course's costs are counted from its pivot, and up to it.
    const costsAt = (costs: Float64Array, stop: number): Float64Array =>
      stop === pivot
        ? new Float64Array(sizes[stop])
        : costs.subarray(starts[stop], starts[stop] + sizes[stop]);
    this.legs.forEach((tables, leg) => {
      const next = endOfLeg(this.course, leg);
      const { inPlay, least } = cellsInPlay(
        tables,
        costsAt(before, leg),
        costsAt(after, next),
        this.course.car.gears,
        limit,
      );
      // Another mesh may share the old record.
      this.legs[leg] = { ...tables, inPlay };
      this.floor = Math.min(this.floor, least);
    });
  }
}
