/**
 * Work that can be paused. Each `yield` lets the caller check its clock, report progress or stop, so the
 * search itself never reads the time and gives the same route on every run. A yielded promise is awaited.
 */
export type Steps<Outcome = void> = Generator<Promise<unknown> | undefined, Outcome, void>;

/** Runs work that is known to be brief, and that waits for nothing, to its end. */
export function finish<Outcome>(steps: Steps<Outcome>): Outcome {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** `await`, for use inside steps. */
export function* awaited<Value>(promise: Promise<Value>): Steps<Value> {
  const outcomes: PromiseSettledResult<Value>[] = [];
  yield Promise.allSettled([promise]).then((settled) => outcomes.push(...settled));
  const [outcome] = outcomes;
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}
