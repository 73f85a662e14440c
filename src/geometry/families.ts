/**
 * The Reeds-Shepp families at unit radius, stated once for both lengths and segments.
 *
 * A path leaves the start's turning circle (side s: +1 left, −1 right) at heading h1 and joins the goal's at
 * h2. The vector between the two centres has length r and direction alpha, and g is the gear. The first and
 * last arcs take whichever gear is shorter, so there are no sign tests for rounding to upset.
 *
 * Real numbers pass between these functions in typed arrays, because a call would allocate for each one.
 */
import { angleBetween, QUARTER_TURN } from './angles.ts';
import { acuteAngle, direction } from './arctangent.ts';

// In the names, Q is a quarter turn and an underscore is a cusp.
export const CSC = 1;
export const CCC = 2;
export const C_QSC = 3;
export const CSQ_C = 4;
export const C_QSQ_C = 5;
export const CC_CC = 6;
export const C_CC_C = 7;

export interface Candidate {
  family: number;
  startSide: number;
  endSide: number;
  /** The gear of the straight, or else which of the family's two mirror images this is. */
  sign: number;
  h1: number;
  /** The length between the first and the last arc. */
  middle: number;
  h2: number;
  length: number;
}

/** The goal's offset, then each end's heading with its cosine and sine. */
const query = new Float64Array(8);
const [DX, DY, THETA1, COS1, SIN1, THETA2, COS2, SIN2] = [0, 1, 2, 3, 4, 5, 6, 7];

/** The pair of circles at hand: r, q² = r² − 4, and alpha. */
const circles = new Float64Array(3);
const [R, Q2, ALPHA] = [0, 1, 2];

/** Four numbers for each candidate: family × sign, h1, middle, h2. */
const found = new Float64Array(4 * 48);
/** Where each pair of circles ends in `found`: left-left, left-right, right-right, right-left. */
const pairEnds = new Int32Array(4);

function add(at: number, word: number, h1: number, middle: number, h2: number): number {
  found[at] = word;
  found[at + 1] = h1;
  found[at + 2] = middle;
  found[at + 3] = h2;
  return at + 4;
}

function measureCircles(s: number, endSide: number): void {
  const dx = query[DX];
  const dy = query[DY];
  const x = dx + s * query[SIN1] - endSide * query[SIN2];
  const y = dy - s * query[COS1] + endSide * query[COS2];
  const r2 = x * x + y * y;
  circles[R] = Math.sqrt(r2);
  circles[ALPHA] = direction(y, x);
  if (s === endSide) {
    circles[Q2] = r2 - 4;
  } else {
    // r² − 4 multiplied out, since it would cancel to noise for nearly identical poses.
    const sinChange = query[SIN2] - query[SIN1];
    const cosChange = query[COS2] - query[COS1];
    circles[Q2] = dx * (2 * x - dx) + dy * (2 * y - dy) - sinChange * sinChange - cosChange * cosChange;
  }
}

function addSameSide(start: number, s: number): number {
  const r = circles[R];
  if (r === 0) return add(start, CSC, query[THETA1], 0, query[THETA1]);
  const forward = circles[ALPHA];
  const reverse = forward + Math.PI;
  let at = add(start, CSC, forward, r, forward);
  at = add(at, -CSC, reverse, r, reverse);
  if (r <= 4) {
    const b = acuteAngle(r, Math.sqrt(16 - r * r));
    at = add(at, CCC, forward + s * b, 2 * b, forward - s * b);
    at = add(at, -CCC, reverse - s * b, 2 * b, reverse + s * b);
  }
  return at;
}

function addSameSideWithQuarterTurn(start: number, s: number): number {
  const q = Math.sqrt(circles[Q2]);
  const beta = acuteAngle(2, q);
  const middle = QUARTER_TURN + q - 2;
  let at = start;
  for (let g = 1; g >= -1; g -= 2) {
    const along = circles[ALPHA] + (1 - g) * QUARTER_TURN;
    const tilt = s * g * beta;
    const quarter = s * g * QUARTER_TURN;
    at = add(at, g * C_QSC, along - tilt + quarter, middle, along - tilt);
    at = add(at, g * CSQ_C, along + tilt, middle, along + tilt - quarter);
  }
  return at;
}

