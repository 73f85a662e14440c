import { addSectors, noSectors, type Sectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { narrowestStop, type SweptChoice } from '../model/sweep.ts';
import type { Mesh } from './mesh.ts';

const MAX_PARTS = 3;
/** A sector may lose this much more for each unit by which it is dearer than the best. */
const GRADING = 1.3;
/** The least loss that is assumed per radian of width, since the estimate looks along one route only. */
const LEAST_SLOPE = 0.12;

export interface Round {
  /** The sweep over sectors. */
  relaxed: SweptChoice;
  /** The sweep over their boundaries. */
  drivable: SweptChoice;
  /** How much of the gap one stop may cause. */
  share: number;
  /** Sectors with a higher through cost are dropped. */
  limit: number;
}

/**
 * Finer sectors: narrow around the cheapest way through each stop, and ever wider away from it. This only
 * steers the work. The bound holds for any split, as long as no sector within the limit is dropped.
 */
export function splitSectors(mesh: Mesh, round: Round): Sectors[] {
  const { sizes, closed } = mesh.sectorChain;
  const pivot = closed ? narrowestStop(sizes) : -1;
  return mesh.sectors.map((sectors, stop) => {
    // A closed course is swept once for each sector of its pivot, which therefore gets a larger share.
    const share = stop === pivot ? round.share * Math.max(1, sizes.length / 20) : round.share;
    const parts = sectors.starts.map((_, sector) => partsFor(sectors, stop, sector, share, round));
    if (parts.every((count) => count <= 1)) return sectors;
    const finer = noSectors();
    parts.forEach((count, sector) => {
      if (count > 0) addSectors(finer, sectorMin(sectors, sector), sectorMax(sectors, sector), count);
    });
    return finer;
  });
}

function partsFor(sectors: Sectors, stop: number, sector: number, share: number, round: Round): number {
  const { relaxed, drivable, limit } = round;
  const through = relaxed.through[relaxed.starts[stop] + sector];
  if (through > limit) return 0;
  // The relaxed route gains by arriving at one edge and leaving at the other: the smaller of the two changes.
  const edge = drivable.starts[stop] + sectors.starts[sector];
  const arriving = Math.abs(drivable.before[edge + 1] - drivable.before[edge]);
  const leaving = Math.abs(drivable.after[edge + 1] - drivable.after[edge]);
  const width = sectorMax(sectors, sector) - sectorMin(sectors, sector);
  const gain = Math.min(arriving, leaving) || 0;
  const loss = Math.min(width, Math.max(gain, LEAST_SLOPE * width, width * width));
  const allowed = share + GRADING * Math.max(0, through - relaxed.cost);
  return Math.max(1, Math.min(MAX_PARTS, Math.ceil(loss / allowed)));
}
