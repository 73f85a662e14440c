/**
 * Tries a vehicle's words on one leg, at unit radius.
 *
 * The cost jumps: a goal on the turning circle costs one arc, and a hair inside it two cusps more, or a loop.
 * The jump itself has the cheap side's cost, so every rounding here falls to that side, or a bound would be false.
 */
import { FULL_TURN, wrap } from '../../geometry/angles.ts';
import { direction } from '../../geometry/fast-trig.ts';
import { type Branch, COST, ENTRY, EXCESS, EXIT, fit, PARAMETER, place, R, shape } from './branch.ts';
import type { Lexicon } from './lexicon.ts';
import {
  BASE,
  BRANCH,
  buildRing,
  type Family,
  FIRST_PRICE,
  FIRST_SHIFT,
  FIRST_TURN,
  FLOOR,
  GEAR_PAIR,
  LAST_PRICE,
  LAST_SHIFT,
  LAST_SLACK,
  LAST_TURN,
  ROW,
  ringIndex,
} from './rings.ts';

/** How far a path may miss its goal. A short leg gains about this over its length, so it must stay small. */
const EPSILON = 1e-12;
/** A part this short is only rounding, and no segment. */
export const NOISE = 1e-14;

/**
 * The goal's offset, then each end's heading with its cosine and sine. A free end is wanted only from THETA2 to
 * THETA2 + SPAN.
 */
export const query = new Float64Array(9);
export const [DX, DY, THETA1, COS1, SIN1, THETA2, COS2, SIN2, SPAN] = [0, 1, 2, 3, 4, 5, 6, 7, 8];

/**
 * Four numbers for each pair of circles: left-left, left-right, right-right, right-left. They are r, its EXCESS, the
 * turn from the start's heading to the line of centres, and from there to the goal's. Both turns are mirrored for
 * a start to the right.
 */
const circles = new Float64Array(16);
const [DISTANCE, DISTANCE_EXCESS, TO_LINE, FROM_LINE] = [0, 1, 2, 3];

/** For each pair of gears: between poses, the least cost so far; with a free end, the most that is of use. */
export const costs = new Float64Array(4);

/** How many cusps it takes to go from one pair of gears to another, by the two pairs' exclusive or. */
export const CUSPS_APART = [0, 1, 1, 2];

/** Four numbers for each path with a free end: departure, arrival, cost and pair of gears. */
export const landings = new Float64Array(4 * 256);
let landed = 0;

export interface Candidate {
  branch: Branch;
  mirror: number;
  parameter: number;
  firstArc: number;
  lastArc: number;
  cost: number;
}

let recording: Candidate[] | undefined;

/** Every candidate that `search` does not rule out. Those with a free end are in the order of `landings`. */
export function record(search: () => void): Candidate[] {
  const candidates: Candidate[] = [];
  recording = candidates;
  search();
  recording = undefined;
  return candidates;
}

/** The first and last arcs of the candidate at hand, each in [−π, π), and its cost. */
const arcs = new Float64Array(3);

/**
 * An arc of nearly nothing is nothing. Beside a cusp it keeps its length, since the cusp is paid for: another
 * word is the same without them both.
 */
function arcLength(turn: number, hasCusp: boolean): number {
  if (!hasCusp && Math.abs(turn) <= EPSILON) return 0;
  return turn > NOISE ? turn : turn + FULL_TURN;
}

function settleCost(branch: Branch, pair: number): void {
  const firstArc = arcLength(arcs[0], branch.firstHasCusp);
  const lastArc = arcLength(arcs[1], branch.lastHasCusp);
  const cost = branch.firstPrice * firstArc + shape[COST] + branch.lastPrice * lastArc;
  arcs[2] = cost;
  recording?.push({
    branch,
    mirror: pair < 2 ? 1 : -1,
    parameter: shape[PARAMETER],
    firstArc,
    lastArc,
    cost,
  });
}

/** For each pair of gears, 4 × the cheapest branch + its pair of circles. Neighbours in a table mostly agree. */
const winners = new Int32Array(4);
const formerWinners = new Int32Array(4);

