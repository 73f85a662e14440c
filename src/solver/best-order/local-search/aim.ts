import type { PairTables } from '../graph/pair-tables.ts';

/** A small sweep that picks the best options of some loose nodes, between others that keep theirs. */
export class Aim {
  readonly #tables: PairTables;
  readonly #options: Int32Array;
  readonly #widest: number;
  /** The nodes swept. One that keeps its option is stored as its complement. */
  readonly #swept: Int32Array;
  #count = 0;
  /** The option of each of those that is not loose. */
  readonly #kept: Int32Array;
  /** For each node swept and each of its options, the best option of the node before. */
  readonly #cameFrom: Int32Array;
  #costs: Float64Array;
  #nextCosts: Float64Array;
  #isBackwards = false;

  constructor(tables: PairTables, options: Int32Array, mostNodes: number) {
    this.#tables = tables;
    this.#options = options;
    this.#widest = Math.max(...tables.sizes);
    this.#swept = new Int32Array(mostNodes);
    this.#kept = new Int32Array(mostNodes);
    this.#cameFrom = new Int32Array(this.#swept.length * this.#widest);
    this.#costs = new Float64Array(this.#widest);
    this.#nextCosts = new Float64Array(this.#widest);
  }

  /** A sweep that runs backwards pays each leg the other way. */
  begin(node: number, isBackwards: boolean): void {
    this.#count = 0;
    this.#isBackwards = isBackwards;
    this.restartAt(node, 0);
  }

  /** Goes on from a node that keeps its option, with so much paid. */
  restartAt(node: number, cost: number, option = this.#options[node]): void {
    this.#costs[option] = cost;
    this.#kept[this.#count] = option;
    this.#swept[this.#count++] = ~node;
  }

  /** Sweeps to a node that keeps its option, and returns the cost so far. */
  settleAt(node: number, option = this.#options[node]): number {
    this.#kept[this.#count] = option;
    this.sweepTo(node, option, option + 1);
    this.#swept[this.#count - 1] = ~node;
    return this.#costs[option];
  }

  sweepTo(node: number, firstOption = 0, endOption = this.#tables.sizes[node]): void {
    const stored = this.#swept[this.#count - 1];
    const previous = stored < 0 ? ~stored : stored;
    const { sizes } = this.#tables;
    const table = this.#isBackwards
      ? this.#tables.between(node, previous)
      : this.#tables.between(previous, node);
    const fromStride = previous < node ? sizes[node] : 1;
    const toStride = previous < node ? 1 : sizes[previous];
    const firstFrom = stored < 0 ? this.#kept[this.#count - 1] : 0;
    const endFrom = stored < 0 ? firstFrom + 1 : sizes[previous];
    const costs = this.#costs;
    const next = this.#nextCosts;
    const cameFrom = this.#cameFrom;
    const row = this.#count * this.#widest;
    for (let to = firstOption; to < endOption; to++) {
      let least = Number.POSITIVE_INFINITY;
      let best = 0;
      for (let from = firstFrom; from < endFrom; from++) {
        const cost = costs[from] + table[from * fromStride + to * toStride];
        if (cost < least) {
          least = cost;
          best = from;
        }
      }
      next[to] = least;
      cameFrom[row + to] = best;
    }
    this.#costs = next;
    this.#nextCosts = costs;
    this.#swept[this.#count++] = node;
  }

  /** Gives each loose node its best option, and tells `touched` of it. */
  apply(touched: (node: number) => void): void {
    for (let index = this.#count - 1, option = 0; index >= 0; index--) {
      const stored = this.#swept[index];
      if (stored < 0) option = this.#kept[index];
      else this.#options[stored] = option;
      if (stored >= 0) touched(stored);
      option = this.#cameFrom[index * this.#widest + option];
    }
  }
}
