import { lowerBoundOf, type Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Judge } from '../judge/judge.ts';

/**
 * The bound over all orders, which the LPs at every fineness share. Each tour is in an open branch, ruled out,
 * or settled by the judge, and the bound is the least of those three.
 */
export class Proof {
  readonly judge: Judge;
  readonly #standing: Standing;
  #openBound = 0;
  #ruledOutBound = Number.POSITIVE_INFINITY;

  constructor(judge: Judge, standing: Standing) {
    this.judge = judge;
    this.#standing = standing;
  }

  /** Some tours leave the search, and none of them costs less than `bound`. */
  ruleOut(bound: number): void {
    this.#ruledOutBound = Math.min(this.#ruledOutBound, bound);
  }

  /** No tour in an open branch costs less than `bound`. */
  boundOpenBranches(bound: number): Steps {
    this.#openBound = bound;
    return this.#show();
  }

  /** Once no branch is worth exploring, only the orders that the judge has put off hold the bound down. */
  *conclude(): Steps {
    while (this.judge.catchUp && (yield* this.judge.catchUp())) yield* this.#show();
  }

  /** The lower-bound route on show is never shorter than the bound, so it is refined first where it would be. */
  *#show(): Steps {
    const standing = this.#standing;
    const { judge } = this;
    const unsettled = Math.min(this.#openBound, this.#ruledOutBound);
    if (standing.plan.relaxation.cost < Math.min(unsettled, judge.cutoff))
      yield* judge.settle(standing.plan.course);
    const bound = Math.min(unsettled, judge.settledBound, standing.plan.relaxation.cost);
    standing.bound = Math.max(lowerBoundOf(standing), bound);
  }
}
