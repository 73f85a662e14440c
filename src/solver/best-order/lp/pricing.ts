import type { Steps } from '../../model/steps.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { Duals } from './duals.ts';
import type { Edge, NewWays, TourLp } from './tour-lp.ts';

/** In the LP's own scale, a little above HiGHS's dual tolerance. */
const WORTH_ADDING = 2e-7;
const CELLS_BETWEEN_PAUSES = 20_000;

/** For each node, the lower-numbered nodes that a tour shorter than the cutoff may still join it to. */
export type Partners = Int32Array[];

export const allPartners = (graph: TourGraph): Partners =>
  Array.from({ length: graph.size }, (_, node) => Int32Array.from({ length: node }, (_, lower) => lower));

export interface Prices {
  /** No tour that obeys the fixed edges and the cuts, and joins only partners, costs less. */
  bound: number;
  /** Missing ways that would lower the LP's cost. */
  additions: NewWays[];
}

/** Reduced costs of one pair's ways, with the cheapest way from each sector of either end. */
class PairPrices {
  least = 0;
  readonly #lp: TourLp;
  readonly #duals: Duals;
  readonly #creditsA: Float64Array;
  readonly #creditsB: Float64Array;
  readonly #reduced: Float64Array;

  constructor(lp: TourLp, duals: Duals) {
    this.#lp = lp;
    this.#duals = duals;
    const widest = Math.max(...lp.tables.sizes);
    this.#creditsA = new Float64Array(widest);
    this.#creditsB = new Float64Array(widest);
    this.#reduced = new Float64Array(widest * widest);
  }

  /** Leaves out the cuts' charge, which is the same for all of a pair's ways. */
  compute(a: number, b: number, edge: Edge | undefined): void {
    const { tables } = this.#lp;
    const table = tables.between(a, b);
    const [creditsA, creditsB, reduced] = [this.#creditsA, this.#creditsB, this.#reduced];
    const columns = tables.sizes[b];
    this.#duals.storeCredits(a, edge, creditsA);
    this.#duals.storeCredits(b, edge, creditsB);
    let least = Number.POSITIVE_INFINITY;
    for (let row = 0, cell = 0; cell < table.length; row++) {
      for (let column = 0; column < columns; column++, cell++) {
        const cost = table[cell] - creditsA[row] - creditsB[column];
        reduced[cell] = cost;
        if (cost < least) least = cost;
      }
    }
    this.least = least;
  }

  leastAmong(cells: Iterable<number>): number {
    let least = Number.POSITIVE_INFINITY;
    for (const cell of cells) least = Math.min(least, this.#reduced[cell]);
    return least;
  }

  /** The cheapest cell of each row and of each column, where it is below `limit`; cheapest first. */
  cellsBelow(a: number, b: number, limit: number): number[] {
    const [rows, columns] = [this.#lp.tables.sizes[a], this.#lp.tables.sizes[b]];
    const reduced = this.#reduced;
    const cells = new Set<number>();
    const addCheapest = (first: number, stride: number, count: number): void => {
      let best = first;
      for (let step = 1, cell = first + stride; step < count; step++, cell += stride) {
        if (reduced[cell] < reduced[best]) best = cell;
      }
      if (reduced[best] < limit) cells.add(best);
    };
    for (let row = 0; row < rows; row++) addCheapest(row * columns, 1, columns);
    for (let column = 0; column < columns; column++) addCheapest(column, columns, rows);
    return [...cells].sort((first, second) => reduced[first] - reduced[second]);
  }
}

type Visit = (a: number, b: number, edge: Edge | undefined, charge: number, prices: PairPrices) => void;

/**
 * Visits each pair whose least reduced cost may be under `horizon`, or that is fixed at 1. The straight line and
 * the pair's floor rule out most pairs, whose tables are then never computed.
 */
function* visitPairs(lp: TourLp, duals: Duals, partners: Partners, horizon: number, visit: Visit): Steps {
  const { graph, tables } = lp;
  const prices = new PairPrices(lp, duals);
  const charges = new Float64Array(graph.size);
  const mayBeUnder = (a: number, b: number): boolean => {
    const limit = horizon + duals.greatestCredit[a] + duals.greatestCredit[b] - charges[a];
    return graph.distance(a, b) < limit && graph.floor(a, b) < limit;
  };
  const edgeTo = new Array<Edge | undefined>(graph.size);
  const edgesAt: Edge[][] = partners.map(() => []);
  for (const edge of lp.edges.values()) edgesAt[edge.b].push(edge);

  for (let b = 1, work = 0; b < graph.size; b++) {
    duals.storeCutCharges(b, charges);
    for (const edge of edgesAt[b]) edgeTo[edge.a] = edge;
    for (let place = 0; place < partners[b].length; place++) {
      const a = partners[b][place];
      const edge = edgeTo[a];
      work++;
      if (edge?.fixed === 0 || (edge?.fixed !== 1 && !mayBeUnder(a, b))) continue;
      prices.compute(a, b, edge);
      visit(a, b, edge, charges[a] + (edge ? duals.listedCutCharge(edge) : 0), prices);
      work += tables.sizes[a] * tables.sizes[b];
      if (work > CELLS_BETWEEN_PAUSES) {
        work = 0;
        yield;
      }
    }
    for (const edge of edgesAt[b]) edgeTo[edge.a] = undefined;
    if (b % 64 === 0) yield;
  }
}

/** Prices every pair of partners against the last solution's duals. */
export function* price(lp: TourLp, partners: Partners): Steps<Prices> {
  const duals = new Duals(lp);
  const margin = WORTH_ADDING / lp.scale;
  let bound = duals.base;
  const additions: NewWays[] = [];
  let newEdges: (NewWays & { cost: number })[] = [];
  const keepBestNewEdges = (): void => {
    newEdges = newEdges.sort((first, second) => first.cost - second.cost).slice(0, lp.graph.size);
  };
  yield* visitPairs(lp, duals, partners, 0, (a, b, edge, charge, prices) => {
    // A tour uses a pair at most once, so the pair can take off no more than its cheapest way does.
    const cost = prices.least + charge;
    bound += edge?.fixed === 1 ? cost : Math.min(0, cost);

    const present = edge ? prices.leastAmong(edge.ways.keys()) : Number.POSITIVE_INFINITY;
    const limit = (edge?.fixed === 1 ? present : Math.min(present, -charge)) - margin;
    if (prices.least >= limit) return;
    const cells = prices.cellsBelow(a, b, limit);
    // A new edge starts with its cheapest way alone, since most never carry any of the tour.
    if (edge) additions.push({ a, b, cells });
    else if (newEdges.push({ a, b, cells: cells.slice(0, 1), cost }) > 8 * lp.graph.size) keepBestNewEdges();
  });
  keepBestNewEdges();
  return { bound, additions: [...additions, ...newEdges] };
}

/**
 * The partners whose least reduced cost is under `slack`. A tour that joins any other pair costs at least
 * `slack` more than the bound from the same duals.
 */
export function* partnersWithin(lp: TourLp, partners: Partners, slack: number): Steps<Partners> {
  const kept: number[][] = partners.map(() => []);
  yield* visitPairs(lp, new Duals(lp), partners, slack, (a, b, edge, charge, prices) => {
    if (edge?.fixed === 1 || prices.least + charge < slack) kept[b].push(a);
  });
  const within = kept.map((lower) => Int32Array.from(lower));
  for (const edge of lp.edges.values()) if (!within[edge.b].includes(edge.a)) lp.fix(edge, 0);
  return within;
}
