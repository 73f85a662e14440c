/**
 * The Reeds-Shepp families at unit radius, stated once for both lengths and segments.
 *
 * A path leaves the start's turning circle (side s: +1 left, −1 right) at heading h1 and joins the goal's at
 * h2. The vector between the two centres has length r and direction alpha, and g is the gear. The first and
 * last arcs take whichever gear is shorter, so every candidate is drivable whatever the rounding. Most are
 * ruled out before any angle is computed, when an end arc clearly breaks its limit in the paper's Table 1.
 *
 * Real numbers pass between these functions in typed arrays, because a call would allocate for each one.
 */
import { angleBetween, QUARTER_TURN } from '../../geometry/angles.ts';
import { acuteAngle, direction, storeCosAndSin } from '../../geometry/fast-trig.ts';
import type { Pose } from '../../geometry/path.ts';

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
  theta1: number;
  h1: number;
  /** The length between the first and the last arc. */
  middle: number;
  h2: number;
  theta2: number;
  length: number;
}

/** The goal's offset, then each end's heading with its cosine and sine. */
const query = new Float64Array(8);
const [DX, DY, THETA1, COS1, SIN1, THETA2, COS2, SIN2] = [0, 1, 2, 3, 4, 5, 6, 7];

/**
 * The pair of circles at hand: the vector between the centres, r and q² = r² − 4; then that vector's parts
 * along each end's heading, and across it to the side that the end's arc would turn through.
 */
const circles = new Float64Array(8);
const [X, Y, R, Q2, ALONG1, ACROSS1, ALONG2, ACROSS2] = [0, 1, 2, 3, 4, 5, 6, 7];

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
  const cos1 = query[COS1];
  const sin1 = query[SIN1];
  const cos2 = query[COS2];
  const sin2 = query[SIN2];
  const x = dx + s * sin1 - endSide * sin2;
  const y = dy - s * cos1 + endSide * cos2;
  const r2 = x * x + y * y;
  circles[X] = x;
  circles[Y] = y;
  circles[R] = Math.sqrt(r2);
  // Across sides, r² − 4 is multiplied out: it would cancel to noise for nearly identical poses.
  circles[Q2] =
    s === endSide
      ? r2 - 4
      : dx * (2 * x - dx) + dy * (2 * y - dy) - (sin2 - sin1) * (sin2 - sin1) - (cos2 - cos1) * (cos2 - cos1);
  circles[ALONG1] = x * cos1 + y * sin1;
  circles[ACROSS1] = s * (y * cos1 - x * sin1);
  circles[ALONG2] = x * cos2 + y * sin2;
  circles[ACROSS2] = endSide * (x * sin2 - y * cos2);
}

/** How far a sine or cosine, scaled by r² + 1, may be on the wrong side of 0. Rounding moves it by 1e-8. */
const LEEWAY = 1e-6;

/**
 * CSC, with a cusp and a quarter turn before the straight, after it, or both. The straight is parallel to
 * the line of centres if the arcs beside it turn to the same side, and crosses that line otherwise.
 */
function addStraight(at: number, s: number, endSide: number, g: number, family: number): number {
  const before = family === C_QSC || family === C_QSQ_C ? 1 : 0;
  const after = family === CSQ_C || family === C_QSQ_C ? 1 : 0;
  const sideBefore = before ? -s : s;
  const crosses = sideBefore !== (after ? -endSide : endSide);
  const run = crosses ? Math.sqrt(circles[Q2]) : circles[R];
  const tilt = crosses ? 2 * sideBefore : 0;
  const h = direction(g * run * circles[Y] + tilt * circles[X], g * run * circles[X] - tilt * circles[Y]);
  const middle = run + (before + after) * (QUARTER_TURN - 2);
  return add(
    at,
    g * family,
    h + before * s * g * QUARTER_TURN,
    middle,
    h - after * endSide * g * QUARTER_TURN,
  );
}

/*
 * Which straights can be shortest. With `along` taken in the straight's gear, an end reaches the straight
 *   by one arc of at most a quarter turn if  along ≥ 0 and across ≥ 0,
 *   by a cusp and a quarter turn if          along ≤ 0.
 * For a straight that crosses, the pair (along, across) is first turned by that straight's tilt, atan(2 / q).
 */

function addSameSideStraights(start: number, s: number): number {
  const slack = LEEWAY * (circles[Q2] + 5);
  const across1 = circles[ACROSS1];
  const across2 = circles[ACROSS2];
  let at = start;
  if (across1 > -slack && across2 > -slack) {
    if (circles[ALONG1] > -slack && circles[ALONG2] > -slack) at = addStraight(at, s, s, 1, CSC);
    if (circles[ALONG1] < slack && circles[ALONG2] < slack) at = addStraight(at, s, s, -1, CSC);
  }
  if (circles[Q2] < 4) return at;
  const q = Math.sqrt(circles[Q2]);
  for (let g = 1; g >= -1; g -= 2) {
    const along1 = g * circles[ALONG1];
    const along2 = g * circles[ALONG2];
    if (
      q * along1 + 2 * across1 < slack &&
      q * along2 - 2 * across2 > -slack &&
      q * across2 + 2 * along2 > -slack
    ) {
      at = addStraight(at, s, s, g, C_QSC);
    }
    if (
      q * along2 + 2 * across2 < slack &&
      q * along1 - 2 * across1 > -slack &&
      q * across1 + 2 * along1 > -slack
    ) {
      at = addStraight(at, s, s, g, CSQ_C);
    }
  }
  return at;
}

