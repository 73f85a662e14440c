/** The priced car's tables. `Car` says what each function does. */
import { counterClockwise, FULL_TURN } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Headings, Sectors } from '../../geometry/sectors.ts';
import { UNKNOWN } from '../seam/car.ts';
import { sectorAt, sectorsHolding, takeLeastCorners } from '../seam/cells.ts';
import { CUSPS_APART, costs, landings } from './candidates.ts';
import { query, SPAN, setHeading, setOffset, THETA1, THETA2 } from './leg.ts';
import type { Lexicon } from './lexicon.ts';
import { costPoses, searchBothFree, searchFreeEnd } from './search.ts';

export function fillCorners(
  lexicon: Lexicon,
  offset: Point,
  from: Headings,
  to: Headings,
  corners: Float64Array,
  firstRow = 0,
  endRow = from.angles.length,
): void {
  const { gears } = lexicon;
  const columns = to.angles.length;
  const stride = columns * gears;
  setOffset(offset);
  for (let row = firstRow; row < endRow; row++) {
    setHeading(THETA1, from, row);
    for (let step = 0; step < columns; step++) {
      // To and fro, so that each pair of headings follows a neighbour, whose winners it tries first.
      const column = row & 1 ? columns - 1 - step : step;
      const index = (row * stride + column) * gears;
      if (corners[index] !== UNKNOWN) continue;
      setHeading(THETA2, to, column);
      costPoses(lexicon);
      corners[index] = costs[0];
      if (gears === 1) continue;
      corners[index + 1] = costs[1];
      corners[index + stride] = costs[2];
      corners[index + stride + 1] = costs[3];
    }
  }
}

/** Where a state's step leads in a table: at the end that a search starts from, and at its other end. */
type Strides = [fixed: number, free: number];

/** Lowers the entries of one pair of sectors to the landing at `at`. */
function lower(
  { gears, vehicle }: Lexicon,
  cells: Float64Array,
  fixedSector: number,
  freeSector: number,
  strides: Strides,
  at: number,
): void {
  const first = (fixedSector * strides[0] + freeSector * strides[1]) * gears;
  for (let pair = 0; pair < gears * gears; pair++) {
    const index = first + (pair >> 1) * strides[0] + (pair & 1) * strides[1];
    const cost = landings[at + 2] + vehicle.cuspCost * CUSPS_APART[pair ^ landings[at + 3]];
    if (cost < cells[index]) cells[index] = cost;
  }
}

/** Raises `costs` to a sector's dearest entries: a path that costs more would lower none of them. */
function raiseCosts(
  { gears }: Lexicon,
  cells: Float64Array,
  sector: number,
  count: number,
  strides: Strides,
): void {
  for (let pair = 0; pair < gears * gears; pair++) {
    let index = (sector * gears + (pair >> 1)) * strides[0] + (pair & 1) * strides[1];
    for (let left = count; left > 0; left--, index += gears * strides[1]) {
      if (cells[index] > costs[pair]) costs[pair] = cells[index];
    }
  }
}

/** Drops each path from a boundary to a free end into the cells beside that boundary, in the sector where it arrives. */
function dropFreeEnds(
  lexicon: Lexicon,
  fixed: Sectors,
  free: Sectors,
  cells: Float64Array,
  strides: Strides,
): void {
  const first = free.angles[0];
  const last = free.angles[free.angles.length - 1];
  if (!(first < last)) return;
  query[THETA2] = first;
  query[SPAN] = last - first;
  for (let boundary = 0; boundary < fixed.angles.length; boundary++) {
    setHeading(THETA1, fixed, boundary);
    costs.fill(0);
    for (let beside = Math.max(boundary - 1, 0); beside <= boundary; beside++) {
      const sector = fixed.sectorFrom[beside];
      if (sector >= 0) raiseCosts(lexicon, cells, sector, free.starts.length, strides);
    }
    for (let at = 0, end = searchFreeEnd(lexicon); at < end; at += 4) {
      for (let angle = first + counterClockwise(first, landings[at + 1]); angle < last; angle += FULL_TURN) {
        const freeSector = sectorAt(free, angle);
        if (freeSector < 0) continue;
        for (let beside = Math.max(boundary - 1, 0); beside <= boundary; beside++) {
          const fixedSector = fixed.sectorFrom[beside];
          if (fixedSector >= 0) lower(lexicon, cells, fixedSector, freeSector, strides, at);
        }
      }
    }
  }
}

export function fillCells(
  lexicon: Lexicon,
  offset: Point,
  from: Sectors,
  to: Sectors,
  corners: Float64Array,
  cells: Float64Array,
): void {
  const columns = to.starts.length * lexicon.gears;
  const strides: Strides = [columns, 1];
  takeLeastCorners(from, to, lexicon.gears, corners, cells);
  setOffset(offset);
  dropFreeEnds(lexicon, from, to, cells, strides);
  // Turned half round about its middle, a leg has the same gears in the opposite order, and its headings swapped.
  dropFreeEnds(lexicon, to, from, cells, [1, columns]);
  for (let at = 0, end = searchBothFree(lexicon); at < end; at += 4) {
    for (const row of sectorsHolding(from, landings[at])) {
      for (const column of sectorsHolding(to, landings[at + 1]))
        lower(lexicon, cells, row, column, strides, at);
    }
  }
}

/** Fills `landings` with every path from a heading to a free end, and returns their end. */
export function findEveryFreeEnd(lexicon: Lexicon, from: Headings, index: number): number {
  setHeading(THETA1, from, index);
  query[SPAN] = FULL_TURN;
  costs.fill(Number.POSITIVE_INFINITY);
  return searchFreeEnd(lexicon);
}

export function simplifyingArrivals(
  lexicon: Lexicon,
  offset: Point,
  from: Headings,
  index: number,
): number[] {
  setOffset(offset);
  const arrivals: number[] = [];
  for (let at = 0, end = findEveryFreeEnd(lexicon, from, index); at < end; at += 4)
    arrivals.push(landings[at + 1]);
  return arrivals;
}
