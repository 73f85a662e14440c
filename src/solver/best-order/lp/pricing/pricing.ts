import type { Steps } from '../../../model/steps.ts';
import type { Edge, NewWays } from '../formulation/edge-columns.ts';
import type { TourLp } from '../formulation/tour-lp.ts';
import { Duals } from './duals.ts';
import { PairPrices } from './pair-prices.ts';

/** In the LP's own scale, a little above HiGHS's dual tolerance. */
const WORTH_ADDING = 2e-7;
/** For the first-order method. The simplex method's duals are extreme wherever a way is missing, so it takes more. */
const MOST_NEW_WAYS_OF_EDGE = 3;
const MOST_HOPELESS_PAIRS = 500;
const PAIRS_BETWEEN_PAUSES = 16;

export interface PricingResult {
  /** No tour that obeys the fixed edges and the cuts costs less. */
  bound: number;
  /** Missing ways that would lower the LP's cost. */
  additions: NewWays[];
}

/** A pair, and what the cuts charge all of its ways alike. */
interface Pair {
  a: number;
  b: number;
  edge: Edge | undefined;
  charge: number;
}

/**
 * Visits each pair that is fixed at 1, or may have a way of negative reduced cost. The straight line and the pair's
 * floor rule out most pairs, whose tables are then never computed. It stops if `visit` returns false.
 */
function* visitPairs({ graph, edgesAt }: TourLp, duals: Duals, visit: (pair: Pair) => boolean): Steps {
  const charges = new Float64Array(graph.size);
  const mayGain = (a: number, b: number): boolean => {
    const credit = duals.greatestCredit[a] + duals.greatestCredit[b] - charges[a];
    return graph.distance(a, b) < credit && graph.floor(a, b) < credit;
  };
  const edgeTo = new Array<Edge | undefined>(graph.size);
  for (let b = 1, visits = 0; b < graph.size; b++) {
    duals.storeCutCharges(b, charges);
    edgeTo.fill(undefined);
    for (const edge of edgesAt[b]) edgeTo[edge.a] = edge;
    for (let a = 0; a < b; a++) {
      const edge = edgeTo[a];
      if (edge?.fixed === 0 || (edge?.fixed !== 1 && !mayGain(a, b))) continue;
      if (!visit({ a, b, edge, charge: charges[a] + (edge ? duals.listedCutCharge(edge) : 0) })) return;
      if (++visits % PAIRS_BETWEEN_PAUSES === 0) yield;
    }
    if (b % 64 === 0) yield;
  }
}

/** Prices every pair of nodes against the last solution's duals. The ways not worth adding lose the bound about `slack`. */
export function* price(lp: TourLp, slack = 0): Steps<PricingResult> {
  const duals = new Duals(lp);
  const prices = new PairPrices(lp, duals);
  const { isExact } = lp.programme.method;
  const margin = Math.max(slack / lp.graph.size, WORTH_ADDING / lp.scale);
  let bound = duals.base;
  let hopeless = 0;
  const additions: NewWays[] = [];
  let newEdges: (NewWays & { cost: number })[] = [];
  const keepBestNewEdges = (): void => {
    newEdges = newEdges.sort((first, second) => first.cost - second.cost).slice(0, lp.graph.size);
  };
  yield* visitPairs(lp, duals, ({ a, b, edge, charge }) => {
    const ceiling = edge?.fixed === 1 ? Number.POSITIVE_INFINITY : -charge;
    prices.compute(a, b, edge, ceiling);
    // A tour uses a pair at most once, so the pair can take off no more than its cheapest way does.
    const cost = prices.least + charge;
    bound += edge?.fixed === 1 ? cost : Math.min(0, cost);

    const limit = Math.min(prices.leastAmong(edge?.ways.keys() ?? []), ceiling) - margin;
    if (prices.least >= limit) return true;
    const cells = prices.cellsBelow(limit);
    // A new edge starts with its cheapest way alone, since most never carry any of the tour.
    if (edge) additions.push({ a, b, cells: isExact ? cells : cells.slice(0, MOST_NEW_WAYS_OF_EDGE) });
    else if (newEdges.push({ a, b, cells: cells.slice(0, 1), cost }) > 8 * lp.graph.size) keepBestNewEdges();
    // Duals that have overshot make every pair look cheap, and pricing them all would fill the tables for nothing.
    if (bound > -lp.legs.total || ++hopeless < MOST_HOPELESS_PAIRS) return true;
    bound = Number.NEGATIVE_INFINITY;
    return false;
  });
  keepBestNewEdges();
  return { bound, additions: [...additions, ...newEdges] };
}
