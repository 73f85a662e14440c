import type { SolverSetting } from '../../../scene/scene.ts';
import type { Plan } from '../../model/plan.ts';
import type { Steps } from '../../model/steps.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { Duals } from './duals.ts';
import { PairPrices } from './pair-prices.ts';
import { Partition } from './partition.ts';
import { type LegSizes, TourLp } from './tour-lp.ts';

const FIRST_NEIGHBOURS = 3;
const NO_LIMIT = Number.POSITIVE_INFINITY;

/** An LP with its first columns: cheap ways along the best tour so far, and to each node's nearest neighbours. */
export function* startLp(
  graph: TourGraph,
  setting: SolverSetting,
  { course, route }: Plan,
  neighbours: number[][],
): Steps<TourLp> {
  const tour = graph.tourOf(course.order);
  const lp = new TourLp(graph, new Partition(graph, setting, route.cost), legSizes(graph, tour, route.cost));
  // A node's price is about half of a short leg from it, and the first-order method gains by starting there.
  neighbours.forEach(([nearest, second = nearest], node) => {
    lp.degreeRows[node].dual = (lp.scale * (graph.floor(node, nearest) + graph.floor(node, second))) / 4;
  });
  const prices = new PairPrices(lp, new Duals(lp));
  for (const [place, node] of tour.entries()) {
    for (const other of [tour[(place + 1) % tour.length], ...neighbours[node].slice(0, FIRST_NEIGHBOURS)]) {
      const [a, b] = node < other ? [node, other] : [other, node];
      prices.compute(a, b, undefined, NO_LIMIT);
      lp.addWays([{ a, b, cells: prices.cellsBelow(NO_LIMIT) }]);
    }
    yield;
  }
  return lp;
}

/** A few long legs, as to a far cluster, do not count towards the typical one. */
function legSizes(graph: TourGraph, tour: number[], cost: number): LegSizes {
  const floors = tour
    .map((node, place) => graph.floor(node, tour[(place + 1) % tour.length]))
    .sort((a, b) => a - b);
  const long = 4 * floors[floors.length >> 1];
  const rest = floors.reduce((left, floor) => left - Math.max(0, floor - long), cost);
  return { typical: Math.max(rest, cost / 100) / tour.length || 1, longest: floors[floors.length - 1] };
}
