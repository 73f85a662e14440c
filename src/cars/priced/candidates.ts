/**
 * Joins a branch to both ends of the leg at hand, and prices the path.
 *
 * The cost jumps: a goal on the turning circle costs one arc, and a hair inside it two cusps more, or a loop.
 * The jump itself has the cheap side's cost, so every rounding here falls to that side, or a bound would be false.
 */
import { FULL_TURN, wrap } from '../../geometry/angles.ts';
import { circles, DISTANCE, DISTANCE_EXCESS, FROM_LINE, query, THETA1, TO_LINE } from './leg.ts';
import type { Lexicon } from './lexicon.ts';
import { type Branch, COST, ENTRY, EXCESS, EXIT, fit, PARAMETER, place, R, shape } from './shape.ts';

/** How far a path may miss its goal. A short leg gains about this over its length, so it must stay small. */
const EPSILON = 1e-12;
/** A part this short is only rounding, and no segment. */
export const NOISE = 1e-14;

/** For each pair of gears: between poses, the least cost so far; with a free end, the most that is of use. */
export const costs = new Float64Array(4);

/** How many cusps it takes to go from one pair of gears to another, by the two pairs' exclusive or. */
export const CUSPS_APART = [0, 1, 1, 2];

/** Four numbers for each path with a free end: departure, arrival, cost and pair of gears. */
export const landings = new Float64Array(4 * 256);
let landed = 0;

/** Where `landings` ends. The next search starts it afresh. */
export function takeLandings(): number {
  const end = landed;
  landed = 0;
  return end;
}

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
  // Or the last leg would settle their order, and so which of two equal paths is taken.
  winners.fill(0);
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

/** For each pair of gears, the cheapest entrant. Neighbours in a table mostly agree. */
export const winners = new Int32Array(4);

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

/** `entrant` is 4 × the branch's place in its family + the pair of circles. */
export function tryBranch(lexicon: Lexicon, branch: Branch, entrant: number): void {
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
