import { rememberSkipped, skippedIn, skippedWarnings } from '../../../formats/site/skipped.ts';
import type { Scene } from '../../../scene/scene.ts';
import { type AnswerState, currentResult, useAnswer } from '../../solving/answer-store.ts';
import { dismissMessage, showMessage } from '../../state/message-store.ts';
import { currentScene } from '../../state/scene-store.ts';

let isWatching = false;
let shown: string | undefined;

/** Once a file's lines or points were skipped, a warning stands for as long as the route meets one. */
export function watchSkipped(loaded: Scene): void {
  const skipped = skippedIn(loaded);
  if (skipped.length === 0) return;
  // The open scene may be a copy of it.
  rememberSkipped(currentScene(), skipped);
  if (!isWatching) useAnswer.subscribe(tell);
  isWatching = true;
}

function tell(state: AnswerState): void {
  if (state.isWorking) return;
  const result = currentResult(state);
  const message = result && skippedWarnings(currentScene(), result).at(0)?.message;
  if (message === shown) return;
  shown = message;
  if (!message) dismissMessage('skipped');
  else
    showMessage({
      topic: 'skipped',
      tone: 'warning',
      outlastsEdits: true,
      text: `${message} Add the file again with them, or draw zones there.`,
    });
}
