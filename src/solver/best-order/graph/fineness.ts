/** How finely the search for the best order cuts each wedge. */
import { FULL_TURN, QUARTER_TURN } from '../../../geometry/angles.ts';
import { headingsOf } from '../../../geometry/sectors.ts';
import type { SolverSetting } from '../../../scene/scene.ts';
import { equalSectors, type Stop, withoutOverlap } from '../../model/stop.ts';
import { canFold, folded } from './folding.ts';
import { PairTables } from './pair-tables.ts';
import type { TourGraph } from './tour-graph.ts';

const SHORT_TOUR = 30;
/** In the plain car's cells. A search needs some tens of tables for each stop, so this takes a few seconds. */
const CELL_BUDGET = 200_000;
/** What a cell takes, in both directions, beside the plain car's. */
const CELL_COSTS = { forwardOnly: 4, priced: 20 };

/** Up to this size the search may well run to its end. */
export const isLarge = (stops: Stop[]): boolean => stops.length > 60;

/** How many sectors of about a quarter turn over `fineness` a wedge takes, within three times as many in all. */
export function sectorsAt({ width, eitherWay }: Stop, fineness: number): number {
  return Math.ceil(Math.min((fineness * width) / QUARTER_TURN - 1e-9, (eitherWay ? 1.5 : 3) * fineness)) || 1;
}

/** The finest choice at which a table for each stop takes no more than the budget, or else the coarsest. */
export function affordable({ car, stops }: TourGraph, finenesses: number[]): number {
  const cellCost = car.isPlain ? 1 : car.vehicle.forwardOnly ? CELL_COSTS.forwardOnly : CELL_COSTS.priced;
  const cellsAt = (fineness: number): number =>
    stops.reduce((cells, stop) => cells + (sectorsAt(stop, fineness) * (stop.eitherWay ? 2 : 1)) ** 2, 0);
  return (
    finenesses.find((fineness) => cellCost * cellsAt(fineness) <= CELL_BUDGET) ?? Math.min(...finenesses)
  );
}

/** Local search minimises what the search is after: the relaxed cost at k, or else a drivable route's. */
export function tablesForLocalSearch(graph: TourGraph, setting: SolverSetting): PairTables {
  const { stops } = graph;
  const isLong = stops.length > SHORT_TOUR;
  if ('k' in setting) {
    const k = Math.min(setting.k, isLong ? 6 : 16);
    return PairTables.ofSectors(
      graph,
      stops.map((stop) => equalSectors(stop, k)),
    );
  }
  // A long tour has some leg on which the car turns round for next to nothing.
  const isFolded = canFold(graph, setting) && (graph.depot >= 0 || isLong);
  // A short tour's other searches look closer anyway, and two gears make four times the cells to sweep.
  const fineness = affordable(graph, isLong && graph.car.gears === 1 ? [7, 4, 2] : [4, 2]);
  const headings = stops.map(withoutOverlap).map((whole) => {
    const stop = isFolded ? folded(whole) : whole;
    const count = sectorsAt(stop, fineness);
    // An even number of headings round a circle come in opposite pairs.
    const { angles } = equalSectors(stop, stop.width < FULL_TURN ? count : count + (count % 2));
    // Round a whole circle, the last heading is the first again.
    return headingsOf([...new Set(whole.width < FULL_TURN ? angles : angles.slice(1))]);
  });
  return PairTables.ofHeadings(graph, headings, isFolded);
}
