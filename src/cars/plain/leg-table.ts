/** The plain car's tables. `Car` says what each function does. */

import { counterClockwise, FULL_TURN } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Headings, Sectors } from '../../geometry/sectors.ts';
import { UNKNOWN } from '../seam/car.ts';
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
  takeLeastCorners(from, to, corners, cells);
  setFreeEndOffset(offset.x, offset.y);
  dropFreeEnds(from, to, cells, columns, 1);
  setFreeEndOffset(-offset.x, -offset.y);
  dropFreeEnds(to, from, cells, 1, columns);
  dropBothFree(offset, from, to, cells);
}

function takeLeastCorners(from: Sectors, to: Sectors, corners: Float64Array, cells: Float64Array): void {
  const stride = to.angles.length;
  const columnStarts = to.starts;
  for (let row = 0, index = 0; row < from.starts.length; row++) {
    const rowStart = from.starts[row] * stride;
    for (let column = 0; column < columnStarts.length; column++, index++) {
      const corner = rowStart + columnStarts[column];
      let least = corners[corner];
      if (corners[corner + 1] < least) least = corners[corner + 1];
      if (corners[corner + stride] < least) least = corners[corner + stride];
      if (corners[corner + stride + 1] < least) least = corners[corner + stride + 1];
      cells[index] = least;
    }
  }
}

/** The sector that holds `angle`, which lies between the first and the last boundary, or −1. */
function sectorAt({ angles, sectorFrom }: Sectors, angle: number): number {
  let low = 0;
  let high = angles.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (angles[middle] <= angle) low = middle;
    else high = middle;
  }
  return sectorFrom[low];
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

function sectorsHolding(sectors: Sectors, heading: number): number[] {
  const { angles } = sectors;
  const holding: number[] = [];
  const last = angles[angles.length - 1];
  for (let angle = angles[0] + counterClockwise(angles[0], heading); angle < last; angle += FULL_TURN) {
    const sector = sectorAt(sectors, angle);
    if (sector >= 0) holding.push(sector);
  }
  return holding;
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
