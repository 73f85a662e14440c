import type { Headings, Sectors } from '../../../geometry/sectors.ts';
import type { Steps } from '../../model/steps.ts';
import { type Choice, cheapestChoice } from '../../model/sweep.ts';
import { oppositeStates } from './folding.ts';
import { costsBetweenHeadings, costsBetweenSectors, transposed } from './leg-costs.ts';
import { pairIndex, type TourGraph } from './tour-graph.ts';

/** In entries of 8 bytes. When the tables outgrow it they are all forgotten, and made again on need. */
const CACHE_BUDGET = 12_000_000;
const ENTRIES_PER_TABLE_HEADER = 24;

type Compute = (from: number, to: number) => Float64Array;

/** The cost between each two nodes' states, computed when first asked for. */
export class PairTables {
  /** How many states each node has. */
  readonly sizes: Int32Array;
  /** By node, each state with its heading flipped, where the tables are directed and every heading has an opposite. */
  opposites?: Int32Array[];
  readonly #graph: TourGraph;
  readonly #compute: Compute;
  /** For each pair, and each direction if that matters, its place in `#tables` plus one. */
  readonly #slots: Int32Array;
  #tables: Float64Array[] = [];
  #entries = 0;

  static ofSectors(graph: TourGraph, sectors: Sectors[], isFolded = false): PairTables {
    const counts = sectors.map(({ starts }) => starts.length);
    return new PairTables(graph, counts, (from, to) =>
      costsBetweenSectors(graph, { from, to, departures: sectors[from], arrivals: sectors[to], isFolded }),
    );
  }

  static ofHeadings(graph: TourGraph, headings: Headings[], isFolded = false): PairTables {
    const counts = headings.map(({ angles }) => angles.length);
    const tables = new PairTables(graph, counts, (from, to) =>
      costsBetweenHeadings(graph, { from, to, departures: headings[from], arrivals: headings[to], isFolded }),
    );
    if (graph.isDirected) tables.opposites = oppositeStates(graph, headings);
    return tables;
  }

  private constructor(graph: TourGraph, counts: number[], compute: Compute) {
    this.#graph = graph;
    this.sizes = Int32Array.from(
      { length: graph.size },
      (_, node) => (counts[node] ?? 1) * graph.gearsAt(node),
    );
    this.#compute = compute;
    this.#slots = new Int32Array(graph.pairCount * (graph.isDirected ? 2 : 1));
  }

  /**
   * The costs of driving from one node to the other, with a row for each state of the lower-numbered one. So
   * one table serves both directions of the plain car.
   */
  between(from: number, to: number): Float64Array {
    const { isDirected } = this.#graph;
    const slot = isDirected ? 2 * pairIndex(from, to) + (from < to ? 0 : 1) : pairIndex(from, to);
    const place = this.#slots[slot];
    if (place > 0) return this.#tables[place - 1];
    return this.#keep(slot, isDirected || from < to ? this.#make(from, to) : this.#make(to, from));
  }

  cost(from: number, fromState: number, to: number, toState: number): number {
    const cell = from < to ? fromState * this.sizes[to] + toState : toState * this.sizes[from] + fromState;
    return this.between(from, to)[cell];
  }

  /** A copy of a leg's costs, with a row for each state of `from`. */
  leg(from: number, to: number): Float64Array {
    const table = this.between(from, to);
    return from < to ? table.slice() : transposed(table, this.sizes[from]);
  }

  /** The best state at each node, by its number, for a tour driven in the direction given. */
  *cheapestOptions(tour: number[]): Steps<Choice> {
    const tables: Float64Array[] = [];
    for (const [place, from] of tour.entries()) {
      tables.push(this.leg(from, tour[(place + 1) % tour.length]));
      yield;
    }
    const chosen = yield* cheapestChoice({
      sizes: tour.map((node) => this.sizes[node]),
      tables,
      closed: true,
    });
    const options = new Array<number>(tour.length);
    tour.forEach((node, place) => {
      options[node] = chosen.options[place];
    });
    return { cost: chosen.cost, options };
  }

  #make(from: number, to: number): Float64Array {
    if (Math.max(from, to) !== this.#graph.depot) return this.#compute(from, to);
    return new Float64Array(this.sizes[from] * this.sizes[to]).fill(this.#graph.depotCost(from, to));
  }

  #keep(slot: number, table: Float64Array): Float64Array {
    if (this.#entries > CACHE_BUDGET) {
      this.#slots.fill(0);
      this.#tables = [];
      this.#entries = 0;
    }
    this.#entries += table.length + ENTRIES_PER_TABLE_HEADER;
    this.#slots[slot] = this.#tables.push(table);
    return table;
  }
}
