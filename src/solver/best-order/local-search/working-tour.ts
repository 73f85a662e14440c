import type { PairTables } from '../graph/pair-tables.ts';
import type { TourGraph } from '../graph/tour-graph.ts';

const MAX_SLICES = 3;
/** Where direction matters, a reversed slice is swept afresh from end to end, so it must be short. */
const LONGEST_REVERSED = 24;
/** The most nodes in the sweep of one move. */
const MAX_SWEPT = MAX_SLICES * LONGEST_REVERSED + 4;

/**
 * A tour with an option (a heading or a sector) at each node, that local search rearranges.
 *
 * A move cuts the stretch after some node into slices, and puts them back in another order or direction.
 * Places count from that node, in the direction of `face`: it is at −1, and the stretch begins at 0.
 * The nodes beside each cut may take new options, which a small sweep picks. The car always drives along `nodes`,
 * whichever way the places count.
 */
export class WorkingTour {
  readonly nodes: Int32Array;
  readonly options: Int32Array;
  readonly positions: Int32Array;
  readonly #size: number;
  readonly #graph: TourGraph;
  readonly #tables: PairTables;

  #origin = 0;
  #direction = 1;
  /** The first and last place of each slice, in the new order. */
  readonly #slices = new Int32Array(2 * MAX_SLICES);
  #sliceEnd = 0;
  #stretch = 0;

  /** The sweep of the last move weighed: its nodes, whether each is loose, and each option's best predecessor. */
  readonly #swept = new Int32Array(MAX_SWEPT);
  #sweptCount = 0;
  readonly #cameFrom: Int32Array;
  #costs: Float64Array;
  #nextCosts: Float64Array;
  readonly #widest: number;
  readonly #buffer: Int32Array;

  constructor(graph: TourGraph, tables: PairTables, tour: number[], options: number[]) {
    this.#graph = graph;
    this.#tables = tables;
    this.#size = graph.size;
    this.nodes = Int32Array.from(tour);
    this.options = Int32Array.from(options);
    this.positions = new Int32Array(graph.size);
    this.nodes.forEach((node, position) => {
      this.positions[node] = position;
    });
    this.#widest = Math.max(...tables.sizes);
    this.#cameFrom = new Int32Array(MAX_SWEPT * this.#widest);
    this.#costs = new Float64Array(this.#widest);
    this.#nextCosts = new Float64Array(this.#widest);
    this.#buffer = new Int32Array(graph.size);
  }

  copyFrom(other: WorkingTour): void {
    this.nodes.set(other.nodes);
    this.options.set(other.options);
    this.positions.set(other.positions);
  }

  /** Counts places from `node`, forwards (1) or backwards (−1). */
  face(node: number, direction: number): void {
    this.#direction = direction;
    this.#origin = this.positions[node] + direction + this.#size;
  }

  #positionOf(place: number): number {
    return (this.#origin + this.#direction * place + this.#size) % this.#size;
  }

