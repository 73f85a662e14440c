/**
 * Solves a programme roughly, by the primal-dual hybrid gradient method (Chambolle and Pock), with reflected steps
 * that are drawn back towards the start (Halpern). A step is one pass over the matrix, and new rows and columns
 * cost nothing to take in. The bound holds for any duals, so rough ones serve as well as exact ones.
 */
import type { Steps } from '../../../model/steps.ts';
import { type Column, type Method, matrixOf, numbersOf, type Row, type Sparse } from './programme.ts';

const STEPS_PER_SOLVE = 100;
/** How much further the duals have to move than the values, where a typical leg costs 100. */
const DUAL_WEIGHT = 10;
const ENTRIES_BETWEEN_PAUSES = 2_000_000;
/** A value this close to 0 or to its upper bound is reported as there. */
const BLUR = { below: 0.002, above: 0.02 };

/** A dual that keeps moving this far in a solve has far to go, as round a far cluster, and lengthens its stride. */
const FAR = 20;
const HASTE = { growth: 4, most: 1e6 };

interface Pace {
  /** How many times its usual stride a row's dual takes. */
  haste: number;
  lastMove: number;
}

/** The columns' values, or the rows' duals, with what is needed to move them. */
interface Side {
  now: Float64Array;
  start: Float64Array;
  strides: Float64Array;
  upper: Float64Array;
}

export class FirstOrder implements Method {
  readonly isExact = false;
  readonly tolerance = 0.1;
  readonly mostIdle = { columns: 3, rows: 5 };
  readonly #paces = new WeakMap<Row, Pace>();

  *solve(columns: Column[], rows: Row[]): Steps {
    const hastes = numbersOf(rows, (row) => this.#paces.get(row)?.haste ?? 1);
    const descent = new Descent(columns, rows, hastes);
    const stepsAtOnce = Math.ceil(ENTRIES_BETWEEN_PAUSES / descent.matrix.values.length);
    for (let step = 1; step < STEPS_PER_SOLVE; step++) {
      descent.step(2, 1 / (step + 1));
      if (step % stepsAtOnce === 0) yield;
    }
    // A plain step ends inside the bounds.
    descent.step(1, 0);
    for (const column of columns) {
      const value = descent.values.now[column.index];
      column.value = value < BLUR.below ? 0 : value > column.upper - BLUR.above ? column.upper : value;
    }
    for (const row of rows) {
      this.#notePace(row, descent.duals.now[row.index] - row.dual);
      row.dual = descent.duals.now[row.index];
    }
  }

  #notePace(row: Row, move: number): void {
    const { haste, lastMove } = this.#paces.get(row) ?? { haste: 1, lastMove: 0 };
    const isFar = Math.abs(move) > FAR;
    const next =
      isFar && move * lastMove > 0 ? Math.min(HASTE.growth * haste, HASTE.most) : haste / HASTE.growth;
    if (isFar || next > 1) this.#paces.set(row, { haste: Math.max(next, 1), lastMove: move });
    else this.#paces.delete(row);
  }
}

class Descent {
  readonly matrix: Sparse;
  readonly values: Side;
  readonly duals: Side;
  readonly #costs: Float64Array;
  readonly #lower: Float64Array;
  readonly #activities: Float64Array;

  constructor(columns: Column[], rows: Row[], hastes: Float64Array) {
    this.matrix = matrixOf(columns);
    const { starts, indices, values } = this.matrix;
    // Strides of one over each line's sum of magnitudes are the longest that are sure to converge.
    const [columnSums, rowSums] = [new Float64Array(columns.length), new Float64Array(rows.length)];
    for (let column = 0; column < columns.length; column++) {
      for (let at = starts[column]; at < starts[column + 1]; at++) {
        columnSums[column] += Math.abs(values[at]) * hastes[indices[at]];
        rowSums[indices[at]] += Math.abs(values[at]) / hastes[indices[at]];
      }
    }
    const sideOf = (
      lines: (Column | Row)[],
      now: Float64Array,
      sums: Float64Array,
      weight: number,
    ): Side => ({
      now,
      start: now.slice(),
      strides: sums.map((sum) => weight / (sum || 1)),
      upper: numbersOf(lines, ({ upper }) => upper),
    });
    this.values = sideOf(
      columns,
      numbersOf(columns, ({ value }) => value),
      columnSums,
      1 / DUAL_WEIGHT,
    );
    this.duals = sideOf(
      rows,
      numbersOf(rows, ({ dual }) => dual),
      rowSums,
      DUAL_WEIGHT,
    );
    this.#costs = numbersOf(columns, ({ cost }) => cost);
    this.#lower = numbersOf(rows, ({ lower }) => lower);
    this.#activities = new Float64Array(rows.length);
  }

  /** Goes `reach` times as far as a plain step, and then back towards the start by the share `pull`. */
  step(reach: number, pull: number): void {
    this.#moveValues(reach, pull);
    this.#moveDuals(reach, pull);
  }

  #moveValues(reach: number, pull: number): void {
    const { starts, indices, values } = this.matrix;
    const { now, start, strides, upper } = this.values;
    const [costs, duals, activities] = [this.#costs, this.duals.now, this.#activities.fill(0)];
    for (let column = 0; column < now.length; column++) {
      const first = starts[column];
      const end = starts[column + 1];
      let reduced = costs[column];
      for (let at = first; at < end; at++) reduced -= values[at] * duals[indices[at]];
      const value = now[column];
      let next = value - strides[column] * reduced;
      if (next < 0) next = 0;
      else if (next > upper[column]) next = upper[column];
      const ahead = 2 * next - value;
      if (ahead !== 0) for (let at = first; at < end; at++) activities[indices[at]] += values[at] * ahead;
      now[column] = (1 - pull) * (value + reach * (next - value)) + pull * start[column];
    }
  }

  #moveDuals(reach: number, pull: number): void {
    const { now, start, strides, upper } = this.duals;
    const [lower, activities] = [this.#lower, this.#activities];
    for (let row = 0; row < now.length; row++) {
      const dual = now[row];
      const pushed = dual + strides[row] * (lower[row] - activities[row]);
      const pulled = dual + strides[row] * (upper[row] - activities[row]);
      const next = Math.max(pushed, 0) + Math.min(pulled, 0);
      now[row] = (1 - pull) * (dual + reach * (next - dual)) + pull * start[row];
    }
  }
}
