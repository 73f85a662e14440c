import { type Cell, overlap } from '../cells/cell.ts';
import { costAt, type Profile } from '../cells/profile.ts';

/**
 * The best bounds found so far between the leaves of a leg's two waypoints. A new gate is coarse, and lowers the
 * sweep through the gates for a while, but these only rise.
 */
export class LegTable {
  readonly rows: readonly Cell[];
  readonly columns: readonly Cell[];
  readonly costs: Float64Array;

  constructor(
    rows: readonly Cell[],
    columns: readonly Cell[],
    costOf: (row: number, column: number) => number,
  ) {
    this.rows = rows;
    this.columns = columns;
    this.costs = new Float64Array(rows.length * columns.length);
    for (let row = 0, at = 0; row < rows.length; row++)
      for (let column = 0; column < columns.length; column++) this.costs[at++] = costOf(row, column);
  }

  /** The same bounds between cells that each lie within one of these. */
  over(rows: Cell[], columns: Cell[]): LegTable {
    if (rows.length === this.rows.length && columns.length === this.columns.length) return this;
    const placesIn = (old: readonly Cell[], cells: Cell[]): number[] =>
      cells.map((cell) => old.findIndex((other) => other.gear === cell.gear && overlap(other, cell)));
    const [oldRows, oldColumns] = [placesIn(this.rows, rows), placesIn(this.columns, columns)];
    const stride = this.columns.length;
    return new LegTable(
      rows,
      columns,
      (row, column) => this.costs[oldRows[row] * stride + oldColumns[column]],
    );
  }

  /** Each entry is at least `atColumns` less `atRows`, or else at least the ceiling. */
  raise(atRows: number[], atColumns: number[], ceiling: number): void {
    const { costs } = this;
    for (let row = 0; row < atRows.length; row++) {
      if (atRows[row] === Number.POSITIVE_INFINITY) continue;
      for (let column = 0, at = row * atColumns.length; column < atColumns.length; column++, at++) {
        const cost = Math.min(atColumns[column] - atRows[row], ceiling);
        if (cost > costs[at]) costs[at] = cost;
      }
    }
  }

  /** The cost up to each cell of the leg's end, given that up to its start. */
  forward(before: Profile | undefined): Profile {
    const { rows, columns } = this;
    const costs = new Float64Array(columns.length).fill(Number.POSITIVE_INFINITY);
    for (let row = 0; row < rows.length; row++) {
      const start = costAt(before, rows[row]);
      if (start === Number.POSITIVE_INFINITY) continue;
      for (let column = 0, at = row * columns.length; column < columns.length; column++, at++)
        if (start + this.costs[at] < costs[column]) costs[column] = start + this.costs[at];
    }
    return { cells: columns, costs };
  }

  backward(after: Profile | undefined): Profile {
    const { rows, columns } = this;
    const ends = columns.map((cell) => costAt(after, cell));
    const costs = new Float64Array(rows.length);
    for (let row = 0, at = 0; row < rows.length; row++) {
      let least = Number.POSITIVE_INFINITY;
      for (let column = 0; column < columns.length; column++, at++)
        if (this.costs[at] + ends[column] < least) least = this.costs[at] + ends[column];
      costs[row] = least;
    }
    return { cells: rows, costs };
  }
}