  nodeAt(place: number): number {
    return this.nodes[this.#positionOf(place)];
  }

  placeOf(node: number): number {
    return ((this.positions[node] - this.#origin) * this.#direction + 3 * this.#size) % this.#size;
  }

  /** The present cost of the edge from a place to the next. */
  edgeAfter(place: number): number {
    const a = this.nodeAt(place);
    const b = this.nodeAt(place + 1);
    return this.#direction > 0
      ? this.#tables.cost(a, this.options[a], b, this.options[b])
      : this.#tables.cost(b, this.options[b], a, this.options[a]);
  }

  /** Whether the edge from a place to the next may be cut. */
  canCutAfter(place: number): boolean {
    return this.#graph.depot < 0 || !this.#graph.isRequired(this.nodeAt(place), this.nodeAt(place + 1));
  }

  beginMove(): this {
    this.#sliceEnd = 0;
    this.#stretch = 0;
    return this;
  }

  /** Puts the slice from one place to another next. It runs backwards if `last` is before `first`. */
  slice(first: number, last: number): this {
    this.#slices[this.#sliceEnd++] = first;
    this.#slices[this.#sliceEnd++] = last;
    this.#stretch += Math.abs(last - first) + 1;
    return this;
  }

  /** How much the move would shorten the tour. */
  weigh(): number {
    const first = this.#stretch;
    const last = this.#size - 1;
    // The sweep needs one node that keeps its option: inside the rest of the tour, if that has an inside.
    const hasInside = last - first >= 2;
    const anchor = this.nodeAt(hasInside ? last - 1 : first);
    let old = this.edgeAfter(-1);
    this.#sweptCount = 0;
    this.#restartAt(anchor, 0);
    if (last > first) {
      old += this.edgeAfter(last - 1);
      this.#sweepTo(this.nodeAt(last));
    }
    for (let at = 0; at < this.#sliceEnd; at += 2) {
      const from = this.#slices[at];
      const to = this.#slices[at + 1];
      const step = from <= to ? 1 : -1;
      const low = Math.min(from, to);
      const high = Math.max(from, to);
      old += this.edgeAfter(high);
      this.#sweepTo(this.nodeAt(from));
      if (step < 0 && this.#graph.isDirected) {
        if (high - low >= LONGEST_REVERSED) return Number.NEGATIVE_INFINITY;
        for (let place = high - 1; place >= low; place--) {
          old += this.edgeAfter(place);
          this.#sweepTo(this.nodeAt(place));
        }
        continue;
      }
      if (high === low) continue;
      old += this.edgeAfter(low);
      if (high - low > 1) {
        old += this.edgeAfter(high - 1);
        this.#restartAt(this.nodeAt(to - step), this.#settleAt(this.nodeAt(from + step)));
      }
      this.#sweepTo(this.nodeAt(to));
    }
    if (!hasInside) return old - this.#settleAt(anchor);
    this.#sweepTo(this.nodeAt(first));
    return old + this.edgeAfter(first) - this.#settleAt(this.nodeAt(first + 1));
  }

  #restartAt(node: number, cost: number): void {
    this.#costs.fill(Number.POSITIVE_INFINITY);
    this.#costs[this.options[node]] = cost;
    // A fixed node is stored as its complement, so that tracing back can tell it from a loose one.
    this.#swept[this.#sweptCount++] = ~node;
  }

  #settleAt(node: number): number {
    const option = this.options[node];
    this.#sweepTo(node, option, option + 1);
    this.#swept[this.#sweptCount - 1] = ~node;
    return this.#costs[option];
  }

  #sweepTo(node: number, firstOption = 0, endOption = this.#tables.sizes[node]): void {
    const stored = this.#swept[this.#sweptCount - 1];
    const previous = stored < 0 ? ~stored : stored;
    const { sizes } = this.#tables;
    const table =
      this.#direction > 0 ? this.#tables.between(previous, node) : this.#tables.between(node, previous);
    const fromStride = previous < node ? sizes[node] : 1;
    const toStride = previous < node ? 1 : sizes[previous];
    const firstFrom = stored < 0 ? this.options[previous] : 0;
    const endFrom = stored < 0 ? firstFrom + 1 : sizes[previous];
    const costs = this.#costs;
    const next = this.#nextCosts;
    const row = this.#sweptCount * this.#widest;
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
      this.#cameFrom[row + to] = best;
    }
    this.#costs = next;
    this.#nextCosts = costs;
    this.#swept[this.#sweptCount++] = node;
  }

  /** Makes the move last weighed, and tells `touched` of each node beside a cut. */
  apply(touched: (node: number) => void): void {
    for (let index = this.#sweptCount - 1, option = 0; index >= 0; index--) {
      const stored = this.#swept[index];
      if (stored < 0) option = this.options[~stored];
      else this.options[stored] = option;
      if (stored >= 0) touched(stored);
      option = this.#cameFrom[index * this.#widest + option];
    }
    let count = 0;
    for (let at = 0; at < this.#sliceEnd; at += 2) {
      const to = this.#slices[at + 1];
      const step = this.#slices[at] <= to ? 1 : -1;
      for (let place = this.#slices[at]; place !== to + step; place += step)
        this.#buffer[count++] = this.nodeAt(place);
    }
    for (let place = 0; place < count; place++) {
      const position = this.#positionOf(place);
      this.nodes[position] = this.#buffer[place];
      this.positions[this.#buffer[place]] = position;
    }
  }
}
