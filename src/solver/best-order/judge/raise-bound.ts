import { lowerBoundOf, type Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Judge } from './judge.ts';

/**
 * Shows the bound over all orders, given that none that the judge has yet to settle costs less than `unsettled`.
 * The lower-bound route on show is never cheaper than the bound, so it is refined first where it would be.
 */
export function* raiseBound(standing: Standing, judge: Judge, unsettled: number): Steps {
  if (standing.plan.relaxation.cost < Math.min(unsettled, judge.cutoff))
    yield* judge.settle(standing.plan.course);
  const bound = Math.min(unsettled, judge.settledBound, standing.plan.relaxation.cost);
  standing.bound = Math.max(lowerBoundOf(standing), bound);
}

/** Once no other order is worth a look, only those that the judge has put off hold the bound down. */
export function* finishPutOff(standing: Standing, judge: Judge, unsettled: number): Steps {
  while (judge.catchUp && (yield* judge.catchUp())) yield* raiseBound(standing, judge, unsettled);
}
