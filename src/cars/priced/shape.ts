/**
 * A word's inner parts, between its first circle and its last, depend only on the distance r of those circles.
 * They have one parameter. With a straight, it is how far along φ the last circle lies. Without, it is v, where
 * t = greatest t × √(1 − v²): in t itself, r would have an infinite slope.
 *
 * Real numbers pass between these functions in `shape`, because a call would allocate for each one.
 */
import { acuteAngle, direction } from '../../geometry/fast-trig.ts';
import { ALPHA, GAMMA, type Word } from './word.ts';

/**
 * After the three angles: the parameter; r, its slope in v, and r² − 1; the inner parts' cost;
 * and the headings at their two ends, measured from the line of centres.
 */
export const shape = new Float64Array(10);
export const [PARAMETER, R, SLOPE, EXCESS, COST, ENTRY, EXIT] = [3, 4, 5, 6, 7, 8, 9];

/** A stretch of a word's parameter over which r only grows, or only shrinks. */
export interface Branch {
  word: Word;
  /** The least and the greatest r, and the parameter at each. */
  near: number;
  far: number;
  atNear: number;
  atFar: number;
  /** Without a straight: v at evenly spaced r. */
  inverse: Float64Array;
  /** With one: where its length is 0, the place along φ, the cost, and the first and last joints' headings. */
  baseAlong: number;
  baseCost: number;
  baseEntry: number;
  baseExit: number;
  /** The first and last arcs: the way that each turns, and what a radian costs. A free end has 1 and 0. */
  firstTurn: number;
  lastTurn: number;
  firstPrice: number;
  lastPrice: number;
  /** Whether a cusp joins them to the inner parts. */
  firstHasCusp: boolean;
  lastHasCusp: boolean;
  /** 2 × the first gear + the last, each 1 in reverse. Always 0 where a cusp is free. */
  gearPair: number;
}

export const sineOf = (cosine: number, v: number): number =>
  Math.sqrt((1 - cosine) * (1 + cosine) + cosine * cosine * v * v);

/** Sets R and SLOPE of a word without a straight. */
export function measure({ cosines, along, across }: Word): void {
  const v = shape[PARAMETER];
  let x = 0;
  let xSlope = 0;
  for (let angle = ALPHA; angle <= GAMMA; angle++) {
    if (along[angle] === 0) continue;
    const sine = sineOf(cosines[angle], v);
    x += along[angle] * sine;
    xSlope += (along[angle] * cosines[angle] * cosines[angle]) / sine;
  }
  const r = Math.sqrt(x * x + across * across * (1 - v) * (1 + v));
  shape[R] = r;
  shape[SLOPE] = (v * (x * xSlope - across * across)) / r;
}

/** Sets the angles, COST, ENTRY and EXIT for the v in PARAMETER, as if a straight had no length. */
export function bend({ joints, cosines, along, across, prices }: Word): void {
  const v = shape[PARAMETER];
  const share = Math.sqrt((1 - v) * (1 + v));
  let x = 0;
  let cost = prices[3];
  for (let angle = ALPHA; angle <= GAMMA; angle++) {
    const sine = sineOf(cosines[angle], v);
    const acute = cosines[angle] > 0 ? acuteAngle(sine, cosines[angle] * share) : Math.PI / 2;
    shape[angle] = angle === ALPHA ? acute : Math.PI - acute;
    x += along[angle] * sine;
    cost += prices[angle] * shape[angle];
  }
  const tilt = direction(across * share, x) || 0;
  const first = joints[0];
  const last = joints[joints.length - 1];
  shape[COST] = cost;
  shape[ENTRY] = first.sign * shape[first.angle] - tilt;
  shape[EXIT] = last.sign * shape[last.angle] - tilt;
}

/** Sets COST, ENTRY and EXIT for PARAMETER. */
export function place(branch: Branch): void {
  const { word } = branch;
  if (word.straightPrice === 0) {
    bend(word);
    return;
  }
  const x = shape[PARAMETER];
  const tilt = word.across === 0 && x >= 0 ? 0 : direction(word.across, x);
  shape[COST] = branch.baseCost + word.straightPrice * (x - branch.baseAlong);
  shape[ENTRY] = branch.baseEntry - tilt;
  shape[EXIT] = branch.baseExit - tilt;
}

/** Where Newton's method may look: the v on the near side of the root, and on the far side. */
const bracket = new Float64Array(2);

/** Moves PARAMETER to the v at which the word reaches R, and bisects wherever a step would leave `bracket`. */
function findRoot(word: Word): void {
  const r = shape[R];
  for (let round = 0; round < 80; round++) {
    measure(word);
    const v = shape[PARAMETER];
    const miss = shape[R] - r;
    if (Math.abs(miss) < 1e-15) break;
    bracket[miss < 0 ? 0 : 1] = v;
    const step = miss / shape[SLOPE];
    const isInside = (v - step - bracket[0]) * (v - step - bracket[1]) <= 0;
    shape[PARAMETER] = isInside ? v - step : (bracket[0] + bracket[1]) / 2;
    // The miss that a step leaves is about step² / v + step² / r.
    if (isInside && step * step < 1e-15 * v && step * step < 1e-15 * r) break;
  }
}

const KNOTS = 32;

/** Sets PARAMETER for the R and EXCESS given, which lie within the branch. */
export function fit(branch: Branch): void {
  const { word, inverse } = branch;
  if (word.straightPrice > 0) {
    const { across } = word;
    const squared = across * across === 1 ? shape[EXCESS] : (shape[R] - across) * (shape[R] + across);
    const x = squared > 0 ? Math.sqrt(squared) : 0;
    shape[PARAMETER] = branch.atFar < 0 ? -x : x;
    return;
  }
  const knots = (KNOTS * (shape[R] - branch.near)) / (branch.far - branch.near);
  const knot = Math.min(knots | 0, KNOTS - 1);
  bracket[0] = inverse[knot];
  bracket[1] = inverse[knot + 1];
  shape[PARAMETER] = bracket[0] + (knots - knot) * (bracket[1] - bracket[0]);
  findRoot(word);
}

/** The table that gives `fit` its bracket and its first guess. */
export function inverseOf({ word, near, far, atNear, atFar }: Branch): Float64Array {
  const inverse = new Float64Array(KNOTS + 1);
  inverse[0] = atNear;
  inverse[KNOTS] = atFar;
  for (let knot = 1; knot < KNOTS; knot++) {
    bracket[0] = inverse[knot - 1];
    bracket[1] = atFar;
    shape[PARAMETER] = bracket[0] + (atFar - bracket[0]) / (KNOTS + 1 - knot);
    shape[R] = near + ((far - near) * knot) / KNOTS;
    findRoot(word);
    inverse[knot] = shape[PARAMETER];
  }
  return inverse;
}

/** Sets the three angles for a branch's PARAMETER, and returns the length of its straight. */
export function unfold({ word, baseAlong }: Branch): number {
  const straight = shape[PARAMETER] - baseAlong;
  if (word.straightPrice > 0) shape[PARAMETER] = 0;
  bend(word);
  return straight;
}
