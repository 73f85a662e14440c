import { lowestNode } from './frame.ts';
import type { Labels } from './layer.ts';
import type { Direction, Legs } from './legs.ts';

/** The states that a route may go on to. Those of one node lie together. */
export interface Offers {
  states: Uint16Array;
  /** No way on from the state to the route's end costs less. */
  rests: Float64Array;
}

/** Bounds the rest of a route. */
export interface Guide {
  /**
   * Offers the states that may come next, when the nodes in `left` are still to be visited, and returns how many.
   * It may leave out a state whose rest is not under its node's `room`.
   */
  offer(left: number, leftCount: number, room: Float64Array, offers: Offers): number;
}

/** At `state × nodes + node`: the least total of the steps taken from the state to the node, and the other way. */
export interface StepTotals {
  leastOut: Float64Array;
  leastIn: Float64Array;
}

/** Takes one step from the labels of one set: the heart of Held and Karp's recursion. */
export class Stepper implements Labels, Offers {
  /** After a step: the states reached, the least cost of reaching each, and the bound on its rest. */
  readonly states: Uint16Array;
  readonly costs: Float64Array;
  readonly rests: Float64Array;
  /** Only steps whose cost and rest are under this are taken. */
  ceiling: number;
  /** About how many additions it has made. */
  work = 0;
  readonly #legs: Legs;
  readonly #direction: Direction;
  readonly #totals?: StepTotals;
  readonly #room: Float64Array;
  /** The labels that may reach the node at hand: where each one's steps begin among the legs' costs, and its cost. */
  readonly #rowStarts: Int32Array;
  readonly #rowCosts: Float64Array;

  constructor(legs: Legs, direction: Direction, ceiling: number, totals?: StepTotals) {
    this.ceiling = ceiling;
    this.#legs = legs;
    this.#direction = direction;
    this.states = new Uint16Array(legs.stateCount);
    this.costs = new Float64Array(legs.stateCount);
    this.rests = new Float64Array(legs.stateCount);
    this.#totals = totals;
    this.#rowStarts = new Int32Array(legs.stateCount);
    this.#rowCosts = new Float64Array(legs.stateCount);
    this.#room = new Float64Array(legs.nodes);
  }

  /** Steps on from the labels from `first` up to `end`, and returns how many states it reached. */
  step(labels: Labels, first: number, end: number, left: number, leftCount: number, guide: Guide): number {
    const { states, costs, rests } = this;
    const { nodeOf } = this.#legs;
    this.#measureRoom(labels, first, end, left);
    const offered = guide.offer(left, leftCount, this.#room, this);
    for (let low = 0, high = 0; low < offered; low = high) {
      while (high < offered && nodeOf[states[high]] === nodeOf[states[low]]) high++;
      this.#reachNode(labels, first, end, low, high);
    }
    let reached = 0;
    for (let offer = 0; offer < offered; offer++) {
      if (!(costs[offer] + rests[offer] < this.ceiling)) continue;
      states[reached] = states[offer];
      costs[reached] = costs[offer];
      rests[reached++] = rests[offer];
    }
    this.work += (end - first + 10) * (leftCount + 1) + 4 * offered + 10 * reached;
    return reached;
  }

  /** For each node left, what the ceiling leaves for the rest after the cheapest step to it. */
  #measureRoom({ states, costs }: Labels, first: number, end: number, left: number): void {
    const { floors } = this.#direction;
    const { nodes } = this.#legs;
    const room = this.#room;
    if (left === 0) room.fill(Number.POSITIVE_INFINITY);
    for (let others = left; others !== 0; others &= others - 1) {
      const node = lowestNode(others);
      let least = Number.POSITIVE_INFINITY;
      for (let label = first; label < end; label++) {
        const cost = costs[label] + floors[states[label] * nodes + node];
        if (cost < least) least = cost;
      }
      room[node] = this.ceiling - least;
    }
  }

  /** Finds the least cost of each offer from `low` up to `high`, which are of one node. */
  #reachNode(labels: Labels, first: number, end: number, low: number, high: number): void {
    const { states, costs, rests, ceiling } = this;
    const { fromStride, toStride, floors } = this.#direction;
    const { nodes, nodeOf, costs: legCosts } = this.#legs;
    const { states: fromStates, costs: fromCosts } = labels;
    const node = nodeOf[states[low]];
    let leastRest = Number.POSITIVE_INFINITY;
    for (let offer = low; offer < high; offer++) if (rests[offer] < leastRest) leastRest = rests[offer];
    const rowStarts = this.#rowStarts;
    const rowCosts = this.#rowCosts;
    let rows = 0;
    for (let label = first; label < end; label++) {
      const from = fromStates[label];
      rowStarts[rows] = from * fromStride;
      rowCosts[rows] = fromCosts[label];
      // Without a branch, which would often be mispredicted.
      rows += Number(fromCosts[label] + floors[from * nodes + node] + leastRest < ceiling);
    }
    for (let offer = low; offer < high; offer++) {
      const column = states[offer] * toStride;
      let least = Number.POSITIVE_INFINITY;
      for (let row = 0; row < rows; row++) {
        const cost = rowCosts[row] + legCosts[rowStarts[row] + column];
        if (cost < least) least = cost;
      }
      costs[offer] = least;
    }
    this.work += end - first + rows * (high - low);
    if (this.#totals) this.#noteTotals(this.#totals, rows, low, high);
  }

  #noteTotals({ leastIn, leastOut }: StepTotals, rows: number, low: number, high: number): void {
    const { states, rests, ceiling } = this;
    const { fromStride, toStride } = this.#direction;
    const { nodes, nodeOf, costs: legCosts } = this.#legs;
    const node = nodeOf[states[low]];
    for (let row = 0; row < rows; row++) {
      const start = this.#rowStarts[row];
      const before = this.#rowCosts[row];
      const from = (start / fromStride) | 0;
      let least = leastOut[from * nodes + node];
      for (let offer = low; offer < high; offer++) {
        const total = before + legCosts[start + states[offer] * toStride] + rests[offer];
        if (!(total < ceiling)) continue;
        const entry = states[offer] * nodes + nodeOf[from];
        if (total < leastIn[entry]) leastIn[entry] = total;
        if (total < least) least = total;
      }
      leastOut[from * nodes + node] = least;
    }
  }
}
