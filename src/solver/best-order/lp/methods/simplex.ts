import type { Highs, Model } from 'highs';
import type { Steps } from '../../../model/steps.ts';
import {
  type Column,
  type Line,
  LpFailure,
  type Method,
  matrixOf,
  numbersOf,
  type Row,
  type Sparse,
} from './programme.ts';

/** Solves a programme exactly on HiGHS, which keeps its basis from one solve to the next. */
export class Simplex implements Method {
  readonly isExact = true;
  readonly tolerance = 1e-3;
  readonly mostIdle = { columns: 15, rows: 25 };
  readonly #highs: Highs;
  readonly #model: Model;
  /** How many of the programme's lines HiGHS has. Those after them are new. */
  #columnCount = 0;
  #rowCount = 0;

  constructor(highs: Highs) {
    this.#highs = highs;
    this.#model = highs.createModel();
    this.#model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      // Entries are nearly all about 1, so scaling gains nothing.
      simplex_scale_strategy: 0,
      // Steepest edge without perturbed costs is the quickest to solve again after a few rows or columns are added.
      simplex_dual_edge_weight_strategy: 2,
      dual_simplex_cost_perturbation_multiplier: 0,
    });
  }

  *solve(columns: Column[], rows: Row[]): Steps {
    this.#addRows(columns.slice(0, this.#columnCount), rows.slice(this.#rowCount));
    this.#addColumns(columns.slice(this.#columnCount));
    const { optimal, iterationLimit } = this.#highs.constants.modelStatus;
    // A run blocks, so it is cut into stretches of a fraction of a second. Counting steps keeps it repeatable.
    const stretch = Math.max(100, Math.round(3e6 / (rows.length + columns.length / 4)));
    this.#model.options.set('simplex_iteration_limit', stretch);
    for (let isAfresh = false, iterations = 0; ; iterations += stretch) {
      const status = this.#run();
      if (status === optimal) break;
      if (status !== iterationLimit || iterations > 200 * rows.length + 1e5) {
        // A warm start sometimes ends as "unknown", and a cold one cures it.
        if (isAfresh) throw new LpFailure(`HiGHS ended with status ${status}`);
        this.#model.clearSolver();
        [isAfresh, iterations] = [true, 0];
      }
      yield;
    }
    const { colValue, rowDual } = this.#model.getSolution();
    for (const column of columns) column.value = colValue[column.index];
    for (const row of rows) row.dual = rowDual[row.index];
  }

  change({ index, cost, upper }: Column): void {
    if (index >= this.#columnCount) return;
    this.#model.changeColCost(index, cost);
    this.#model.changeColBounds(index, 0, upper);
  }

  /** Keeps whatever the basis needs. A deletion costs HiGHS its factors, so it waits until there is much to delete. */
  release(columns: Column[], rows: Row[]): Line[] {
    if (columns.length + rows.length < 200 + (this.#columnCount + this.#rowCount) / 5) return [];
    // Lines stay longer each time, so that they cannot go and come back for ever.
    this.mostIdle.columns++;
    this.mostIdle.rows++;
    const { colStatus, rowStatus } = this.#model.getBasis();
    const { basic } = this.#highs.constants.basisStatus;
    const spareColumns = columns.filter(({ index, value }) => colStatus[index] !== basic && value === 0);
    const spareRows = rows.filter(({ index }) => rowStatus[index] === basic);
    const columnMask = maskOf(spareColumns, this.#columnCount);
    const rowMask = maskOf(spareRows, this.#rowCount);
    this.#model.deleteCols({ kind: 'mask', mask: columnMask });
    this.#model.deleteRows({ kind: 'mask', mask: rowMask });
    this.#model.setBasis({
      colStatus: colStatus.filter((_, index) => !columnMask[index]),
      rowStatus: rowStatus.filter((_, index) => !rowMask[index]),
    });
    this.#columnCount -= spareColumns.length;
    this.#rowCount -= spareRows.length;
    return [...spareColumns, ...spareRows];
  }

  dispose(): void {
    this.#model.dispose();
  }

  /** The model's status after a run. HiGHS reports a solve error, or a lack of memory, by throwing. */
  #run(): number | string {
    try {
      return this.#model.run().modelStatus;
    } catch (error) {
      if (error instanceof this.#highs.errors.HighsError) return `"${error.message}"`;
      throw error;
    }
  }

  #addRows(oldColumns: Column[], rows: Row[]): void {
    if (rows.length === 0) return;
    const entries = entriesFrom(this.#rowCount, rows.length, oldColumns);
    this.#model.addRows({
      lower: numbersOf(rows, ({ lower }) => lower),
      upper: numbersOf(rows, ({ upper }) => upper),
      matrix: { format: 'csr', numRows: rows.length, numCols: this.#columnCount, ...entries },
    });
    this.#rowCount += rows.length;
  }

  #addColumns(columns: Column[]): void {
    if (columns.length === 0) return;
    this.#model.addCols({
      cost: numbersOf(columns, ({ cost }) => cost),
      lower: new Float64Array(columns.length),
      upper: numbersOf(columns, ({ upper }) => upper),
      matrix: { format: 'csc', numRows: this.#rowCount, numCols: columns.length, ...matrixOf(columns) },
    });
    this.#columnCount += columns.length;
  }
}

function maskOf(lines: Line[], length: number): boolean[] {
  const mask = new Array<boolean>(length).fill(false);
  for (const { index } of lines) mask[index] = true;
  return mask;
}

/** The entries of `count` rows from `firstRow` on, row by row. They are newer than the columns, and so come last. */
function entriesFrom(firstRow: number, count: number, columns: Column[]): Sparse {
  const indices: number[][] = Array.from({ length: count }, () => []);
  const values: number[][] = Array.from({ length: count }, () => []);
  for (const { index, rows, coefficients } of columns) {
    for (let entry = rows.length - 1; entry >= 0 && rows[entry].index >= firstRow; entry--) {
      indices[rows[entry].index - firstRow].push(index);
      values[rows[entry].index - firstRow].push(coefficients[entry]);
    }
  }
  const starts = new Int32Array(count + 1);
  for (let row = 0; row < count; row++) starts[row + 1] = starts[row] + indices[row].length;
  return { starts, indices: Int32Array.from(indices.flat()), values: Float64Array.from(values.flat()) };
}
