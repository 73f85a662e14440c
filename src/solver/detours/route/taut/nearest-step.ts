/** A linear condition on a step: `value + slopes · step` is 0, or at least 0. */
export interface Row {
  slopes: Float64Array;
  value: number;
  isEquation: boolean;
}

/** Added to the diagonal, so that rows that say the same do no harm. */
const RIDGE = 1e-10;
/** A row that fails by less holds. */
const ROUNDING = 1e-9;
/** Rows come and go at most so many times for each variable. */
const TURNS_PER_VARIABLE = 4;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

/** The weights of the rows' slopes that, added to `wish`, meet them all exactly. By Cholesky's method. */
function weightsOf(rows: Row[], wish: Float64Array): Float64Array {
  const count = rows.length;
  const lower = new Float64Array(count * count);
  const weights = new Float64Array(count);
  for (let row = 0; row < count; row++) {
    let rest = -rows[row].value - dot(rows[row].slopes, wish);
    for (let column = 0; column <= row; column++) {
      let sum = dot(rows[row].slopes, rows[column].slopes);
      for (let at = 0; at < column; at++) sum -= lower[row * count + at] * lower[column * count + at];
      lower[row * count + column] =
        column < row ? sum / lower[column * count + column] : Math.sqrt(Math.max(sum, 0) + RIDGE);
      if (column < row) rest -= lower[row * count + column] * weights[column];
    }
    weights[row] = rest / lower[row * count + row];
  }
  for (let row = count - 1; row >= 0; row--) {
    for (let later = row + 1; later < count; later++)
      weights[row] -= lower[later * count + row] * weights[later];
    weights[row] /= lower[row * count + row];
  }
  return weights;
}

/** The step nearest to a wish that meets the rows, if it is found. The worst row joins, and any that pulls leaves. */
export function nearestStep(rows: Row[], wish: Float64Array): Float64Array | undefined {
  const held = rows.filter(({ isEquation }) => isEquation);
  for (let turn = 0; turn < TURNS_PER_VARIABLE * wish.length; turn++) {
    const weights = weightsOf(held, wish);
    let pulling = -1;
    for (let row = 0, least = 0; row < held.length; row++)
      if (!held[row].isEquation && weights[row] < least) [pulling, least] = [row, weights[row]];
    if (pulling >= 0) {
      held.splice(pulling, 1);
      continue;
    }
    const step = wish.slice();
    held.forEach(({ slopes }, row) => {
      for (let at = 0; at < step.length; at++) step[at] += weights[row] * slopes[at];
    });
    let worst: Row | undefined;
    let least = -ROUNDING;
    for (const row of rows) {
      const value = row.value + dot(row.slopes, step);
      if (value < least && !held.includes(row)) [worst, least] = [row, value];
    }
    if (!worst) return step;
    held.push(worst);
  }
  return undefined;
}
