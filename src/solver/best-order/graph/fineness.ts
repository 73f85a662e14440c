/** How finely the search for the best order cuts each wedge. */
import { QUARTER_TURN } from '../../../geometry/angles.ts';
import { headingsOf } from '../../../geometry/sectors.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import { equalSectors, type Stop, withoutOverlap } from '../../model/stop.ts';
import { canFold, folded } from './folding.ts';
import { PairTables } from './pair-tables.ts';
import type { TourGraph } from './tour-graph.ts';

const SHORT_TOUR = 30;

/** Up to this size the search may well run to its end. */
export const isLarge = (stops: Stop[]): boolean => stops.length > 60;

/** How many sectors of about a quarter turn over `fineness` a wedge takes, within three times as many in all. */
export function sectorsAt({ width, eitherWay }: Stop, fineness: number): number {
  return Math.ceil(Math.min((fineness * width) / QUARTER_TURN - 1e-9, (eitherWay ? 1.5 : 3) * fineness)) || 1;
}

/** Local search minimises what the search is after: the relaxed cost at k, or else a drivable length. */
export function tablesForLocalSearch(graph: TourGraph, setting: SolverSetting): PairTables {
  const { stops } = graph;
  if ('k' in setting) {
    const k = Math.min(setting.k, stops.length <= SHORT_TOUR ? 16 : 6);
    return PairTables.ofSectors(
      graph,
      stops.map((stop) => equalSectors(stop, k)),
    );
  }
  const isLong = stops.length > SHORT_TOUR;
  // A long tour has some leg on which the car turns round for next to nothing.
  const isFolded = canFold(graph, setting) && (graph.depot >= 0 || isLong);
  // A small scene's other searches look closer anyway, and two gears make four times the cells.
  const fineness = isLong && graph.car.gears === 1 ? 7 : 4;
  const headings = stops.map(withoutOverlap).map((whole) => {
    const stop = isFolded ? folded(whole) : whole;
    return headingsOf([...new Set(equalSectors(stop, sectorsAt(stop, fineness)).angles)]);
  });
  return PairTables.ofHeadings(graph, headings, isFolded);
}