function compete(lexicon: Lexicon, branch: Branch, entrant: number): void {
  settleCost(branch, entrant & 3);
  if (!(arcs[2] < costs[branch.gearPair])) return;
  for (let gears = 0; gears < 4; gears++) {
    const cost = arcs[2] + lexicon.vehicle.cuspCost * CUSPS_APART[gears ^ branch.gearPair];
    if (cost < costs[gears]) {
      costs[gears] = cost;
      winners[gears] = entrant;
    }
  }
}

function land(branch: Branch, pair: number): void {
  const mirror = pair < 2 ? 1 : -1;
  const line = query[THETA1] + mirror * circles[4 * pair + TO_LINE];
  settleCost(branch, pair);
  landings[landed++] = line + mirror * shape[ENTRY];
  landings[landed++] = line + mirror * shape[EXIT];
  landings[landed++] = arcs[2];
  landings[landed++] = branch.gearPair;
}

/** Joins the branch, at PARAMETER, to both ends. */
function join(lexicon: Lexicon, branch: Branch, entrant: number): void {
  const at = 4 * (entrant & 3);
  place(branch);
  const first = wrap(branch.firstTurn * (circles[at + TO_LINE] + shape[ENTRY]));
  const last = wrap(branch.lastTurn * (circles[at + FROM_LINE] - shape[EXIT]));
  arcs[0] = first;
  arcs[1] = last;
  if (branch.lastPrice === 0) {
    land(branch, entrant & 3);
    return;
  }
  compete(lexicon, branch, entrant);
  // The nearer the circles, the further the inner parts can swing round unnoticed, until an end arc is gone.
  const r = circles[at + DISTANCE];
  for (let end = 0; end < 2; end++) {
    if (Math.abs(end === 0 ? first : last) * r > EPSILON * (1 + r)) continue;
    const both = branch.firstTurn * branch.lastTurn;
    arcs[end] = 0;
    arcs[1 - end] = wrap(end === 0 ? last + both * first : first + both * last);
    compete(lexicon, branch, entrant);
  }
}

function tryBranch(lexicon: Lexicon, branch: Branch, entrant: number): void {
  const at = 4 * (entrant & 3);
  const r = circles[at + DISTANCE];
  if (r > branch.near && r < branch.far) {
    shape[R] = r;
    shape[EXCESS] = circles[at + DISTANCE_EXCESS];
    fit(branch);
    join(lexicon, branch, entrant);
  }
  if (Math.abs(r - branch.near) <= EPSILON) {
    shape[PARAMETER] = branch.atNear;
    join(lexicon, branch, entrant);
  }
  if (Math.abs(r - branch.far) <= EPSILON) {
    shape[PARAMETER] = branch.atFar;
    join(lexicon, branch, entrant);
  }
}

/** A side of 0 is a free end, whose circle is its point. */
function measureCircles(pair: number, firstSide: number, lastSide: number): void {
  const dx = query[DX];
  const dy = query[DY];
  const x = dx + (firstSide * query[SIN1] - lastSide * query[SIN2]);
  const y = dy - (firstSide * query[COS1] - lastSide * query[COS2]);
  const squared = x * x + y * y;
  const line = direction(y, x) || 0;
  const mirror = pair < 2 ? 1 : -1;
  circles[4 * pair + DISTANCE] = Math.sqrt(squared);
  // Multiplied out for a point near the circle, where r² − 1 would cancel to noise.
  circles[4 * pair + DISTANCE_EXCESS] =
    lastSide === 0
      ? dx * (2 * x - dx) + dy * (2 * y - dy)
      : squared - (firstSide - lastSide) * (firstSide - lastSide);
  circles[4 * pair + TO_LINE] = mirror * (line - query[THETA1]);
  circles[4 * pair + FROM_LINE] = mirror * (query[THETA2] - line);
}

function measureAllCircles(): void {
  for (let pair = 0; pair < 4; pair++) measureCircles(pair, pair < 2 ? 1 : -1, pair % 3 === 0 ? 1 : -1);
}

const familyAt = (lexicon: Lexicon, pair: number): Family =>
  pair & 1 ? lexicon.otherSide : lexicon.sameSide;

const fraction = (turns: number): number => turns - Math.floor(turns);

const wasWinner = (entrant: number, count: number): boolean => {
  for (let gears = 0; gears < count; gears++) if (formerWinners[gears] === entrant) return true;
  return false;
};

