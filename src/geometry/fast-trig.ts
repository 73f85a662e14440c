/**
 * Trigonometry that the compiler can inline, several times as fast as `Math` and within 1e-15 of it.
 * Each function looks up the nearest knot in a table, and adds a short series for the rest.
 */

const KNOTS = 128;
const ANGLE_AT_KNOT = Float64Array.from(
  { length: 2 * KNOTS + 1 },
  (_, index) => Math.PI / 4 + Math.atan(index / KNOTS - 1),
);

/** `Math.atan2` for x, y ≥ 0. NaN at the origin. */
export function acuteAngle(y: number, x: number): number {
  const tangent = (y - x) / (y + x);
  const index = (tangent * KNOTS + (KNOTS + 0.5)) | 0;
  const knot = index / KNOTS - 1;
  const rest = (tangent - knot) / (1 + tangent * knot);
  const squared = rest * rest;
  return ANGLE_AT_KNOT[index] + rest * (1 + squared * (squared * 0.2 - 1 / 3));
}

/** The direction of (x, y), as `Math.atan2(y, x)`. NaN at the origin. */
export function direction(y: number, x: number): number {
  const acute = acuteAngle(Math.abs(y), Math.abs(x));
  const upper = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -upper : upper;
}

/** Knots at multiples of a power of two, so that subtracting one is exact. */
const KNOTS_PER_RADIAN = 32;
const TABLE_RADIANS = 16;
const MIDDLE_KNOT = KNOTS_PER_RADIAN * TABLE_RADIANS;
const tableOf = (wave: (angle: number) => number): Float64Array =>
  Float64Array.from({ length: 2 * MIDDLE_KNOT + 1 }, (_, index) =>
    wave(index / KNOTS_PER_RADIAN - TABLE_RADIANS),
  );
const COSINES = tableOf(Math.cos);
const SINES = tableOf(Math.sin);

/**
 * Writes the cosine and sine of `values[at]` into the next two places. A large angle, which would lose its
 * digits in a sum, is first replaced by the same direction within one turn.
 */
export function storeCosAndSin(values: Float64Array, at: number): void {
  if (!(Math.abs(values[at]) < TABLE_RADIANS))
    values[at] = Math.atan2(Math.sin(values[at]), Math.cos(values[at]));
  const index = (values[at] * KNOTS_PER_RADIAN + (MIDDLE_KNOT + 0.5)) | 0;
  const rest = values[at] - (index / KNOTS_PER_RADIAN - TABLE_RADIANS);
  const squared = rest * rest;
  const sine = rest * (1 + squared * (-1 / 6 + squared * (1 / 120 - squared * (1 / 5040))));
  const versine = squared * (1 / 2 + squared * (-1 / 24 + squared * (1 / 720)));
  values[at + 1] = COSINES[index] - (COSINES[index] * versine + SINES[index] * sine);
  values[at + 2] = SINES[index] + (COSINES[index] * sine - SINES[index] * versine);
}
