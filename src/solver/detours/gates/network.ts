import { QUARTER_TURN } from '../../../geometry/angles.ts';
import type { Steps } from '../../model/steps.ts';
import type { Cell, Piece } from './cell.ts';
import type { CellBound } from './cell-bound.ts';
import { Gate, NONE } from './gate.ts';
import { type Focus, GateTable, type Sides } from './gate-table.ts';
import { type Line, reversed } from './line.ts';

/** One entry of the relaxed route, with the leaves that it joins. */
export interface Hop {
  table: GateTable;
  entry: number;
  start: number;
  end: number;
}

const BOUNDS_BETWEEN_PAUSES = 1000;
const ENTRIES_BETWEEN_PAUSES = 400_000;
/** A cell takes about as much memory as this many entries. */
const ENTRIES_PER_CELL = 16;

/**
 * A leg as an acyclic graph of tables, from its first waypoint through gates to its last. Every clear path has a way
 * through it that is no dearer, unless it reaches beyond the gates' ends.
 */
export class Network {
  readonly start: Gate;
  readonly end: Gate;
  /** Each table leads to a later gate. */
  readonly gates: Gate[];
  readonly tables: GateTable[] = [];
  readonly #bound: CellBound;

  constructor(start: Cell[], end: Cell[], bound: CellBound) {
    this.start = new Gate(start);
    this.end = new Gate(end);
    this.gates = [this.start, this.end];
    this.#bound = bound;
    this.#addTable(this.start, this.end, { from: [], to: [] }).joinRoots();
  }

  /** The memory that it holds, in entries. */
  get size(): number {
    const cells = this.gates.reduce((count, gate) => count + gate.cells.length, 0);
    return this.tables.reduce((count, table) => count + table.size, ENTRIES_PER_CELL * cells);
  }

  /** Finds each cell's `before`, given that of the first waypoint's leaves. It refines what is in focus on the way. */
  *sweepForward(costOfLeaf: (leaf: number) => number, focus?: Focus): Steps {
    for (const gate of this.gates) gate.before.cost.fill(Number.POSITIVE_INFINITY);
    for (const leaf of this.start.leaves()) this.start.before.cost[leaf] = costOfLeaf(leaf);
    let pauseAt = this.#bound.count + BOUNDS_BETWEEN_PAUSES;
    let entries = 0;
    for (const gate of this.gates) {
      gate.before.spread(gate.firstChild);
      for (const number of gate.exits) {
        const table = this.tables[number];
        for (let next = 0; next < table.size; ) {
          const first = next;
          next = table.sweepForward(first, focus, pauseAt);
          entries += next - first;
          if (this.#bound.count < pauseAt && entries < ENTRIES_BETWEEN_PAUSES) continue;
          yield;
          pauseAt = this.#bound.count + BOUNDS_BETWEEN_PAUSES;
          entries = 0;
        }
      }
    }
  }

  *sweepBackward(costOfLeaf: (leaf: number) => number): Steps {
    for (const gate of this.gates) gate.after.cost.fill(Number.POSITIVE_INFINITY);
    for (const leaf of this.end.leaves()) this.end.after.cost[leaf] = costOfLeaf(leaf);
    let entries = 0;
    for (const gate of this.gates.toReversed()) {
      for (const number of gate.exits) {
        this.tables[number].sweepBackward();
        entries += this.tables[number].size;
      }
      gate.after.spread(gate.firstChild);
      if (entries < ENTRIES_BETWEEN_PAUSES) continue;
      yield;
      entries = 0;
    }
  }

  /** The entry by which the last sweep forward reached a leaf. */
  hopInto(gate: Gate, end: number): Hop {
    const table = this.tables[gate.before.table[end]];
    const entry = gate.before.entry[end];
    return { table, entry, start: table.from.before.leaf[table.starts[entry]], end };
  }

  hopOutOf(gate: Gate, start: number): Hop {
    const table = this.tables[gate.after.table[start]];
    const entry = gate.after.entry[start];
    return { table, entry, start, end: table.to.after.leaf[table.ends[entry]] };
  }

  /** The cheapest way through, as the last sweeps in both directions found it. It has no hops if there is none. */
  relaxedRoute(): { cost: number; hops: Hop[] } {
    let cost = Number.POSITIVE_INFINITY;
    let leaf = NONE;
    for (const other of this.end.leaves()) {
      const through = this.end.before.cost[other] + this.end.after.cost[other];
      if (through < cost) [cost, leaf] = [through, other];
    }
    const hops: Hop[] = [];
    for (let gate = this.end; leaf !== NONE && gate !== this.start; ) {
      const hop = this.hopInto(gate, leaf);
      hops.push(hop);
      [gate, leaf] = [hop.table.from, hop.start];
    }
    return { cost, hops: hops.reverse() };
  }

  /**
   * Parts a table's paths three ways: they start ahead of the line, or start and end behind it, or cross it in one
   * of its free `pieces`.
   */
  cut(table: GateTable, line: Line, pieces: Piece[]): void {
    const { from, to, sides } = table;
    const behind = [...sides.from, reversed(line)];
    this.#addTable(from, to, { from: [...sides.from, line], to: sides.to }).inherit(table);
    this.#addTable(from, to, { from: behind, to: [...sides.to, reversed(line)] }).inherit(table);
    for (const piece of pieces) {
      const gate = new Gate(this.#crossings(line, piece));
      this.gates.splice(this.gates.indexOf(to), 0, gate);
      this.#addTable(from, gate, { from: behind, to: [] }).joinRoots();
      this.#addTable(gate, to, { from: [], to: [...sides.to, line] }).joinRoots();
    }
    table.clear();
  }

  /** A path first meets the line moving towards it, so its heading there tells its gear. */
  #crossings(line: Line, piece: Piece): Cell[] {
    const { vehicle, gears } = this.#bound.car;
    const normal = Math.atan2(line.normalY, line.normalX);
    const forward = { piece, min: normal - QUARTER_TURN, max: normal + QUARTER_TURN, gear: 0 };
    const reverse = { piece, min: forward.max, max: forward.max + Math.PI, gear: gears - 1 };
    return vehicle.forwardOnly ? [forward] : [forward, reverse];
  }

  #addTable(from: Gate, to: Gate, sides: Sides): GateTable {
    const table = new GateTable(this.tables.length, from, to, sides, this.#bound);
    from.exits.push(this.tables.length);
    this.tables.push(table);
    return table;
  }
}
