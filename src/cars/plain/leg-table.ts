/** The plain car's tables. `Car` says what each function does. */

import { counterClockwise, FULL_TURN } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Headings, Sectors } from '../../geometry/sectors.ts';
import { UNKNOWN } from '../seam/car.ts';
import { sectorAt, sectorsHolding, takeLeastCorners } from '../seam/cells.ts';
import { setEndHeading, setOffset, setStartHeading, storeShortestLength } from './families.ts';
import { bothFree, findBothFree, findFreeEnds, freeEnds, setFreeEndOffset } from './free-ends.ts';

export function fillCorners(
  offset: Point,
  from: Headings,
  to: Headings,
  corners: Float64Array,
  firstRow = 0,
  endRow = from.angles.length,
): void {
  const columns = to.angles.length;
  setOffset(offset.x, offset.y);
  for (let row = firstRow, index = firstRow * columns; row < endRow; row++) {
    setStartHeading(from.angles[row], from.cos[row], from.sin[row]);
    for (let column = 0; column < columns; column++, index++) {
      if (corners[index] !== UNKNOWN) continue;
      setEndHeading(to.angles[column], to.cos[column], to.sin[column]);
      storeShortestLength(corners, index);
    }
  }
}

export function fillCells(
  offset: Point,
  from: Sectors,
  to: Sectors,
  corners: Float64Array,
  cells: Float64Array,
): void {
  const columns = to.starts.length;
  takeLeastCorners(from, to, 1, corners, cells);
  setFreeEndOffset(offset.x, offset.y);
  dropFreeEnds(from, to, cells, columns, 1);
  setFreeEndOffset(-offset.x, -offset.y);
  dropFreeEnds(to, from, cells, 1, columns);
  dropBothFree(offset, from, to, cells);
}

/** Drops each free-end candidate into the cells beside its boundary, in the sector where it arrives. */
function dropFreeEnds(
  fixed: Sectors,
  free: Sectors,
  cells: Float64Array,
  fixedStride: number,
  freeStride: number,
): void {
  const first = free.angles[0];
  const last = free.angles[free.angles.length - 1];
  for (let boundary = 0; boundary < fixed.angles.length; boundary++) {
    const end = findFreeEnds(fixed, boundary);
    for (let at = 0; at < end; at += 2) {
      // Boundaries span more than one turn where the two wedges of a waypoint overlap.
      for (let angle = first + counterClockwise(first, freeEnds[at]); angle < last; angle += FULL_TURN) {
        const freeSector = sectorAt(free, angle);
        if (freeSector < 0) continue;
        for (let beside = Math.max(boundary - 1, 0); beside <= boundary; beside++) {
          const fixedSector = fixed.sectorFrom[beside];
          if (fixedSector < 0) continue;
          const index = fixedSector * fixedStride + freeSector * freeStride;
          if (freeEnds[at + 1] < cells[index]) cells[index] = freeEnds[at + 1];
        }
      }
    }
  }
}

function dropBothFree(offset: Point, from: Sectors, to: Sectors, cells: Float64Array): void {
  const end = findBothFree(offset.x, offset.y);
  for (let at = 0; at < end; at += 3) {
    for (const row of sectorsHolding(from, bothFree[at])) {
      for (const column of sectorsHolding(to, bothFree[at + 1])) {
        const index = row * to.starts.length + column;
        cells[index] = Math.min(cells[index], bothFree[at + 2]);
      }
    }
  }
}

export function simplifyingArrivals(offset: Point, from: Headings, index: number): number[] {
  setFreeEndOffset(offset.x, offset.y);
  const end = findFreeEnds(from, index);
  const arrivals: number[] = [];
  for (let at = 0; at < end; at += 2) arrivals.push(freeEnds[at]);
  return arrivals;
}