function addOtherSideWithStraight(start: number, s: number): number {
  const q = Math.sqrt(circles[Q2]);
  const beta = acuteAngle(2, q);
  const middle = QUARTER_TURN + circles[R] - 2;
  let at = start;
  for (let g = 1; g >= -1; g -= 2) {
    const along = circles[ALPHA] + (1 - g) * QUARTER_TURN;
    const tilt = s * g * beta;
    const quarter = s * g * QUARTER_TURN;
    at = add(at, g * CSC, along + tilt, q, along + tilt);
    at = add(at, g * C_QSC, along + quarter, middle, along);
    at = add(at, g * CSQ_C, along, middle, along + quarter);
    if (q >= 4) at = add(at, g * C_QSQ_C, along - tilt + quarter, Math.PI + q - 4, along - tilt + quarter);
  }
  return at;
}

/** CC|CC, with cos b = (r + 2) / 4. */
function addFourArcsOneCusp(start: number, s: number): number {
  const versine = -circles[Q2] / (4 * (circles[R] + 2));
  const b = acuteAngle(Math.sqrt(versine * (2 - versine)), 1 - versine);
  const atCusp = circles[ALPHA] + s * QUARTER_TURN;
  const at = add(start, CC_CC, atCusp - b, 2 * b, atCusp + b);
  return add(at, -CC_CC, atCusp + b, 2 * b, atCusp - b);
}

/** C|CC|C, with cos b = (20 − r²) / 16. */
function addFourArcsTwoCusps(start: number, s: number): number {
  const versine = circles[Q2] / 16;
  const sine = Math.sqrt(versine * (2 - versine));
  const b = acuteAngle(sine, 1 - versine);
  const tilt = acuteAngle(sine, 1 + versine);
  const across = circles[ALPHA] + s * QUARTER_TURN;
  const at = add(start, C_CC_C, across + tilt, 2 * b, across + tilt);
  return add(at, -C_CC_C, across - tilt, 2 * b, across - tilt);
}

/** Fills `found`. The tests on q² have no tolerance: one would make nearly identical poses too short. */
function findCandidates(): number {
  let at = 0;
  for (let s = 1; s >= -1; s -= 2) {
    measureCircles(s, s);
    at = addSameSide(at, s);
    if (circles[Q2] >= 4) at = addSameSideWithQuarterTurn(at, s);
    pairEnds[1 - s] = at;

    measureCircles(s, -s);
    if (circles[Q2] < 0) {
      at = addFourArcsOneCusp(at, s);
    } else {
      at = addOtherSideWithStraight(at, s);
      if (circles[Q2] <= 16) at = addFourArcsTwoCusps(at, s);
    }
    pairEnds[2 - s] = at;
  }
  return at;
}

function lengthAt(at: number): number {
  return (
    angleBetween(query[THETA1], found[at + 1]) + found[at + 2] + angleBetween(found[at + 3], query[THETA2])
  );
}

export function setOffset(dx: number, dy: number): void {
  query[DX] = dx;
  query[DY] = dy;
}

export function setStartHeading(theta: number, cos: number, sin: number): void {
  query[THETA1] = theta;
  query[COS1] = cos;
  query[SIN1] = sin;
}

export function setEndHeading(theta: number, cos: number, sin: number): void {
  query[THETA2] = theta;
  query[COS2] = cos;
  query[SIN2] = sin;
}

/** Stores the shortest length for the offset and headings last set. Allocates nothing. */
export function storeShortestLength(lengths: Float64Array, index: number): void {
  const end = findCandidates();
  let shortest = Number.POSITIVE_INFINITY;
  for (let at = 0; at < end; at += 4) {
    const length = lengthAt(at);
    if (length < shortest) shortest = length;
  }
  lengths[index] = shortest;
}

/** The candidates of the last `storeShortestLength` that are no longer than `limit`. */
export function candidatesWithin(limit: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (let pair = 0, at = 0; pair < 4; pair++) {
    const startSide = pair < 2 ? 1 : -1;
    for (; at < pairEnds[pair]; at += 4) {
      const length = lengthAt(at);
      if (!(length <= limit)) continue;
      candidates.push({
        family: Math.abs(found[at]),
        startSide,
        endSide: pair % 2 === 0 ? startSide : -startSide,
        sign: Math.sign(found[at]),
        h1: found[at + 1],
        middle: found[at + 2],
        h2: found[at + 3],
        length,
      });
    }
  }
  return candidates;
}
