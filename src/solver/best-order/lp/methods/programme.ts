import type { Steps } from '../../../model/steps.ts';

/** The LP could not be solved, even afresh. */
export class LpFailure extends Error {}

/** A row or a column. */
export interface Line {
  /** Its place in the programme, or −1 once deleted. */
  index: number;
  /** For how many solves in a row it has played no part. */
  idleFor: number;
}

/** A variable from 0 to `upper`. */
export interface Column extends Line {
  cost: number;
  upper: number;
  rows: Row[];
  coefficients: number[];
  value: number;
}

export interface Row extends Line {
  lower: number;
  upper: number;
  dual: number;
}

export type Entries<Crossing extends Line> = [line: Crossing, coefficient: number][];

/** A way to solve a programme again and again, each time from where it last ended. */
export interface Method {
  /** Whether solving the same programme again could bring nothing new. */
  readonly isExact: boolean;
  /** How far its solutions may break a row. */
  readonly tolerance: number;
  /** A line that has played no part in more solves than this may go. */
  readonly mostIdle: { columns: number; rows: number };
  /** Stores each column's value and each row's dual. */
  solve(columns: Column[], rows: Row[]): Steps;
  /** Hears that a column's cost or bound has changed. */
  change?(column: Column): void;
  /** Right after a solve, lets go of those lines that it can do without, and returns them. */
  release?(columns: Column[], rows: Row[]): Line[];
  dispose?(): void;
}

export const isDeleted = (line: Line): boolean => line.index < 0;

/** A linear programme, to be minimised, whose rows and columns are objects that survive deletions. */
export class Programme {
  /** It may be replaced between solves. */
  method: Method;
  /** The last solution's cost, with what it breaks each row by paid for at the row's dual. */
  objective = 0;
  /** Counts the rows and columns ever added or changed. */
  revision = 0;
  #columns: Column[] = [];
  #rows: Row[] = [];

  constructor(method: Method) {
    this.method = method;
  }

  addColumn(cost: number, upper: number, entries: Entries<Row>): Column {
    const rows = entries.map(([row]) => row);
    const coefficients = entries.map(([, coefficient]) => coefficient);
    const column = { index: this.#columns.length, idleFor: 0, cost, upper, rows, coefficients, value: 0 };
    this.#columns.push(column);
    this.revision++;
    return column;
  }

  addRow(lower: number, upper: number, entries: Entries<Column>): Row {
    const row = { index: this.#rows.length, idleFor: 0, lower, upper, dual: 0 };
    for (const [column, coefficient] of entries) {
      column.rows.push(row);
      column.coefficients.push(coefficient);
    }
    this.#rows.push(row);
    this.revision++;
    return row;
  }

  changeColumn(column: Column, cost: number, upper: number): void {
    column.cost = cost;
    column.upper = upper;
    this.method.change?.(column);
    this.revision++;
  }

  /** Right after a solve, deletes those of the columns and rows that have long been idle. */
  deleteIdle(columns: Column[], rows: Row[]): void {
    const { mostIdle } = this.method;
    this.delete(
      columns.filter(({ idleFor }) => idleFor > mostIdle.columns),
      rows.filter(({ idleFor }) => idleFor > mostIdle.rows),
    );
  }

  /** Deletes those of the columns and rows that the method lets go of. */
  delete(columns: Column[], rows: Row[]): void {
    for (const line of this.method.release?.(columns, rows) ?? [...columns, ...rows]) line.index = -1;
    this.#columns = renumbered(this.#columns);
    this.#rows = renumbered(this.#rows);
    for (const column of this.#columns) {
      if (!column.rows.some(isDeleted)) continue;
      column.coefficients = column.coefficients.filter((_, entry) => !isDeleted(column.rows[entry]));
      column.rows = column.rows.filter((row) => !isDeleted(row));
    }
  }

  *solve(): Steps {
    yield* this.method.solve(this.#columns, this.#rows);
    this.objective = 0;
    for (const column of this.#columns) {
      if (column.value > 0) this.objective += column.value * reducedCost(column);
      column.idleFor = column.value > 0 ? 0 : column.idleFor + 1;
    }
    for (const row of this.#rows) {
      const side = row.dual > 0 ? row.lower : row.upper;
      if (Number.isFinite(side)) this.objective += row.dual * side;
      row.idleFor = row.dual !== 0 ? 0 : row.idleFor + 1;
    }
    yield;
  }
}

function reducedCost({ cost, rows, coefficients }: Column): number {
  return rows.reduce((reduced, { dual }, entry) => reduced - dual * coefficients[entry], cost);
}

function renumbered<Kept extends Line>(lines: Kept[]): Kept[] {
  const kept = lines.filter((line) => !isDeleted(line));
  kept.forEach((line, index) => {
    line.index = index;
  });
  return kept;
}

/** A matrix line by line: line i has the entries from `starts[i]` up to the next start. */
export interface Sparse {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

export function matrixOf(columns: Column[]): Sparse {
  const starts = new Int32Array(columns.length + 1);
  for (let column = 0; column < columns.length; column++)
    starts[column + 1] = starts[column] + columns[column].rows.length;
  const indices = new Int32Array(starts[columns.length]);
  const values = new Float64Array(indices.length);
  let at = 0;
  for (const { rows, coefficients } of columns) {
    for (let entry = 0; entry < rows.length; entry++, at++) {
      indices[at] = rows[entry].index;
      values[at] = coefficients[entry];
    }
  }
  return { starts, indices, values };
}

/** One number from each line. */
export function numbersOf<Each extends Line>(lines: Each[], read: (line: Each) => number): Float64Array {
  const numbers = new Float64Array(lines.length);
  for (let index = 0; index < lines.length; index++) numbers[index] = read(lines[index]);
  return numbers;
}
