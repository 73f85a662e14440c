import type { Ending } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import type { CourseSolver } from './gates/course-solver.ts';
import type { Progress } from './gates/progress.ts';

export function* tightenGivenOrder(solver: CourseSolver, progress: Progress): Steps<Ending> {
  progress.raiseBound(solver.bound.cost);
  yield* progress.following(solver, solver.headStart());
  for (let canGain = true; ; ) {
    progress.raiseBound(solver.bound.cost);
    const ending = progress.endingAt(solver.work) ?? (canGain ? undefined : progress.exhausted);
    yield* progress.redraw(solver, ending ? undefined : solver.work);
    if (ending) return ending;
    canGain = yield* progress.following(solver, solver.tighten(progress.leastTolerance));
  }
}
