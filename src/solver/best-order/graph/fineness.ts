/** How finely the search for the best order cuts each wedge. */
import { QUARTER_TURN } from '../../../geometry/angles.ts';
import {
  addSectors,
  type Headings,
  headingsOf,
  noSectors,
  type Sectors,
  sectorMax,
  sectorMin,
} from '../../../geometry/sectors.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import { equalSectors, type Stop, withoutOverlap } from '../../model/stop.ts';
import { PairTables } from './pair-tables.ts';
import type { TourGraph } from './tour-graph.ts';

/** Up to this size the finest LP comes first, and the search may well run to its end. */
export const isLarge = (stops: Stop[]): boolean => stops.length > 60;

/** What a stop's bound loses per radian of sector, in turning radii, on average over the paper's scenes. */
const TYPICAL_LOSS = 0.2;

/** Sectors of about a quarter turn over `fineness`, but at most three times as many as that. */
function sectorsOfWidth(stop: Stop, fineness: number): Sectors {
  const wedge = withoutOverlap(stop);
  const most = wedge.eitherWay ? 1.5 * fineness : 3 * fineness;
  return equalSectors(wedge, Math.ceil(Math.min((fineness * wedge.width) / QUARTER_TURN - 1e-9, most)) || 1);
}

/** The k sectors of each wedge, merged into `count`. Their LP bounds Cost_lb at k as well. */
function mergedSectors(stop: Stop, k: number, count: number): Sectors {
  const fine = equalSectors(stop, k);
  if (stop.width === 0 || count === k) return fine;
  const firstOf = (group: number): number => Math.round((group * k) / count);
  const merged = noSectors();
  for (let group = 0; group < count * (stop.eitherWay ? 2 : 1); group++) {
    addSectors(merged, sectorMin(fine, firstOf(group)), sectorMax(fine, firstOf(group + 1) - 1), 1);
  }
  return merged;
}

/** A tiny scene has few orders, which are quicker scored than ruled out. A huge one's LP must stay small. */
function finestFor(count: number): number {
  if (count <= 7 || count > 1000) return 4;
  return count <= 12 || count > 300 ? 8 : 16;
}

/** The sectors of each LP in turn, coarse to fine. A large scene starts coarse, to have a bound soon. */
export function sectorLadder(stops: Stop[], setting: SolverSetting, tourLength: number): (() => Sectors[])[] {
  const count = stops.length;
  const finest = finestFor(count);
  const coarser = !isLarge(stops) ? [] : count <= 300 ? [4] : [1, 2, 4];
  if ('k' in setting) {
    const counts = new Set([...coarser, 2 * finest].map((count) => Math.min(count, setting.k)));
    return [...counts].map((count) => () => stops.map((stop) => mergedSectors(stop, setting.k, count)));
  }
  // Where the radius is small beside the legs, coarse sectors already lose only a quarter of the gap.
  const needed = (TYPICAL_LOSS * QUARTER_TURN * count) / (0.25 * setting.gap * tourLength);
  const last = Math.min(finest, needed);
  const ladder = [...coarser.filter((fineness) => fineness < last), last];
  return ladder.map((fineness) => () => stops.map((stop) => sectorsOfWidth(stop, fineness)));
}

function headingsAcross(stop: Stop): Headings {
  const { angles } = sectorsOfWidth(stop, 4);
  return headingsOf([...new Set(angles)]);
}

/** Local search minimises what the search is after: the relaxed cost at k, or else a drivable length. */
export function tablesForLocalSearch(graph: TourGraph, setting: SolverSetting): PairTables {
  if ('gap' in setting) return PairTables.ofHeadings(graph, graph.stops.map(headingsAcross));
  const k = Math.min(setting.k, graph.stops.length <= 30 ? 16 : 6);
  return PairTables.ofSectors(
    graph,
    graph.stops.map((stop) => equalSectors(stop, k)),
  );
}