function scanPoses(lexicon: Lexicon, pair: number): void {
  const family = familyAt(lexicon, pair);
  const r = circles[4 * pair + DISTANCE];
  const toLine = circles[4 * pair + TO_LINE] * (1 / FULL_TURN);
  const fromLine = circles[4 * pair + FROM_LINE] * (1 / FULL_TURN);
  const ring = family.rings[ringIndex(r)] ?? buildRing(family, ringIndex(r));
  for (let at = 0; at < ring.length; at += ROW) {
    const room = costs[ring[at + GEAR_PAIR] | 0] - r;
    if (ring[at + FLOOR] > room) continue;
    const least =
      ring[at + BASE] +
      ring[at + FIRST_PRICE] * fraction(ring[at + FIRST_TURN] * toLine + ring[at + FIRST_SHIFT]) +
      ring[at + LAST_PRICE] * fraction(ring[at + LAST_TURN] * fromLine + ring[at + LAST_SHIFT]);
    if (least > room) continue;
    const index = ring[at + BRANCH] | 0;
    if (!wasWinner(4 * index + pair, 4)) tryBranch(lexicon, family.branches[index], 4 * index + pair);
  }
}

/** Sets `costs` for the poses in `query`. Allocates nothing. */
export function searchPoses(lexicon: Lexicon): void {
  measureAllCircles();
  for (let gears = 0; gears < 4; gears++) {
    costs[gears] = Number.POSITIVE_INFINITY;
    formerWinners[gears] = winners[gears];
  }
  for (let gears = 0; gears < 4; gears++) {
    const entrant = formerWinners[gears];
    const { branches } = familyAt(lexicon, entrant & 3);
    if (entrant >> 2 < branches.length && !wasWinner(entrant, gears))
      tryBranch(lexicon, branches[entrant >> 2], entrant);
  }
  for (let pair = 0; pair < 4; pair++) scanPoses(lexicon, pair);
}

/** The same, with no branch ruled out. */
export function searchEveryBranch(lexicon: Lexicon): void {
  measureAllCircles();
  costs.fill(Number.POSITIVE_INFINITY);
  for (let pair = 0; pair < 4; pair++) {
    const { branches } = familyAt(lexicon, pair);
    for (let index = 0; index < branches.length; index++)
      tryBranch(lexicon, branches[index], 4 * index + pair);
  }
}

/** Fills `landings` from the start in `query`, leaving out some that are beyond SPAN or `costs`. Returns their end. */
export function searchFreeEnd(lexicon: Lexicon): number {
  const family = lexicon.oneFree;
  const span = query[SPAN] * (1 / FULL_TURN);
  landed = 0;
  for (let pair = 0; pair <= 2; pair += 2) {
    measureCircles(pair, 1 - pair, 0);
    const r = circles[4 * pair + DISTANCE];
    const toLine = circles[4 * pair + TO_LINE] * (1 / FULL_TURN);
    // As if a last arc, at no price, went on to the far side of the span.
    const fromLine = circles[4 * pair + FROM_LINE] * (1 / FULL_TURN) + (pair === 0 ? span : 0);
    const ring = family.rings[ringIndex(r)] ?? buildRing(family, ringIndex(r));
    for (let at = 0; at < ring.length; at += ROW) {
      if (fraction(fromLine + ring[at + LAST_SHIFT]) - ring[at + LAST_SLACK] > span) continue;
      const firstArc = fraction(ring[at + FIRST_TURN] * toLine + ring[at + FIRST_SHIFT]);
      if (ring[at + BASE] + ring[at + FIRST_PRICE] * firstArc > costs[ring[at + GEAR_PAIR] | 0] - r) continue;
      tryBranch(lexicon, family.branches[ring[at + BRANCH] | 0], pair);
    }
  }
  return landed;
}

/** Fills `landings` for the offset in `query`, and returns their end. */
export function searchBothFree(lexicon: Lexicon): number {
  landed = 0;
  for (let pair = 0; pair <= 2; pair += 2) {
    measureCircles(pair, 0, 0);
    for (const branch of lexicon.bothFree.branches) tryBranch(lexicon, branch, pair);
  }
  return landed;
}
