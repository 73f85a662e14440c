import { seededRandom } from '../../../common/random.ts';
import type { Steps } from '../../model/steps.ts';
import { blossomCuts, isBroken, subtourCuts } from '../graph/cuts.ts';
import { tourAlong } from '../graph/rounding.ts';
import { findSectorCuts } from './find-sector-cuts.ts';
import { isFractional } from './formulation/edge-columns.ts';
import type { TourLp } from './formulation/tour-lp.ts';
import { LpFailure, type Method } from './methods/programme.ts';
import { type PricingResult, price } from './pricing/pricing.ts';
import type { Proof } from './proof.ts';

/** Shares of the way from the bound to the cutoff. */
const SHARES = {
  /** Ways that together could lower the objective by less are not added. */
  unpriced: 0.02,
  /** The LP counts as solved once its bound lags its objective by less. */
  lag: 0.3,
  /** A branch is split once its last rounds gain less. */
  branchGain: 0.1,
  /** The same, before the sectors are split again. */
  rootGain: 0.03,
};
/** How many rounds those gains are measured over. */
const PATIENCE = { branch: 2, root: 4 };
/** The rounds from one search for sector cuts to the next. Those between take in the columns that the cuts call for. */
const SECTOR_CUTS_APART = { branch: 3, root: 2 };
/** A branch that the first-order method has not solved in this many rounds is split as it stands. */
const MOST_ROUGH_ROUNDS = 30;
/** Once that happens to more than this share of the branches, the simplex method takes over. */
const SHARE_UNSOLVED = 0.1;

/** The tours that obey the edges now fixed. */
export interface Tours {
  /** None of them costs less. */
  bound: number;
}

/** Solves an LP round after round, adding the rows that it breaks and the columns that it lacks. */
export class Rounds {
  readonly #lp: TourLp;
  readonly #proof: Proof;
  readonly #exactMethod: () => Steps<Method>;
  readonly #random = seededRandom(1);
  #branches = 0;
  #unsolved = 0;

  constructor(lp: TourLp, proof: Proof, exactMethod: () => Steps<Method>) {
    this.#lp = lp;
    this.#proof = proof;
    this.#exactMethod = exactMethod;
  }

  /** Raises the bound over all tours, for some rounds at most. */
  *raise(root: Tours, mostRounds: number, cutsSectors: boolean): Steps {
    const bounds: number[] = [];
    for (let round = 0; round < mostRounds; round++) {
      const { additions } = yield* this.#solve(root, bounds);
      yield* this.#proof.boundOpenBranches(root.bound);
      if (this.#isRuledOut(root) || this.#hasStalled(bounds, PATIENCE.root, SHARES.rootGain)) return;
      yield* this.#addNodeCuts();
      this.#lp.links.addBroken();
      if (cutsSectors && round % SECTOR_CUTS_APART.root === 0 && round < mostRounds - 2)
        yield* this.#addSectorCuts();
      this.#lp.addWays(additions);
    }
  }

  /** Raises a branch's bound to the cutoff and returns true, or else leaves a solution with an edge to split it on. */
  *ruleOut(branch: Tours, onBound: () => Steps): Steps<boolean> {
    const lp = this.#lp;
    const { programme } = lp;
    this.#branches++;
    const bounds: number[] = [];
    for (let round = 0; !this.#isRuledOut(branch); round++) {
      if (round === MOST_ROUGH_ROUNDS && !programme.method.isExact) {
        if (lp.used.some(isFractional) && ++this.#unsolved <= SHARE_UNSOLVED * this.#branches) return false;
        programme.method = yield* this.#exactMethod();
      }
      const { bound, additions } = yield* this.#solve(branch, bounds);
      yield* onBound();
      if (this.#isRuledOut(branch)) break;
      const { objective, paysPenalty } = lp;
      const { revision } = programme;
      const isSolved =
        (programme.method.isExact && additions.length === 0) ||
        Math.abs(objective - bound) < SHARES.lag * (this.#proof.judge.cutoff - bound);
      const canSplit = isSolved && !paysPenalty && lp.used.some(isFractional);
      if (canSplit && this.#hasStalled(bounds, PATIENCE.branch, SHARES.branchGain)) return false;

      const tour = tourAlong(lp.graph.size, lp.used);
      yield* this.#addNodeCuts();
      lp.links.addBroken();
      if (canSplit && round % SECTOR_CUTS_APART.branch === 1) yield* this.#addSectorCuts();
      if (tour && programme.revision === revision && !lp.used.some(isFractional)) yield* this.#settle(tour);
      if (isSolved && programme.revision === revision) {
        if (canSplit && programme.method.isExact) return false;
        if (paysPenalty) lp.raisePenalty();
      }
      lp.addWays(additions);
      // An exact method would give the same round again, for ever.
      if (programme.method.isExact && programme.revision === revision)
        throw new LpFailure('a round left the programme as it was');
    }
    return true;
  }

  /** Solves and prices. `bounds` gains the best bound of these rounds so far. */
  *#solve(tours: Tours, bounds: number[]): Steps<PricingResult> {
    const lp = this.#lp;
    yield* lp.solve();
    const prices = yield* price(lp, SHARES.unpriced * (this.#proof.judge.cutoff - tours.bound));
    if (prices.bound > tours.bound) tours.bound = prices.bound;
    bounds.push(Math.max(prices.bound, bounds.at(-1) ?? prices.bound));
    lp.tidy();
    return prices;
  }

  #isRuledOut({ bound }: Tours): boolean {
    return bound >= this.#proof.judge.cutoff;
  }

  #hasStalled(bounds: number[], patience: number, leastGain: number): boolean {
    const last = bounds.length - 1;
    return (
      last >= patience &&
      bounds[last] - bounds[last - patience] < leastGain * (this.#proof.judge.cutoff - bounds[last])
    );
  }

  *#addNodeCuts(): Steps {
    const { used, graph, nodeCuts } = this.#lp;
    const { tolerance } = this.#lp.programme.method;
    const cuts = [...(yield* subtourCuts(graph.size, used, tolerance)), ...blossomCuts(graph.size, used)];
    for (const cut of cuts) if (isBroken(cut, used, tolerance)) nodeCuts.add(cut);
  }

  *#addSectorCuts(): Steps {
    for (const cut of yield* findSectorCuts(this.#lp, this.#random)) this.#lp.sectorCuts.add(cut);
  }

  /** Scores the order that the solution spells, and forbids it. Any other tour differs in two edges or more. */
  *#settle(tour: number[]): Steps {
    const { graph, used, nodeCuts } = this.#lp;
    for (const course of graph.coursesAlong(tour)) yield* this.#proof.judge.settle(course);
    nodeCuts.add({ nodes: [], edges: used, limit: graph.size - 2 });
  }
}
