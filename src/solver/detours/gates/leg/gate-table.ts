import type { Cell } from '../cells/cell.ts';
import type { CellBound } from '../cells/cell-bound.ts';
import { reachesAhead } from '../cells/divide.ts';
import { meetsFan } from '../cells/fan.ts';
import { NOWHERE } from '../cells/patch.ts';
import { type Gate, NONE } from './gate.ts';
import type { Sides } from './sides.ts';

/** A cell or an entry is refined once a route through it comes within this share of its loss of the bound. */
export const NEARNESS = 0.5;
/** A full table grows this many times: less than the usual 2, since memory ends a long search. */
const GROWTH = 1.4;

/** What a forward sweep refines: entries near this bound, whose cells lose more than the tolerance. */
export interface Focus {
  bound: number;
  tolerance: number;
}

/**
 * Lower bounds on the clear paths from one gate to another. An entry joins two cells of any size, and stands for
 * every pair of leaves within them. So only the entries near the relaxed route need be fine.
 */
export class GateTable {
  readonly from: Gate;
  readonly to: Gate;
  readonly sides: Sides;
  size = 0;
  starts = new Int32Array(0);
  ends = new Int32Array(0);
  #costs = new Float64Array(0);
  /** 0 while an entry has only its parent's cost. */
  #isOwn = new Uint8Array(0);
  readonly #number: number;
  readonly #bound: CellBound;

  constructor(number: number, from: Gate, to: Gate, sides: Sides, bound: CellBound) {
    this.#number = number;
    this.from = from;
    this.to = to;
    this.sides = sides;
    this.#bound = bound;
  }

  /** Starts with an entry for each pair of roots. */
  joinRoots(): void {
    for (let start = 0; start < this.from.rootCount; start++) {
      for (let end = 0; end < this.to.rootCount; end++) {
        const cost = this.costBetween(this.from.cells[start], this.to.cells[end]);
        if (cost < Number.POSITIVE_INFINITY) this.#add(start, end, cost, 1);
      }
    }
  }

  /** Starts with the entries of a table between the same gates, as far as they lie on its own sides. */
  inherit(parent: GateTable): void {
    const isSameFan = this.sides.fan === parent.sides.fan;
    for (let entry = 0; entry < parent.size; entry++) {
      const [start, end] = [parent.starts[entry], parent.ends[entry]];
      const cost = parent.#costs[entry];
      if (cost < Number.POSITIVE_INFINITY && this.#admits(this.from.cells[start], this.to.cells[end]))
        this.#add(start, end, cost, isSameFan ? parent.#isOwn[entry] : 0);
    }
  }

  clear(): void {
    this.size = 0;
    this.#resize(0);
  }

  costBetween(start: Cell, end: Cell): number {
    return this.#admits(start, end)
      ? this.#bound.between(start, end, this.sides.fan)
      : Number.POSITIVE_INFINITY;
  }

  costAt(entry: number): number {
    return this.#costs[entry];
  }

  /** Whether an entry is as fine as its gates. */
  isWorkedOut(entry: number): boolean {
    return (
      this.#isOwn[entry] === 1 && this.from.isLeaf(this.starts[entry]) && this.to.isLeaf(this.ends[entry])
    );
  }

  /**
   * Refines the entries from `first` on that are in focus, and carries `before` across them. Returns the next
   * entry, which is short of the size if the work has reached `pauseAt`.
   */
  sweepForward(first: number, focus: Focus | undefined, pauseAt: number): number {
    const before = this.from.before.cost;
    const after = this.to.after.cost;
    const arrival = this.to.before;
    const startLoss = this.from.loss;
    const endLoss = this.to.loss;
    const bound = focus ? focus.bound : Number.NEGATIVE_INFINITY;
    const tolerance = focus ? focus.tolerance : 0;
    for (let entry = first; entry < this.size; entry++) {
      const start = this.starts[entry];
      const end = this.ends[entry];
      const cost = before[start] + this.#costs[entry];
      const excess = (cost + after[end] - bound) / NEARNESS;
      const isNear = excess < startLoss[start] || excess < endLoss[end] || excess < tolerance;
      if (isNear && this.#refine(entry, excess)) {
        if (this.#bound.work >= pauseAt) return entry;
        entry--;
      } else if (cost < arrival.cost[end]) {
        arrival.cost[end] = cost;
        arrival.table[end] = this.#number;
        arrival.entry[end] = entry;
      }
    }
    return this.size;
  }

  sweepBackward(): void {
    const { starts, ends, size } = this;
    const costs = this.#costs;
    const after = this.to.after.cost;
    const departure = this.from.after;
    for (let entry = 0; entry < size; entry++) {
      const start = starts[entry];
      const cost = costs[entry] + after[ends[entry]];
      if (cost < departure.cost[start]) {
        departure.cost[start] = cost;
        departure.table[start] = this.#number;
        departure.entry[start] = entry;
      }
    }
  }

  /** Works the entry out, or else halves it on the side that loses more. Returns whether it did either. */
  #refine(entry: number, excess: number): boolean {
    const start = this.starts[entry];
    const end = this.ends[entry];
    if (this.#isOwn[entry] === 0) {
      const own = this.costBetween(this.from.cells[start], this.to.cells[end]);
      if (own > this.#costs[entry]) this.#costs[entry] = own;
      this.#isOwn[entry] = 1;
      return true;
    }
    const startHalf = this.from.firstChild[start];
    const endHalf = this.to.firstChild[end];
    const startLoss = startHalf === NONE ? Number.NEGATIVE_INFINITY : this.from.loss[start];
    const endLoss = endHalf === NONE ? Number.NEGATIVE_INFINITY : this.to.loss[end];
    if (excess >= Math.max(startLoss, endLoss)) return false;
    this.#isOwn[entry] = 0;
    if (startLoss > endLoss) {
      this.starts[entry] = startHalf;
      this.#add(startHalf + 1, end, this.#costs[entry], 0);
    } else {
      this.ends[entry] = endHalf;
      this.#add(start, endHalf + 1, this.#costs[entry], 0);
    }
    return true;
  }

  #admits(start: Cell, end: Cell): boolean {
    if (start.piece === NOWHERE || end.piece === NOWHERE) return false;
    for (const divide of this.sides.from) if (!reachesAhead(start, divide)) return false;
    for (const divide of this.sides.to) if (!reachesAhead(end, divide)) return false;
    const { fan } = this.sides;
    return !fan || (meetsFan(start, fan) && meetsFan(end, fan));
  }

  #add(start: number, end: number, cost: number, isOwn: number): void {
    if (this.size === this.starts.length) this.#resize(Math.ceil(GROWTH * this.size) + 8);
    this.starts[this.size] = start;
    this.ends[this.size] = end;
    this.#costs[this.size] = cost;
    this.#isOwn[this.size++] = isOwn;
  }

  #resize(room: number): void {
    this.starts = this.#copy(this.starts, new Int32Array(room));
    this.ends = this.#copy(this.ends, new Int32Array(room));
    this.#costs = this.#copy(this.#costs, new Float64Array(room));
    this.#isOwn = this.#copy(this.#isOwn, new Uint8Array(room));
  }

  #copy<Values extends Int32Array | Float64Array | Uint8Array>(old: Values, room: Values): Values {
    room.set(old.subarray(0, this.size));
    return room;
  }
}
