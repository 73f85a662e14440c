import { create } from 'zustand';
import type { Result } from '../../result/result.ts';
import { InputError } from '../../scene/input-error.ts';
import type { NoRoute, Progress, SolveInput } from '../../worker/messages.ts';

/** A reply of the solver, with the question that it answers. */
export type Answer = Progress & SolveInput;

export interface AnswerState {
  /** The latest reply, which may be for an earlier edit. */
  answer: Answer | null;
  /** The answer is for the scene on screen. */
  isCurrent: boolean;
  isWorking: boolean;
  /** Why there is no answer, after the solver failed twice. */
  failure: string | null;
  /** Why there is no answer, where the zones leave no way or none was found. */
  noRoute: NoRoute | null;
}

export const useAnswer = create<AnswerState>(() => ({
  answer: null,
  isCurrent: false,
  isWorking: false,
  failure: null,
  noRoute: null,
}));

export const latestResult = ({ answer }: AnswerState): Result | undefined => answer?.result;

/** The result, but only if it is for the scene on screen. */
export const currentResult = (
  { answer, isCurrent }: AnswerState = useAnswer.getState(),
): Result | undefined => (isCurrent ? answer?.result : undefined);

/**
 * Waits for a result for the scene on screen. A search that is still going gets a moment to end,
 * and then its best so far is taken: that has a drivable route and a valid bound too.
 */
export function settledAnswer(patienceMs = 1500): Promise<Answer> {
  return new Promise((resolve, reject) => {
    let isPatient = true;
    const check = (): void => {
      const { answer, isCurrent, isWorking, failure, noRoute } = useAnswer.getState();
      if (failure) reject(new Error(`There is no route, since the solver failed: ${failure}`));
      else if (noRoute && !isWorking) reject(new InputError(noRoute.message));
      else if (answer && isCurrent && answer.hasBound && !(isWorking && isPatient)) resolve(answer);
      else return;
      unsubscribe();
      clearTimeout(timer);
    };
    const unsubscribe = useAnswer.subscribe(check);
    const timer = setTimeout(() => {
      isPatient = false;
      check();
    }, patienceMs);
    check();
  });
}
