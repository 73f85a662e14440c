/** Tries a vehicle's words on the leg at hand, but for those that its rings rule out. */
import { FULL_TURN } from '../../geometry/angles.ts';
import { costs, takeLandings, tryBranch, winners } from './candidates.ts';
import { tryDubins } from './dubins.ts';
import {
  circles,
  DISTANCE,
  FROM_LINE,
  measureAllCircles,
  measureCircles,
  query,
  SPAN,
  TO_LINE,
} from './leg.ts';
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

const familyAt = (lexicon: Lexicon, pair: number): Family =>
  pair & 1 ? lexicon.otherSide : lexicon.sameSide;

const fraction = (turns: number): number => turns - Math.floor(turns);

/** The last search's winners go first: they mostly win again, and then rule out nearly all else. */
const formerWinners = new Int32Array(4);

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
  const twoCusps = 2 * lexicon.vehicle.cuspCost;
  for (let at = 0; at < ring.length; at += ROW) {
    const room = costs[ring[at + GEAR_PAIR] | 0] - r;
    if (ring[at + FLOOR] > room + twoCusps) break;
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

/** The same, where no candidates are wanted. */
export function costPoses(lexicon: Lexicon): void {
  if (!(lexicon.vehicle.forwardOnly && tryDubins())) searchPoses(lexicon);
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
  return takeLandings();
}

/** Fills `landings` for the offset in `query`, and returns their end. */
export function searchBothFree(lexicon: Lexicon): number {
  for (let pair = 0; pair <= 2; pair += 2) {
    measureCircles(pair, 0, 0);
    for (const branch of lexicon.bothFree.branches) tryBranch(lexicon, branch, pair);
  }
  return takeLandings();
}
