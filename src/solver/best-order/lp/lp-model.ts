import type { ColumnData, Highs, Model } from 'highs';
import type { Steps } from '../../model/steps.ts';

/** The LP could not be solved, even afresh. */
export class LpFailure extends Error {}

/** A row or a column. */
interface Line {
  /** Its place in the model, or −1 once deleted. */
  index: number;
  /** For how many solves in a row it has played no part. */
  idleFor: number;
}

export interface Column extends Line {
  value: number;
}

export interface Row extends Line {
  dual: number;
}

export const isDeleted = (line: Line): boolean => line.index < 0;

export type Entries<Crossing extends Line> = [line: Crossing, coefficient: number][];

/** Rows or columns that wait to be handed to HiGHS together, in its compressed form. */
class Batch {
  costs: number[] = [];
  lower: number[] = [];
  upper: number[] = [];
  starts = [0];
  indices: number[] = [];
  values: number[] = [];

  add(lower: number, upper: number, entries: Entries<Line>): void {
    this.lower.push(lower);
    this.upper.push(upper);
    for (const [{ index }, coefficient] of entries) {
      this.indices.push(index);
      this.values.push(coefficient);
    }
    this.starts.push(this.indices.length);
  }

  asData(format: 'csr' | 'csc', numRows: number, numCols: number): Omit<ColumnData, 'count'> {
    const [starts, indices] = [Int32Array.from(this.starts), Int32Array.from(this.indices)];
    return {
      cost: Float64Array.from(this.costs),
      lower: Float64Array.from(this.lower),
      upper: Float64Array.from(this.upper),
      matrix: { format, numRows, numCols, starts, indices, values: Float64Array.from(this.values) },
    };
  }
}

/** A warm-started linear programme on HiGHS, whose rows and columns are objects that survive deletions. */
export class LpModel {
  objective = 0;
  #columns: Column[] = [];
  #rows: Row[] = [];
  #newColumns = new Batch();
  #newRows = new Batch();
  readonly #model: Model;
  readonly #highs: Highs;

  constructor(highs: Highs) {
    this.#highs = highs;
    this.#model = highs.createModel();
    this.#model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      // Entries are nearly all ±1, so scaling gains nothing.
      simplex_scale_strategy: 0,
      // Steepest edge without perturbed costs is the quickest to solve again after a few rows or columns are added.
      simplex_dual_edge_weight_strategy: 2,
      dual_simplex_cost_perturbation_multiplier: 0,
    });
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  get columnCount(): number {
    return this.#columns.length;
  }

  /** Its entries may name only rows that exist, so a batch of new rows goes in first. */
  addColumn(cost: number, upper: number, entries: Entries<Row>): Column {
    this.#flushRows();
    this.#newColumns.costs.push(cost);
    this.#newColumns.add(0, upper, entries);
    const column = { index: this.#columns.length, idleFor: 0, value: 0 };
    this.#columns.push(column);
    return column;
  }

  addRow(lower: number, upper: number, entries: Entries<Column>): Row {
    this.#flushColumns();
    this.#newRows.add(lower, upper, entries);
    const row = { index: this.#rows.length, idleFor: 0, dual: 0 };
    this.#rows.push(row);
    return row;
  }

  changeColumn(column: Column, cost: number, upper: number): void {
    this.#flushColumns();
    this.#model.changeColCost(column.index, cost);
    this.#model.changeColBounds(column.index, 0, upper);
  }

  /** Right after a solve, deletes those of the columns and rows that its basis can do without. */
  deleteUnused(columns: Column[], rows: Row[]): void {
    const { colStatus, rowStatus } = this.#model.getBasis();
    const { basic } = this.#highs.constants.basisStatus;
    for (const column of columns)
      if (colStatus[column.index] !== basic && column.value === 0) column.index = -1;
    for (const row of rows) if (rowStatus[row.index] === basic) row.index = -1;
    const basis = {
      colStatus: colStatus.filter((_, index) => !isDeleted(this.#columns[index])),
      rowStatus: rowStatus.filter((_, index) => !isDeleted(this.#rows[index])),
    };
    this.#model.deleteCols({ kind: 'mask', mask: this.#columns.map(isDeleted) });
    this.#model.deleteRows({ kind: 'mask', mask: this.#rows.map(isDeleted) });
    this.#model.setBasis(basis);
    this.#columns = renumbered(this.#columns);
    this.#rows = renumbered(this.#rows);
  }

  /** Solves to optimality, and stores each column's value and each row's dual. */
  *solve(): Steps {
    this.#flushRows();
    this.#flushColumns();
    const { optimal, iterationLimit } = this.#highs.constants.modelStatus;
    // A run blocks, so it is cut into stretches of a fraction of a second. Counting steps keeps it repeatable.
    const stretch = Math.max(200, Math.round(1e7 / (this.#rows.length + this.#columns.length / 4)));
    this.#model.options.set('simplex_iteration_limit', stretch);
    for (let isAfresh = false, iterations = 0; ; iterations += stretch) {
      const { modelStatus } = this.#model.run();
      if (modelStatus === optimal) break;
      if (modelStatus !== iterationLimit || iterations > 200 * this.#rows.length + 1e5) {
        // A warm start sometimes ends as "unknown", and a cold one cures it.
        if (isAfresh) throw new LpFailure(`HiGHS ended with status ${modelStatus}`);
        this.#model.clearSolver();
        [isAfresh, iterations] = [true, 0];
      }
      yield;
    }
    const { colValue, rowDual } = this.#model.getSolution();
    for (const column of this.#columns) {
      column.value = colValue[column.index];
      column.idleFor = column.value > 0 ? 0 : column.idleFor + 1;
    }
    for (const row of this.#rows) {
      row.dual = rowDual[row.index];
      row.idleFor = row.dual !== 0 ? 0 : row.idleFor + 1;
    }
    this.objective = this.#model.getObjectiveValue();
    yield;
  }

  dispose(): void {
    this.#model.dispose();
  }

  #flushColumns(): void {
    const count = this.#newColumns.lower.length;
    if (count === 0) return;
    this.#model.addCols(this.#newColumns.asData('csc', this.#rows.length, count));
    this.#newColumns = new Batch();
  }

  #flushRows(): void {
    const count = this.#newRows.lower.length;
    if (count === 0) return;
    this.#model.addRows(this.#newRows.asData('csr', count, this.#columns.length));
    this.#newRows = new Batch();
  }
}

function renumbered<Kept extends Line>(lines: Kept[]): Kept[] {
  const kept = lines.filter((line) => !isDeleted(line));
  kept.forEach((line, index) => {
    line.index = index;
  });
  return kept;
}
