import { type TiltedSectors, tiltCells } from '../../cars/plain/tilts.ts';
import { UNKNOWN } from '../../cars/seam/car.ts';
import type { Sectors } from '../../geometry/sectors.ts';
import type { Course } from '../model/course.ts';
import { freeGearsAtHome } from '../model/states.ts';
import type { Steps } from '../model/steps.ts';

const CORNERS_BETWEEN_PAUSES = 5_000;

/** A leg's tables, and the sectors that they were made for. */
export interface LegTables {
  from: TiltedSectors;
  to: TiltedSectors;
  /** Infinite where only dropped cells touch them. */
  corners: Float64Array;
  cells: Float64Array;
  /** For each pair of sectors, 0 if it is dropped. Absent where none is. */
  inPlay?: Uint8Array;
}

/** The tables for sectors that split the `old` ones. Their corners are shared, and so computed once. */
export function* legTables(
  course: Course,
  leg: number,
  from: TiltedSectors,
  to: TiltedSectors,
  old?: LegTables,
): Steps<LegTables> {
  const { car } = course;
  const offset = course.offsets[leg];
  const [rows, columns] = [from.angles.length, to.angles.length];
  const corners = new Float64Array(rows * columns * car.gears ** 2).fill(UNKNOWN);
  if (old) inheritCorners(old, placesAmong(old.from, from), placesAmong(old.to, to), car.gears, corners);
  const rowsAtOnce = Math.ceil(CORNERS_BETWEEN_PAUSES / columns);
  for (let row = 0; row < rows; row += rowsAtOnce) {
    if (row > 0) yield;
    car.fillCorners(offset, from, to, corners, row, Math.min(row + rowsAtOnce, rows));
  }
  const cells = new Float64Array(from.starts.length * to.starts.length * car.gears ** 2);
  car.fillCells(offset, from, to, corners, cells);
  if (from.tilts || to.tilts) tiltCells(offset, from, to, corners, cells);
  freeGearsAtHome(course, leg, corners, columns);
  freeGearsAtHome(course, leg, cells, to.starts.length);
  return { from, to, corners, cells };
}

/** For each new boundary: the old boundary that it is, or −1, and the old sectors on either side of it. */
interface Places {
  same: number[];
  below: number[];
  above: number[];
}

function placesAmong(old: Sectors, { angles }: Sectors): Places {
  const places: Places = { same: [], below: [], above: [] };
  let index = 0;
  for (const angle of angles) {
    while (index < old.angles.length - 1 && old.angles[index] < angle) index++;
    const isSame = old.angles[index] === angle;
    const below = index > 0 ? old.sectorFrom[index - 1] : -1;
    const above = isSame ? old.sectorFrom[index] : below;
    places.same.push(isSame ? index : -1);
    places.below.push(below < 0 ? above : below);
    places.above.push(above < 0 ? below : above);
  }
  return places;
}

function inheritCorners(
  old: LegTables,
  rows: Places,
  columns: Places,
  gears: number,
  corners: Float64Array,
): void {
  const { inPlay, corners: oldCorners } = old;
  const { same, below, above } = columns;
  const width = same.length * gears;
  const oldWidth = old.to.angles.length * gears;
  for (let row = 0; row < rows.same.length; row++) {
    const oldRow = rows.same[row];
    const lower = rows.below[row] * old.to.starts.length;
    const upper = rows.above[row] * old.to.starts.length;
    for (let column = 0; column < same.length; column++) {
      const at = (row * width + column) * gears;
      const oldAt = (oldRow * oldWidth + same[column]) * gears;
      if (oldRow >= 0 && same[column] >= 0 && oldCorners[oldAt] < Number.POSITIVE_INFINITY) {
        corners[at] = oldCorners[oldAt];
        if (gears === 1) continue;
        corners[at + 1] = oldCorners[oldAt + 1];
        corners[at + width] = oldCorners[oldAt + oldWidth];
        corners[at + width + 1] = oldCorners[oldAt + oldWidth + 1];
      } else if (inPlay) {
        const left = below[column];
        const right = above[column];
        if (inPlay[lower + left] | inPlay[lower + right] | inPlay[upper + left] | inPlay[upper + right])
          continue;
        corners[at] = Number.POSITIVE_INFINITY;
        if (gears === 2) corners[at + 1] = corners[at + width] = corners[at + width + 1] = corners[at];
      }
    }
  }
}

/**
 * The pairs of sectors through which a route may cost `limit` or less, given the least costs of reaching the leg's
 * start and of going on from its end; and the least cost above the limit.
 */
export function cellsInPlay(
  tables: LegTables,
  before: Float64Array,
  after: Float64Array,
  gears: number,
  limit: number,
): { inPlay: Uint8Array; least: number } {
  const { cells } = tables;
  const columns = tables.to.starts.length;
  const gearBit = gears - 1;
  const inPlay = new Uint8Array(tables.from.starts.length * columns);
  let least = Number.POSITIVE_INFINITY;
  for (let row = 0, index = 0; row < before.length; row++) {
    const first = (row >> gearBit) * columns;
    for (let column = 0; column < after.length; column++, index++) {
      const through = before[row] + cells[index] + after[column];
      if (through <= limit) inPlay[first + (column >> gearBit)] = 1;
      else if (through < least) least = through;
    }
  }
  return { inPlay, least };
}
