import type { Ending } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import type { CourseSolver } from './gates/course-solver.ts';
import { widestGapOf } from './gates/open-gap.ts';
import type { Progress } from './gates/progress.ts';

export function* tightenGivenOrder(solver: CourseSolver, progress: Progress): Steps<Ending> {
  const cause = (): string => widestGapOf(solver);
  progress.raiseBound(solver.bound.cost);
  yield* progress.following(solver, solver.headStart());
  for (let canGain = true; ; ) {
    progress.raiseBound(solver.bound.cost);
    const ending =
      progress.endingAt(solver.work, cause) ?? (canGain ? undefined : progress.exhausted(cause()));
    yield* progress.redraw(solver, ending ? undefined : solver.work);
    if (ending) return ending;
    canGain = yield* progress.following(solver, solver.tighten(progress.leastTolerance));
  }
}
