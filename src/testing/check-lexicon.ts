/** A vehicle's rings and turning points come from a few samples. This checks them at many more. */
import assert from 'node:assert/strict';
import { lexiconOf } from '../cars/priced/lexicon.ts';
import {
  BASE,
  BRANCH,
  buildRing,
  type Family,
  FIRST_PRICE,
  FIRST_SHIFT,
  FLOOR,
  LAST_PRICE,
  LAST_SHIFT,
  LAST_SLACK,
  ROW,
  ringIndex,
} from '../cars/priced/rings.ts';
import {
  type Branch,
  COST,
  ENTRY,
  EXCESS,
  EXIT,
  fit,
  measure,
  PARAMETER,
  place,
  R,
  shape,
} from '../cars/priced/shape.ts';
import type { Vehicle } from '../cars/seam/vehicle.ts';
import { counterClockwise, FULL_TURN } from '../geometry/angles.ts';

function distanceAt({ word }: Branch, parameter: number): number {
  shape[PARAMETER] = parameter;
  if (word.straightPrice > 0) return Math.hypot(parameter, word.across);
  measure(word);
  return shape[R];
}

function checkRoot(branch: Branch, r: number): void {
  shape[R] = r;
  shape[EXCESS] = r * r - 1;
  fit(branch);
  assert(Math.abs(distanceAt(branch, shape[PARAMETER]) - r) < 1e-13 * (1 + r), `no root at r = ${r}`);
}

function checkRow(family: Family, index: number, parameter: number, r: number): void {
  const branch = family.branches[index];
  const ring = family.rings[ringIndex(r)] ?? buildRing(family, ringIndex(r));
  const at = ring.findIndex((value, entry) => entry % ROW === BRANCH && value === index) - BRANCH;
  assert(at >= 0, `no row at r = ${r}`);
  shape[PARAMETER] = parameter;
  place(branch);
  const firstOver =
    counterClockwise(branch.firstTurn * shape[ENTRY], FULL_TURN * ring[at + FIRST_SHIFT]) / FULL_TURN;
  const lastOver =
    counterClockwise(-branch.lastTurn * shape[EXIT], FULL_TURN * ring[at + LAST_SHIFT]) / FULL_TURN;
  const overstated = firstOver * ring[at + FIRST_PRICE] + lastOver * ring[at + LAST_PRICE];
  assert(r + ring[at + FLOOR] < shape[COST], `a false floor at r = ${r}`);
  assert(r + ring[at + BASE] + overstated < shape[COST], `a false bound at r = ${r}`);
  assert(lastOver <= ring[at + LAST_SLACK], `a false arrival at r = ${r}`);
}

export function checkLexicon(vehicle: Vehicle, samples: number): void {
  const { sameSide, otherSide, oneFree } = lexiconOf({
    reverseFactor: 1,
    cuspCost: 0,
    forwardOnly: false,
    ...vehicle,
  });
  for (const family of [sameSide, otherSide, oneFree]) {
    family.branches.forEach((branch, index) => {
      // At a constant r, all of a word's paths cost the same, and other words have them too.
      if (branch.far - branch.near < 1e-12) return;
      let before = branch.near;
      for (let sample = 0; sample <= samples; sample++) {
        // Crowded towards both ends.
        const share = Math.sin((Math.PI / 2) * (sample / samples)) ** 2;
        const reach = Number.isFinite(branch.far) ? branch.atFar - branch.atNear : 4 / (1.000001 - share);
        const parameter = Math.min(branch.atNear + share * reach, Math.max(branch.atNear, branch.atFar));
        const r = distanceAt(branch, parameter);
        assert(r > before - 1e-13, `r turns back at ${r}`);
        before = r;
        checkRow(family, index, parameter, r);
        if (r > branch.near && r < branch.far) checkRoot(branch, r);
      }
    });
  }
}
