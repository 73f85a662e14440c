/**
 * What the bounds between cells allow for rounding. The bound's truth rests on these, on `ROUNDING` in divide.ts and
 * on `TOUCHES` in patch.ts. Each may be raised, at a loss of tightness, but not lowered. Every other constant of the
 * gates only steers the work.
 */
import type { Point } from '../../../../geometry/path.ts';

/** Pieces that come this near to each other, in turning radii, may lie in any direction. */
export const TOUCHING = 1e-7;
/** Every place and heading may be off by this much, so that rounding falls on the cheap side of a jump in cost. */
export const LEEWAY = 1e-11;
/** Far from the origin a place is off by this share of its coordinates too: a few of their last bits. */
const LEEWAY_SHARE = 1e-15;
/** What a run is allowed in its sines, and in turning radii aside. Near a sine of 1, rounding counts for its square root. */
export const SLACK = 1e-6;

export const blurOf = ({ x, y }: Point): number => LEEWAY + LEEWAY_SHARE * (Math.abs(x) + Math.abs(y));

export const cosineOf = (sine: number): number => Math.sqrt(Math.max(0, (1 - sine) * (1 + sine)));
