import type { PairTables } from '../graph/pair-tables.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import { Aim } from './aim.ts';

const MAX_SLICES = 3;
/** Where direction matters, a reversed slice that cannot be flipped is swept afresh, so it must be short. */
const LONGEST_REVERSED = 24;

/**
 * A tour with an option (a heading or a sector, and a gear) at each node, that local search rearranges.
 *
 * A move cuts the stretch after some node into slices, and puts them back in another order or direction.
 * Places count from that node, in the direction of `face`: it is at −1, and the stretch begins at 0.
 * The nodes beside each cut may take new options. The car always drives along `nodes`, whichever way places count.
 */
export class WorkingTour {
  readonly nodes: Int32Array;
  readonly options: Int32Array;
  readonly #positions: Int32Array;
  /** The cost of the legs on either side of each node. */
  readonly #arriving: Float64Array;
  readonly #leaving: Float64Array;
  readonly #size: number;
  readonly #graph: TourGraph;
  readonly #tables: PairTables;
  readonly #aim: Aim;

  #origin = 0;
  #direction = 1;
  /** The first and last place of each slice, in the new order. */
  readonly #slices = new Int32Array(2 * MAX_SLICES);
  #sliceEnd = 0;
  #stretch = 0;
  readonly #buffer: Int32Array;

  constructor(graph: TourGraph, tables: PairTables) {
    this.#graph = graph;
    this.#tables = tables;
    this.#size = graph.size;
    [this.nodes, this.options, this.#positions, this.#buffer] = [0, 1, 2, 3].map(
      () => new Int32Array(graph.size),
    );
    [this.#arriving, this.#leaving] = [0, 1].map(() => new Float64Array(graph.size));
    this.#aim = new Aim(tables, this.options, MAX_SLICES * LONGEST_REVERSED + 4);
  }

  set(nodes: number[], options: ArrayLike<number>): void {
    this.nodes.set(nodes);
    this.options.set(options);
    for (let position = 0; position < this.#size; position++) this.#positions[nodes[position]] = position;
    for (let node = 0; node < this.#size; node++) this.#measure(node);
  }

  copyFrom(other: WorkingTour): void {
    this.nodes.set(other.nodes);
    this.options.set(other.options);
    this.#positions.set(other.#positions);
    this.#arriving.set(other.#arriving);
    this.#leaving.set(other.#leaving);
  }

  /** Counts places from `node`, forwards (1) or backwards (−1). */
  face(node: number, direction: number): void {
    this.#direction = direction;
    this.#origin = this.#wrapped(this.#positions[node] + direction);
  }

  nodeAt(place: number): number {
    return this.nodes[this.#positionOf(place)];
  }

  placeOf(node: number): number {
    return this.#wrapped((this.#positions[node] - this.#origin) * this.#direction);
  }

  /** The present cost of the edge from a place to the next. */
  edgeAfter(place: number): number {
    return (this.#direction > 0 ? this.#leaving : this.#arriving)[this.nodeAt(place)];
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
    const aim = this.#aim;
    const first = this.#stretch;
    const last = this.#size - 1;
    // The sweep needs one node that keeps its option: inside the rest of the tour, if that has an inside.
    const hasInside = last - first >= 2;
    const anchor = this.nodeAt(hasInside ? last - 1 : first);
    let old = this.edgeAfter(-1);
    aim.begin(anchor, this.#direction < 0);
    if (last > first) {
      old += this.edgeAfter(last - 1);
      aim.sweepTo(this.nodeAt(last));
    }
    for (let at = 0; at < this.#sliceEnd; at += 2) {
      const from = this.#slices[at];
      const to = this.#slices[at + 1];
      const step = from <= to ? 1 : -1;
      const low = Math.min(from, to);
      const high = Math.max(from, to);
      old += this.edgeAfter(high);
      aim.sweepTo(this.nodeAt(from));
      const isTurned = step < 0 && this.#graph.isDirected;
      if (isTurned && !this.#canFlip(low, high)) {
        if (high - low >= LONGEST_REVERSED) return Number.NEGATIVE_INFINITY;
        for (let place = high - 1; place >= low; place--) {
          old += this.edgeAfter(place);
          aim.sweepTo(this.nodeAt(place));
        }
        continue;
      }
      if (high === low) continue;
      old += this.edgeAfter(low);
      if (high - low > 1) {
        old += this.edgeAfter(high - 1);
        const second = this.nodeAt(from + step);
        const lastButOne = this.nodeAt(to - step);
        const cost = aim.settleAt(second, this.#optionOf(second, isTurned));
        aim.restartAt(lastButOne, cost, this.#optionOf(lastButOne, isTurned));
      }
      aim.sweepTo(this.nodeAt(to));
    }
    if (!hasInside) return old - aim.settleAt(anchor);
    aim.sweepTo(this.nodeAt(first));
    return old + this.edgeAfter(first) - aim.settleAt(this.nodeAt(first + 1));
  }

  /** Makes the move last weighed, and tells `touched` of each node beside a cut. */
  apply(touched: (node: number) => void): void {
    const aimed: number[] = [];
    this.#aim.apply((node) => aimed.push(node));
    let count = 0;
    for (let at = 0; at < this.#sliceEnd; at += 2) {
      const to = this.#slices[at + 1];
      const step = this.#slices[at] <= to ? 1 : -1;
      const isFlipped = this.#graph.isDirected && this.#canFlip(to, this.#slices[at]);
      for (let place = this.#slices[at]; place !== to + step; place += step) {
        const node = this.nodeAt(place);
        this.#buffer[count++] = node;
        if (step > 0) continue;
        if (place !== this.#slices[at] && place !== to) this.options[node] = this.#optionOf(node, isFlipped);
        const arriving = this.#arriving[node];
        this.#arriving[node] = this.#leaving[node];
        this.#leaving[node] = arriving;
      }
    }
    for (let place = 0; place < count; place++) {
      const position = this.#positionOf(place);
      this.nodes[position] = this.#buffer[place];
      this.#positions[this.#buffer[place]] = position;
    }
    for (const node of aimed) {
      this.#measure(node);
      this.#measure(this.#beside(node, -1));
      touched(node);
    }
  }

  /** A vehicle drives a stretch the other way at the same cost if it faces the other way at each stop. */
  #canFlip(low: number, high: number): boolean {
    if (!this.#tables.opposites) return false;
    const depotPlace = this.#graph.depot < 0 ? -1 : this.placeOf(this.#graph.depot);
    return depotPlace < low || depotPlace > high;
  }

  #optionOf(node: number, isFlipped: boolean): number {
    const option = this.options[node];
    return isFlipped && this.#tables.opposites ? this.#tables.opposites[node][option] : option;
  }

  #measure(node: number): void {
    const next = this.#beside(node, 1);
    this.#leaving[node] = this.#tables.cost(node, this.options[node], next, this.options[next]);
    this.#arriving[next] = this.#leaving[node];
  }

  /** The node after another (1), or before it (−1). */
  #beside(node: number, direction: number): number {
    return this.nodes[this.#wrapped(this.#positions[node] + direction)];
  }

  #positionOf(place: number): number {
    return this.#wrapped(this.#origin + this.#direction * place);
  }

  /** For a position that is less than a lap off. */
  #wrapped(position: number): number {
    return position < 0 ? position + this.#size : position < this.#size ? position : position - this.#size;
  }
}
