import { QUARTER_TURN } from '../../../../geometry/angles.ts';
import type { Cell, GatePart } from '../cells/cell.ts';
import type { CellBound } from '../cells/cell-bound.ts';
import type { Divide } from '../cells/divide.ts';
import { trimmed } from '../cells/trim.ts';
import { Gate } from './gate.ts';
import { GateSequence } from './gate-sequence.ts';
import { GateTable } from './gate-table.ts';
import { type Sides, sortedBy } from './sides.ts';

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
  readonly whole: GateSequence;
  readonly #bound: CellBound;

  constructor(start: Cell[], end: Cell[], bound: CellBound) {
    this.start = new Gate(start);
    this.end = new Gate(end);
    this.gates = [this.start, this.end];
    this.whole = new GateSequence(this.gates, this.tables, 0, bound);
    this.#bound = bound;
    this.#addTable(this.start, this.end, { from: [], to: [] }).joinRoots();
  }

  /** The memory that it holds, in entries. */
  get size(): number {
    const cells = this.gates.reduce((count, gate) => count + gate.cells.length, 0);
    return this.tables.reduce((count, table) => count + table.size, ENTRIES_PER_CELL * cells);
  }

  /**
   * Sorts a table's paths by a divide, which a clear one can only meet in one of its free `pieces`.
   * Returns what takes its place, which is only of use until the next cut.
   */
  cut(table: GateTable, divide: Divide, pieces: GatePart[]): GateSequence {
    const { from, to, sides } = table;
    const firstTable = this.tables.length;
    const { ungated, before, after } = sortedBy(divide, sides);
    for (const kind of ungated) this.#addTable(from, to, kind).inherit(table);
    const gates = pieces.map(
      (piece) =>
        new Gate(
          this.#crossings(divide, piece).map((cell) => trimmed(this.#bound.space, cell)),
          divide,
        ),
    );
    this.gates.splice(this.gates.indexOf(to), 0, ...gates);
    for (const gate of gates) {
      this.#addTable(from, gate, before).joinRoots();
      this.#addTable(gate, to, after).joinRoots();
    }
    table.clear();
    return new GateSequence([from, ...gates, to], this.tables, firstTable, this.#bound);
  }

  #crossings(divide: Divide, piece: GatePart): Cell[] {
    const { vehicle, gears } = this.#bound.car;
    if ('heading' in divide) {
      const inGear = (gear: number): Cell[] =>
        [divide.heading, divide.heading + Math.PI].map((heading) => ({
          piece,
          min: heading,
          max: heading,
          gear,
        }));
      return gears === 1 ? inGear(0) : [...inGear(0), ...inGear(1)];
    }
    // A path first meets a line moving towards it, so its heading there tells its gear.
    const normal = Math.atan2(divide.normalY, divide.normalX);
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
