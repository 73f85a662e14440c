export const FULL_TURN = 2 * Math.PI;
export const QUARTER_TURN = Math.PI / 2;

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** The same direction in [−π, π). */
export function wrap(radians: number): number {
  return radians - FULL_TURN * Math.floor(radians * (1 / FULL_TURN) + 0.5);
}

/** The smaller angle between two headings, in [0, π]. */
export function angleBetween(a: number, b: number): number {
  return Math.abs(wrap(a - b));
}

/** How far `to` lies counter-clockwise of `from`, in [0, 2π]. */
export function counterClockwise(from: number, to: number): number {
  const turn = to - from;
  return turn - FULL_TURN * Math.floor(turn * (1 / FULL_TURN));
}

/** The same direction in [0, 360). */
export function normalizeDeg(degrees: number): number {
  const remainder = degrees % 360;
  // A tiny negative remainder rounds up to 360, and `+ 0` turns −0 into 0.
  return remainder < 0 ? (remainder + 360) % 360 : remainder + 0;
}
