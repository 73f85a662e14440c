import { cornerTable, sectorTable } from '../../../cars/seam/tables.ts';
import type { Point } from '../../../geometry/path.ts';
import type { Headings, Sectors } from '../../../geometry/sectors.ts';
import type { Steps } from '../../model/steps.ts';
import { type Choice, cheapestChoice } from '../../model/sweep.ts';
import { pairIndex, type TourGraph } from './tour-graph.ts';

/** In entries of 8 bytes. When the tables outgrow it they are all forgotten, and made again on need. */
const CACHE_BUDGET = 12_000_000;
const ENTRIES_PER_TABLE_HEADER = 24;

/** The cost between each two nodes' options (sectors, or headings), computed when first asked for. */
export class PairTables {
  /** How many options each node has. */
  readonly sizes: Int32Array;
  readonly #graph: TourGraph;
  readonly #compute: (offset: Point, low: number, high: number) => Float64Array;
  /** For each pair, its place in `#tables` plus one. */
  readonly #slots: Int32Array;
  #tables: Float64Array[] = [];
  #entries = 0;

  static ofSectors(graph: TourGraph, sectors: Sectors[]): PairTables {
    const sizes = sectors.map(({ starts }) => starts.length);
    return new PairTables(graph, sizes, (offset, low, high) =>
      sectorTable(graph.car, offset, sectors[low], sectors[high]),
    );
  }

  static ofHeadings(graph: TourGraph, headings: Headings[]): PairTables {
    const sizes = headings.map(({ angles }) => angles.length);
    return new PairTables(graph, sizes, (offset, low, high) =>
      cornerTable(graph.car, offset, headings[low], headings[high]),
    );
  }

  private constructor(
    graph: TourGraph,
    sizes: number[],
    compute: (offset: Point, low: number, high: number) => Float64Array,
  ) {
    this.sizes = Int32Array.from({ length: graph.size }, (_, node) => sizes[node] ?? 1);
    this.#graph = graph;
    this.#compute = compute;
    this.#slots = new Int32Array(graph.pairCount);
  }

  /** A row for each option of the lower-numbered node. A path is as long backwards, so one table serves both. */
  between(a: number, b: number): Float64Array {
    const slot = this.#slots[pairIndex(a, b)];
    return slot > 0 ? this.#tables[slot - 1] : this.#add(Math.min(a, b), Math.max(a, b));
  }

  cost(a: number, optionA: number, b: number, optionB: number): number {
    return this.between(a, b)[a < b ? optionA * this.sizes[b] + optionB : optionB * this.sizes[a] + optionA];
  }

  /** The best option at each node, by its number, for a tour. */
  *cheapestOptions(tour: number[]): Steps<Choice> {
    const tables: Float64Array[] = [];
    for (const [place, from] of tour.entries()) {
      const to = tour[(place + 1) % tour.length];
      const columns = this.sizes[to];
      tables.push(
        this.between(from, to).map((_, cell) =>
          this.cost(from, Math.floor(cell / columns), to, cell % columns),
        ),
      );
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

  #add(low: number, high: number): Float64Array {
    const table =
      high === this.#graph.depot
        ? new Float64Array(this.sizes[low])
        : this.#compute(this.#graph.offset(low, high), low, high);
    if (this.#entries > CACHE_BUDGET) {
      this.#slots.fill(0);
      this.#tables = [];
      this.#entries = 0;
    }
    this.#entries += table.length + ENTRIES_PER_TABLE_HEADER;
    this.#slots[pairIndex(low, high)] = this.#tables.push(table);
    return table;
  }
}
