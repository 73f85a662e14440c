/**
 * In a sector with tilt t, leaving at heading θ pays t × (θ − the sector's middle), and arriving at θ is refunded
 * as much. On a real route the two cancel, so any tilts keep the bound true. The plain car's length changes no
 * faster than either heading, so at t = 1 a leg is cheapest if it leaves at the lower boundary or arrives at the
 * upper one, and at t = −1 the other way round. Either way it gains half of the sector's width.
 */
import { counterClockwise } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { type Sectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { findFreeEnds, freeEnds, setFreeEndOffset } from './free-ends.ts';

export interface TiltedSectors extends Sectors {
  /** −1, 0 or 1 for each sector. Absent where all are 0. */
  tilts?: number[];
}

/** One end of a leg, and the steps between its entries in the leg's tables. */
interface End {
  sectors: TiltedSectors;
  /** The tilt at which the upper boundary is the cheapest. */
  upperAt: number;
  cornerStride: number;
  cellStride: number;
}

/** Turns the plain car's cells into those of the tilted sectors. */
export function tiltCells(
  offset: Point,
  from: TiltedSectors,
  to: TiltedSectors,
  corners: Float64Array,
  cells: Float64Array,
): void {
  const start = { sectors: from, upperAt: -1, cornerStride: to.angles.length, cellStride: to.starts.length };
  const end = { sectors: to, upperAt: 1, cornerStride: 1, cellStride: 1 };
  setFreeEndOffset(offset.x, offset.y);
  tiltEnd(start, end, corners, cells);
  setFreeEndOffset(-offset.x, -offset.y);
  tiltEnd(end, start, corners, cells);
}

function tiltEnd(near: End, far: End, corners: Float64Array, cells: Float64Array): void {
  const { tilts, starts } = near.sectors;
  if (!tilts) return;
  const { angles: farAngles, starts: farStarts, tilts: farTilts } = far.sectors;
  for (let sector = 0; sector < starts.length; sector++) {
    if (tilts[sector] === 0) continue;
    const boundary = starts[sector] + (tilts[sector] === near.upperAt ? 1 : 0);
    const gain = (sectorMax(near.sectors, sector) - sectorMin(near.sectors, sector)) / 2;
    const firstCell = sector * near.cellStride;
    for (let other = 0; other < farStarts.length; other++) {
      const corner = boundary * near.cornerStride + farStarts[other] * far.cornerStride;
      const lower = corners[corner];
      const upper = corners[corner + far.cornerStride];
      const farTilt = farTilts ? farTilts[other] : 0;
      let least = Math.min(lower, upper);
      if (farTilt !== 0) {
        const farGain = (farAngles[farStarts[other] + 1] - farAngles[farStarts[other]]) / 2;
        least = (farTilt === far.upperAt ? upper : lower) - farGain;
      }
      cells[firstCell + other * far.cellStride] = least - gain;
    }
    for (let at = 0, end = findFreeEnds(near.sectors, boundary); at < end; at += 2) {
      const other = sectorHolding(far.sectors, freeEnds[at]);
      if (other < 0 || (farTilts && farTilts[other] !== 0)) continue;
      const cell = firstCell + other * far.cellStride;
      cells[cell] = Math.min(cells[cell], freeEnds[at + 1] - gain);
    }
  }
}

/** Or −1. Sectors beside tilted ones must span no more than one turn. */
function sectorHolding({ angles, sectorFrom }: Sectors, heading: number): number {
  const angle = angles[0] + counterClockwise(angles[0], heading);
  let [low, high] = [0, angles.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (angles[middle] <= angle) low = middle;
    else high = middle;
  }
  return sectorFrom[low];
}
