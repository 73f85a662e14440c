import type { Steps } from '../../../model/steps.ts';
import type { CellBound } from '../cells/cell-bound.ts';
import { type Gate, NONE } from './gate.ts';
import type { Focus, GateTable } from './gate-table.ts';

/** One entry of the relaxed route, with the leaves that it joins. */
export interface Hop {
  table: GateTable;
  entry: number;
  start: number;
  end: number;
}

/** In bounds worked out: a few milliseconds. */
export const WORK_BETWEEN_PAUSES = 1000;
/** Sweeping this many entries takes about as long as working one out. A cell counts for several. */
const SWEPT_PER_BOUND = 300;
const SWEPT_PER_CELL = 3;

/**
 * Gates in their order, and the tables between them: a whole leg, or what one cut has made. Its sweeps start from
 * the first gate's `before` and the last gate's `after`.
 */
export class GateSequence {
  readonly gates: Gate[];
  /** The leg's tables by their numbers, of which its own are those from `#firstTable` on. */
  readonly #tables: GateTable[];
  readonly #firstTable: number;
  readonly #bound: CellBound;

  constructor(gates: Gate[], tables: GateTable[], firstTable: number, bound: CellBound) {
    this.gates = gates;
    this.#tables = tables;
    this.#firstTable = firstTable;
    this.#bound = bound;
  }

  /** Finds each cell's `before`, and on the way refines the entries that are in focus. */
  *sweepForward(focus?: Focus): Steps {
    const bound = this.#bound;
    for (const gate of this.gates.slice(1)) gate.before.clear();
    let pauseAt = bound.work + WORK_BETWEEN_PAUSES;
    for (const gate of this.gates) {
      if (gate !== this.gates[0]) gate.before.spread(gate.firstChild);
      bound.work += (SWEPT_PER_CELL * gate.cells.length) / SWEPT_PER_BOUND;
      for (const number of gate.exits) {
        const table = this.#tables[number];
        for (let next = 0; number >= this.#firstTable && next < table.size; ) {
          const first = next;
          next = table.sweepForward(first, focus, pauseAt);
          bound.work += (next - first) / SWEPT_PER_BOUND;
          if (bound.work < pauseAt) continue;
          yield;
          pauseAt = bound.work + WORK_BETWEEN_PAUSES;
        }
      }
    }
  }

  *sweepBackward(): Steps {
    const bound = this.#bound;
    for (const gate of this.gates.slice(0, -1)) gate.after.clear();
    let pauseAt = bound.work + WORK_BETWEEN_PAUSES;
    for (const gate of this.gates.toReversed()) {
      for (const number of gate.exits) {
        if (number < this.#firstTable) continue;
        this.#tables[number].sweepBackward();
        bound.work += this.#tables[number].size / SWEPT_PER_BOUND / 2;
      }
      if (gate !== this.gates.at(-1)) gate.after.spread(gate.firstChild);
      bound.work += (SWEPT_PER_CELL * gate.cells.length) / SWEPT_PER_BOUND;
      if (bound.work < pauseAt) continue;
      yield;
      pauseAt = bound.work + WORK_BETWEEN_PAUSES;
    }
  }

  /** The entry by which the last sweep forward reached a leaf. */
  hopInto(gate: Gate, end: number): Hop {
    const table = this.#tables[gate.before.table[end]];
    const entry = gate.before.entry[end];
    return { table, entry, start: table.from.before.leaf[table.starts[entry]], end };
  }

  hopOutOf(gate: Gate, start: number): Hop {
    const table = this.#tables[gate.after.table[start]];
    const entry = gate.after.entry[start];
    return { table, entry, start, end: table.to.after.leaf[table.ends[entry]] };
  }

  /** The cheapest way through, as the last sweep forward found it. It has no hops if there is none. */
  relaxedRoute(): { cost: number; hops: Hop[] } {
    const last = this.gates[this.gates.length - 1];
    let cost = Number.POSITIVE_INFINITY;
    let leaf = NONE;
    for (let cell = 0; cell < last.cells.length; cell++) {
      const through = last.before.cost[cell] + last.after.cost[cell];
      if (through < cost && last.isLeaf(cell)) [cost, leaf] = [through, cell];
    }
    const hops: Hop[] = [];
    for (let gate = last; leaf !== NONE && gate !== this.gates[0]; ) {
      const hop = this.hopInto(gate, leaf);
      hops.push(hop);
      [gate, leaf] = [hop.table.from, hop.start];
    }
    return { cost, hops: hops.reverse() };
  }
}

export const isWorkedOut = ({ table, entry }: Hop): boolean => table.isWorkedOut(entry);
