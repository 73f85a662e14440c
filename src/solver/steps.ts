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
