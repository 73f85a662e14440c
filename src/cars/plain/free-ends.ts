/**
 * The candidates of the interval problem (the paper's Theorem 1) in which a heading lies strictly inside its
 * wedge, at unit radius. With one end free, the vector from the start's turning circle (side s) to the goal
 * point has length r and direction alpha, and q² = r² − 1. A free start is the same problem driven backwards.
 */
import { angleBetween, QUARTER_TURN } from '../../geometry/angles.ts';
import { acuteAngle, direction } from '../../geometry/fast-trig.ts';
import type { Headings } from '../../geometry/sectors.ts';

/** What `findFreeEnds` found: each candidate's arrival heading, then its length. */
export const freeEnds = new Float64Array(2 * 20);

const state = new Float64Array(4);
const [DX, DY, Q2, ALPHA] = [0, 1, 2, 3];

/** Holds each candidate's heading h1 on leaving the first circle, until the first arc is added. */
const leavingHeadings = new Float64Array(freeEnds.length / 2);

function add(at: number, h1: number, afterFirstArc: number, arrival: number): number {
  leavingHeadings[at >> 1] = h1;
  freeEnds[at] = arrival;
  freeEnds[at + 1] = afterFirstArc;
  return at + 2;
}

/** CS and C|C½S. */
function addStraightArrivals(start: number, s: number): number {
  const q = Math.sqrt(state[Q2]);
  const beta = acuteAngle(1, q);
  let at = start;
  for (let g = 1; g >= -1; g -= 2) {
    const along = state[ALPHA] + (1 - g) * QUARTER_TURN;
    const tilt = s * g * beta;
    at = add(at, along + tilt, q, along + tilt);
    if (q >= 2) at = add(at, along - tilt + s * g * QUARTER_TURN, QUARTER_TURN + q - 2, along - tilt);
  }
  return at;
}

/** C|C, with cos b = (5 − r²) / 4. */
function addTwoArcs(start: number, s: number): number {
  const versine = state[Q2] / 4;
  const sine = Math.sqrt(versine * (2 - versine));
  const b = direction(sine, 1 - versine);
  const tilt = acuteAngle(sine, 1 + versine);
  const across = state[ALPHA] + s * QUARTER_TURN;
  const at = add(start, across - tilt, b, across - tilt - b);
  return add(at, across + tilt, b, across + tilt + b);
}

/** CC|C, with cos b = (3 + rootSign × √(2r² − 1)) / 4. */
function addThreeArcs(start: number, s: number, rootSign: number): number {
  const root = Math.sqrt(2 * state[Q2] + 1);
  // 1 − cos b, in a form that does not cancel near r = 1.
  const versine = rootSign > 0 ? -state[Q2] / (2 * (1 + root)) : (1 + root) / 4;
  if (!(versine >= 0 && versine <= 1)) return start;
  const sine = Math.sqrt(versine * (2 - versine));
  const b = acuteAngle(sine, 1 - versine);
  const tilt = direction(-sine, 1 - 3 * versine);
  const across = state[ALPHA] + s * QUARTER_TURN;
  const at = add(start, across - tilt - b, 2 * b, across - tilt + b);
  return add(at, across + tilt + b, 2 * b, across + tilt - b);
}

export function setFreeEndOffset(dx: number, dy: number): void {
  state[DX] = dx;
  state[DY] = dy;
}

/** Fills `freeEnds` for a start at one of `headings` and the offset last set. Returns where they end. */
export function findFreeEnds(headings: Headings, index: number): number {
  const dx = state[DX];
  const dy = state[DY];
  const theta = headings.angles[index];
  let end = 0;
  for (let s = 1; s >= -1; s -= 2) {
    const x = dx + s * headings.sin[index];
    const y = dy - s * headings.cos[index];
    const q2 = dx * (2 * x - dx) + dy * (2 * y - dy);
    state[Q2] = q2;
    state[ALPHA] = direction(y, x);
    if (q2 >= 0) end = addStraightArrivals(end, s);
    if (q2 >= 0 && q2 <= 8) end = addTwoArcs(end, s);
    if (q2 >= -0.5 && q2 <= 0) end = addThreeArcs(end, s, 1);
    if (q2 >= -0.5 && q2 <= 4) end = addThreeArcs(end, s, -1);
  }
  for (let at = 0; at < end; at += 2) freeEnds[at + 1] += angleBetween(theta, leavingHeadings[at >> 1]);
  return end;
}

/** What `findBothFree` found: each candidate's departure heading, arrival heading and length. */
export const bothFree = new Float64Array(3 * 6);

function addBothFree(at: number, departure: number, arrival: number, length: number): number {
  bothFree[at] = departure;
  bothFree[at + 1] = arrival;
  bothFree[at + 2] = length;
  return at + 3;
}

/** Fills `bothFree` with S, and a symmetric C|C or else C½|C½S. Returns where they end. */
export function findBothFree(dx: number, dy: number): number {
  const distance = Math.sqrt(dx * dx + dy * dy);
  const line = Math.atan2(dy, dx);
  let at = 0;
  for (let g = 1; g >= -1; g -= 2) {
    const along = line + (1 - g) * QUARTER_TURN;
    at = addBothFree(at, along, along, distance);
    if (distance >= 2) {
      at = addBothFree(at, along, along + Math.PI, Math.PI + distance - 2);
    } else {
      const b = 2 * Math.asin(Math.sqrt(distance) / 2);
      const atCusp = along + QUARTER_TURN;
      at = addBothFree(at, atCusp - b, atCusp + b, 2 * b);
      at = addBothFree(at, atCusp + b, atCusp - b, 2 * b);
    }
  }
  return at;
}
