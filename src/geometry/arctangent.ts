const KNOTS = 128;
const ANGLE_AT_KNOT = Float64Array.from(
  { length: 2 * KNOTS + 1 },
  (_, index) => Math.PI / 4 + Math.atan(index / KNOTS - 1),
);

/**
 * `Math.atan2` for x, y ≥ 0, to within 5e-16, in a form that the compiler inlines: several times as fast.
 * It looks up the nearest knot and adds a short series for the rest. NaN at the origin.
 */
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
