import { type TiltedSectors, tiltCells } from '../../cars/plain/tilts.ts';
import { UNKNOWN } from '../../cars/seam/car.ts';
import type { Sectors } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import { chainOfStates, freeGearsAtHome } from '../model/states.ts';
import type { Steps } from '../model/steps.ts';
import { equalSectors, type Stop, withoutOverlap } from '../model/stop.ts';
import type { Chain } from '../model/sweep.ts';

/** The most table entries that one course may hold, at 8 bytes each. It keeps the solver under 1 GB. */
export const TABLE_BUDGET = 56_000_000;

const FIRST_SECTORS = 4;
const CORNERS_BETWEEN_PAUSES = 10_000;

/** A leg's tables, and the sectors that they were made for. */
export interface LegTables {
  from: TiltedSectors;
  to: TiltedSectors;
  corners: Float64Array;
  cells: Float64Array;
}

export const firstSectors = (stop: Stop): Sectors => equalSectors(withoutOverlap(stop), FIRST_SECTORS);

/** A course's sectors with their tables. Corners are kept, since finer sectors share most of them. */
export class Mesh {
  readonly course: Course;
  sectors: TiltedSectors[];
  /** They follow `sectors` at the next `update`. */
  readonly legs: LegTables[];
  /** How much of the gap one stop may cause, as the sectors were last split. */
  share = Number.POSITIVE_INFINITY;
  /** No sector is dropped, so that the mesh stays true after an edit of the course. */
  keepsAll = false;

  constructor(
    course: Course,
    sectors: TiltedSectors[] = course.stops.map(firstSectors),
    legs: LegTables[] = [],
  ) {
    this.course = course;
    this.sectors = sectors;
    this.legs = legs;
  }

  get sectorChain(): Chain {
    const counts = this.sectors.map(({ starts }) => starts.length);
    return chainOfStates(
      this.course,
      counts,
      this.legs.map(({ cells }) => cells),
    );
  }

  get boundaryChain(): Chain {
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

  /** Brings up to date the tables of the legs whose sectors have changed. */
  *update(): Steps {
    const { course, sectors, legs } = this;
    const { car } = course;
    let work = 0;
    for (let leg = 0; leg < course.offsets.length; leg++) {
      const [from, to] = [sectors[leg], sectors[endOfLeg(course, leg)]];
      if (from === legs[leg]?.from && to === legs[leg].to) continue;
      const offset = course.offsets[leg];
      const corners = knownCorners(legs[leg], from, to, car.gears);
      const [rows, columns] = [from.angles.length, to.angles.length];
      const rowsAtOnce = Math.ceil(CORNERS_BETWEEN_PAUSES / columns);
      for (let row = 0; row < rows; row += rowsAtOnce) {
        const end = Math.min(row + rowsAtOnce, rows);
        car.fillCorners(offset, from, to, corners, row, end);
        work += (end - row) * columns;
        if (work < CORNERS_BETWEEN_PAUSES / 4) continue;
        work = 0;
        yield;
      }
      const cells = new Float64Array(from.starts.length * to.starts.length * car.gears ** 2);
      car.fillCells(offset, from, to, corners, cells);
      if (from.tilts || to.tilts) tiltCells(offset, from, to, corners, cells);
      freeGearsAtHome(course, leg, corners, columns);
      freeGearsAtHome(course, leg, cells, to.starts.length);
      legs[leg] = { from, to, corners, cells };
    }
  }
}

/** For each new state on a boundary, its index among the old ones, or −1. */
function oldStates(old: number[], angles: number[], gears: number): number[] {
  const states: number[] = [];
  let index = 0;
  for (const angle of angles) {
    while (index < old.length && old[index] < angle) index++;
    const isKnown = index < old.length && old[index] === angle;
    for (let gear = 0; gear < gears; gear++) states.push(isKnown ? index * gears + gear : -1);
  }
  return states;
}

function knownCorners(old: LegTables | undefined, from: Sectors, to: Sectors, gears: number): Float64Array {
  const corners = new Float64Array(from.angles.length * to.angles.length * gears ** 2).fill(UNKNOWN);
  if (!old) return corners;
  const rows = oldStates(old.from.angles, from.angles, gears);
  const columns = oldStates(old.to.angles, to.angles, gears);
  const oldCorners = old.corners;
  for (let row = 0; row < rows.length; row++) {
    if (rows[row] < 0) continue;
    const oldRow = rows[row] * old.to.angles.length * gears;
    const newRow = row * columns.length;
    for (let column = 0; column < columns.length; column++) {
      if (columns[column] >= 0) corners[newRow + column] = oldCorners[oldRow + columns[column]];
    }
  }
  return corners;
}
