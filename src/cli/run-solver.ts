import { formatGap } from '../common/format-number.ts';
import { smoothingShare } from '../drawing/headline.ts';
import type { Result } from '../result/result.ts';
import type { ValidScene } from '../scene/scene.ts';
import { solve } from '../solver/solve.ts';
import { showProgress } from './progress.ts';
import { printMessage } from './terminal.ts';

/** npm passes Ctrl-C on to a command that has already had it, so one press can come as two signals. */
const ONE_PRESS_MS = 500;
const EXIT_INTERRUPTED = 130;

/** Solves with progress on a terminal. Ctrl-C ends the search with the best so far, and a second one quits. */
export async function runSolver(scene: ValidScene, timeLimitSeconds: number): Promise<Result> {
  const interruption = new AbortController();
  let firstPress: number | undefined;
  // The listener stays, so that a late Ctrl-C cannot cut the output short.
  process.on('SIGINT', () => {
    firstPress ??= performance.now();
    if (performance.now() - firstPress > ONE_PRESS_MS) process.exit(EXIT_INTERRUPTED);
    interruption.abort();
  });
  const progress = showProgress(process.stderr);
  const options = { signal: interruption.signal, timeLimitSeconds, onProgress: progress?.update };
  const result = await solve(scene, options).finally(progress?.clear);

  const share = smoothingShare(result);
  const gap = `a gap of ${formatGap(result.gap)}${share ? `, of which ${share} is smoothing` : ''}`;
  const reached = result.gap === null ? 'no useful bound' : gap;
  if (result.status === 'cancelled')
    printMessage('warning', `Interrupted. This is the best route so far, with ${reached}.`);
  if (result.status === 'time-limit') {
    printMessage(
      'warning',
      `Stopped at the time limit of ${timeLimitSeconds} s, with ${reached}. A larger --time-limit may close ${share ? 'the rest' : 'it'}.`,
    );
  }
  // What smoothing adds to the gap is no failure, and the summary tells it.
  for (const { code, message } of result.notices.filter(({ code }) => code !== 'steering')) {
    if (result.status === 'stalled' && code !== 'hitches')
      printMessage('warning', `The search stalled, with ${reached}. ${message}`);
    else printMessage('note', message);
  }
  return result;
}
