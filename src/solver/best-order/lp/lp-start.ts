import type { SolverSetting } from '../../../scene/scene.ts';
import type { Plan } from '../../model/plan.ts';
import type { Steps } from '../../model/steps.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { legSizes } from './formulation/leg-sizes.ts';
import { Partition } from './formulation/partition.ts';
import { TourLp } from './formulation/tour-lp.ts';
import { Duals } from './pricing/duals.ts';
import { PairPrices } from './pricing/pair-prices.ts';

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
  const legs = legSizes(graph, tour, route.cost);
  const lp = new TourLp(graph, new Partition(graph, setting, legs), legs);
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
