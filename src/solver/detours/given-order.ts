import type { Ending } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import type { Pincer } from './gates/pincer.ts';
import type { Progress } from './gates/progress.ts';

export function* tightenGivenOrder(pincer: Pincer, progress: Progress): Steps<Ending> {
  progress.raiseBound(pincer.bound.cost);
  yield* progress.following(pincer, pincer.headStart());
  for (let canGain = true; ; ) {
    progress.raiseBound(pincer.bound.cost);
    const ending = progress.endingAt(pincer.work) ?? (canGain ? undefined : progress.exhausted);
    yield* progress.redraw(pincer, ending ? undefined : pincer.work);
    if (ending) return ending;
    canGain = yield* progress.following(pincer, pincer.tighten(progress.leastTolerance));
  }
}