function addOtherSideStraights(start: number, s: number): number {
  const slack = LEEWAY * (circles[Q2] + 5);
  const across1 = circles[ACROSS1];
  const across2 = circles[ACROSS2];
  const q = Math.sqrt(circles[Q2]);
  let at = start;
  for (let g = 1; g >= -1; g -= 2) {
    const along1 = g * circles[ALONG1];
    const along2 = g * circles[ALONG2];
    const startReaches = q * along1 - 2 * across1 > -slack && q * across1 + 2 * along1 > -slack;
    if (startReaches && q * along2 - 2 * across2 > -slack && q * across2 + 2 * along2 > -slack) {
      at = addStraight(at, s, -s, g, CSC);
    }
    if (along1 < slack && along2 > -slack && across2 > -slack) at = addStraight(at, s, -s, g, C_QSC);
    if (along2 < slack && along1 > -slack && across1 > -slack) at = addStraight(at, s, -s, g, CSQ_C);
    if (q >= 4 && q * along1 + 2 * across1 < slack && q * along2 + 2 * across2 < slack) {
      at = addStraight(at, s, -s, g, C_QSQ_C);
    }
  }
  return at;
}

/** CCC, with sin b = r / 4. Circles that coincide need a single arc. */
function addThreeArcs(start: number, s: number): number {
  const r = circles[R];
  if (r === 0) return add(start, CCC, query[THETA1], 0, query[THETA1]);
  const alpha = direction(circles[Y], circles[X]);
  const b = acuteAngle(r, Math.sqrt(16 - r * r));
  const at = add(start, CCC, alpha + s * b, 2 * b, alpha - s * b);
  return add(at, -CCC, alpha + Math.PI - s * b, 2 * b, alpha + Math.PI + s * b);
}

/** CC|CC, with cos b = (r + 2) / 4. */
function addFourArcsOneCusp(start: number, s: number): number {
  const versine = -circles[Q2] / (4 * (circles[R] + 2));
  const b = acuteAngle(Math.sqrt(versine * (2 - versine)), 1 - versine);
  const atCusp = direction(circles[Y], circles[X]) + s * QUARTER_TURN;
  const at = add(start, CC_CC, atCusp - b, 2 * b, atCusp + b);
  return add(at, -CC_CC, atCusp + b, 2 * b, atCusp - b);
}

/** C|CC|C, with cos b = (20 − r²) / 16. Its first and last arcs are under a quarter turn. */
function addFourArcsTwoCusps(start: number, s: number): number {
  const slack = LEEWAY * (circles[Q2] + 5);
  const versine = circles[Q2] / 16;
  const sine = Math.sqrt(versine * (2 - versine));
  let at = start;
  for (let sign = 1; sign >= -1; sign -= 2) {
    const lean = s * sign * sine;
    if ((1 + versine) * circles[ACROSS1] + lean * circles[ALONG1] > slack) continue;
    if ((1 + versine) * circles[ACROSS2] + lean * circles[ALONG2] > slack) continue;
    const x = -s * (1 + versine) * circles[Y] - lean * circles[X];
    const y = s * (1 + versine) * circles[X] - lean * circles[Y];
    const h = direction(y, x);
    at = add(at, sign * C_CC_C, h, 2 * acuteAngle(sine, 1 - versine), h);
  }
  return at;
}

/** Fills `found`. The tests on q² have no tolerance: one would make nearly identical poses too short. */
function findCandidates(): number {
  let at = 0;
  for (let s = 1; s >= -1; s -= 2) {
    measureCircles(s, s);
    at = addSameSideStraights(at, s);
    if (circles[R] <= 4) at = addThreeArcs(at, s);
    pairEnds[1 - s] = at;

    measureCircles(s, -s);
    if (circles[Q2] < 0) {
      at = addFourArcsOneCusp(at, s);
    } else {
      at = addOtherSideStraights(at, s);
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

export function setPoses(from: Pose, to: Pose, radius: number): void {
  query[DX] = (to.x - from.x) / radius;
  query[DY] = (to.y - from.y) / radius;
  query[THETA1] = from.theta;
  query[THETA2] = to.theta;
  storeCosAndSin(query, THETA1);
  storeCosAndSin(query, THETA2);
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
        theta1: query[THETA1],
        h1: found[at + 1],
        middle: found[at + 2],
        h2: found[at + 3],
        theta2: query[THETA2],
        length,
      });
    }
  }
  return candidates;
}
