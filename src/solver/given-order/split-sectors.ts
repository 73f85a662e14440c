import type { TiltedSectors } from '../../cars/plain/tilts.ts';
import { addSectors, noSectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { narrowestStop, type SweptChoice } from '../model/sweep.ts';
import type { Mesh } from './mesh.ts';

const MAX_PARTS = 3;
/** A sector may lose this much more for each unit by which it is dearer than the best. */
const GRADING = 0.8;
/** The least loss that is assumed per radian of width, since the estimate looks along one route only. */
const LEAST_SLOPE = 0.06;
const LEAST_TILTED_SLOPE = 0.03;
/** A sector is tilted where the cost of reaching it and of going on change this fast, in opposite ways. */
const STEEP = 0.5;
/** A stop's share of the gap grows with this power of its tables' size. */
const LEANING = 0.6;
/** What a table's row costs beyond its entries, in entries. */
const ROW_COST = 10;
/** Halves of a narrower sector would be lost in rounding. */
const LEAST_WIDTH = 1e-14;

export interface Round {
  /** The sweep over sectors. */
  relaxed: SweptChoice;
  /** The sweep over their boundaries. */
  drivable: SweptChoice;
  /** What the relaxed route gains by its jump at each stop, where that was measured. */
  jumpGains?: number[];
  /** Sectors with a higher through cost are of no use. */
  limit: number;
}

/**
 * Finer sectors: narrow around the cheapest way through each stop, and ever wider away from it. This only
 * steers the work. The bound holds for any split and any tilts, as long as the mesh allows for what is dropped.
 */
export function splitSectors(mesh: Mesh, round: Round): TiltedSectors[] {
  return sharesOf(mesh).map((share, stop) => splitStop(mesh, stop, share, round));
}

/** A stop whose tables are large gets more of the gap, since the others are cheap to make exact. */
function sharesOf(mesh: Mesh): number[] {
  const { sizes, closed } = mesh.sectorChain;
  const count = sizes.length;
  const sizeAt = (stop: number): number => sizes[closed ? (stop + count) % count : stop] ?? 0;
  const weights = sizes.map(
    (size, stop) => (size * (sizeAt(stop - 1) + sizeAt(stop + 1) + ROW_COST)) ** LEANING,
  );
  const unit = (mesh.share * count) / weights.reduce((sum, weight) => sum + weight, 0);
  // A closed course is swept once for each sector of its pivot, which therefore gets a larger share.
  if (closed) weights[narrowestStop(sizes)] *= Math.max(1, count / 20);
  return weights.map((weight) => weight * unit);
}

function splitStop(mesh: Mesh, stop: number, share: number, round: Round): TiltedSectors {
  const { relaxed, drivable, jumpGains, limit } = round;
  const { car, closed, stops } = mesh.course;
  const { gears } = car;
  const sectors = mesh.sectors[stop];
  // At an open end, no other leg would cancel a tilt.
  const mayTilt = car.isPlain && (closed || (stop > 0 && stop < stops.length - 1));
  const parts: number[] = [];
  const tilts: number[] = [];
  let isChanged = false;
  for (let sector = 0; sector < sectors.starts.length; sector++) {
    const first = relaxed.starts[stop] + sector * gears;
    const gear = relaxed.through[first + gears - 1] < relaxed.through[first] ? 1 : 0;
    const through = relaxed.through[first + gear];
    const oldTilt = sectors.tilts?.[sector] ?? 0;
    let count = through <= limit || mesh.keepsAll ? 1 : 0;
    let tilt = oldTilt;
    const width = sectorMax(sectors, sector) - sectorMin(sectors, sector);
    if (through <= limit && width > LEAST_WIDTH) {
      const edge = drivable.starts[stop] + sectors.starts[sector] * gears + gear;
      const arriving = (drivable.before[edge + gears] - drivable.before[edge]) / width;
      const leaving = (drivable.after[edge + gears] - drivable.after[edge]) / width;
      const allowed = share + GRADING * Math.max(0, through - relaxed.cost);
      let loss = estimatedLoss(arriving, leaving, tilt, width);
      if (jumpGains && sector * gears + gear === relaxed.options[stop])
        loss = Math.max(loss, jumpGains[stop]);
      if (loss > allowed) {
        const isSteep = arriving * leaving < 0 && Math.min(Math.abs(arriving), Math.abs(leaving)) > STEEP;
        tilt = mayTilt && isSteep ? Math.sign(arriving) : 0;
        // A tilt is set for nothing, but changed only with a split, so that rounds cannot go in circles.
        if (oldTilt === 0 && tilt !== 0) loss = estimatedLoss(arriving, leaving, tilt, width);
        count = Math.min(MAX_PARTS, Math.ceil(loss / allowed));
      }
    }
    isChanged ||= count !== 1 || tilt !== oldTilt;
    parts.push(count);
    for (let part = 0; part < count; part++) tilts.push(tilt);
  }
  if (!isChanged) return sectors;
  const finer: TiltedSectors = {
    ...noSectors(),
    tilts: tilts.some((tilt) => tilt !== 0) ? tilts : undefined,
  };
  parts.forEach((count, sector) => {
    if (count > 0) addSectors(finer, sectorMin(sectors, sector), sectorMax(sectors, sector), count);
  });
  return finer;
}

/** The relaxed route gains by arriving at one edge and leaving at the other: the smaller of the two changes. */
function estimatedLoss(arriving: number, leaving: number, tilt: number, width: number): number {
  const slope = Math.min(Math.abs(arriving - tilt), Math.abs(leaving + tilt)) || 0;
  if (tilt !== 0) return width * Math.max(slope, LEAST_TILTED_SLOPE);
  return width * Math.max(slope, LEAST_SLOPE, Math.min(1, width));
}
