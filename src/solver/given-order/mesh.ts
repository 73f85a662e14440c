import { UNKNOWN } from '../../cars/seam/car.ts';
import { noSectors, type Sectors } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import type { Steps } from '../model/steps.ts';
import type { Chain } from '../model/sweep.ts';

/** The most table entries that one course may hold, at 8 bytes each. It keeps the solver under 1 GB. */
export const TABLE_BUDGET = 56_000_000;

const CORNERS_BETWEEN_PAUSES = 20_000;

/** A course's sectors with their tables. Corners are kept, since finer sectors share most of them. */
export class Mesh {
  sectors: Sectors[];
  readonly #course: Course;
  readonly #corners: Float64Array[] = [];
  readonly #cells: Float64Array[] = [];

  constructor(course: Course) {
    this.#course = course;
    this.sectors = course.stops.map(noSectors);
  }

  get sectorChain(): Chain {
    const sizes = this.sectors.map(({ starts }) => starts.length);
    return { sizes, tables: this.#cells, closed: this.#course.closed };
  }

  get boundaryChain(): Chain {
    const sizes = this.sectors.map(({ angles }) => angles.length);
    return { sizes, tables: this.#corners, closed: this.#course.closed };
  }

  differsFrom(sectors: Sectors[]): boolean {
    return sectors.some((list, stop) => list !== this.sectors[stop]);
  }

  /** The table entries that these sectors would need. A leg's old tables live on until its new ones are made. */
  entriesFor(sectors: Sectors[]): number {
    let total = 0;
    let largest = 0;
    for (let leg = 0; leg < this.#course.offsets.length; leg++) {
      const [from, to] = [sectors[leg], sectors[endOfLeg(this.#course, leg)]];
      const entries = from.angles.length * to.angles.length + from.starts.length * to.starts.length;
      total += entries;
      largest = Math.max(largest, entries);
    }
    return total + largest / 2;
  }

  /** Takes new sectors, and brings the tables of the legs that they touch up to date. */
  *update(sectors: Sectors[]): Steps {
    const old = this.sectors;
    for (let leg = 0; leg < this.#course.offsets.length; leg++) {
      const next = endOfLeg(this.#course, leg);
      const [from, to] = [sectors[leg], sectors[next]];
      if (from === old[leg] && to === old[next]) continue;
      const offset = this.#course.offsets[leg];
      const corners = knownCorners(this.#corners[leg], old[leg], old[next], from, to);
      const rows = from.angles.length;
      const rowsAtOnce = Math.ceil(CORNERS_BETWEEN_PAUSES / to.angles.length);
      for (let row = 0; row < rows; row += rowsAtOnce) {
        this.#course.car.fillCorners(offset, from, to, corners, row, Math.min(row + rowsAtOnce, rows));
        yield;
      }
      this.#corners[leg] = corners;
      this.#cells[leg] = new Float64Array(from.starts.length * to.starts.length);
      this.#course.car.fillCells(offset, from, to, corners, this.#cells[leg]);
    }
    this.sectors = sectors;
  }
}

/** For each new boundary, its index among the old ones, or −1. */
function oldIndices(old: number[], angles: number[]): number[] {
  const indices: number[] = [];
  let index = 0;
  for (const angle of angles) {
    while (index < old.length && old[index] < angle) index++;
    indices.push(index < old.length && old[index] === angle ? index : -1);
  }
  return indices;
}

function knownCorners(
  old: Float64Array,
  oldFrom: Sectors,
  oldTo: Sectors,
  from: Sectors,
  to: Sectors,
): Float64Array {
  const rows = oldIndices(oldFrom.angles, from.angles);
  const columns = oldIndices(oldTo.angles, to.angles);
  const corners = new Float64Array(rows.length * columns.length).fill(UNKNOWN);
  for (let row = 0; row < rows.length; row++) {
    if (rows[row] < 0) continue;
    const oldRow = rows[row] * oldTo.angles.length;
    const newRow = row * columns.length;
    for (let column = 0; column < columns.length; column++) {
      if (columns[column] >= 0) corners[newRow + column] = old[oldRow + columns[column]];
    }
  }
  return corners;
}
