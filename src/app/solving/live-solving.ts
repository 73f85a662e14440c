import { sameProblem } from '../../scene/same-problem.ts';
import { WorkerClient } from '../../worker/client.ts';
import type { SolveInput } from '../../worker/messages.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { useAnswer } from './answer-store.ts';
import { forgetLatest, nextInput, noteAnswer, noteFailure, noteScene } from './kept-routes.ts';

/** A drag that rests this long has its sketch finished. */
const REST_MS = 120;

const solver = new WorkerClient();
/** What the scene on screen asks. A reply to anything else is out of date. */
let question: SolveInput | undefined;

/** Keeps the answer in step with the scene. */
export function startLiveSolving(): void {
  useSceneStore.subscribe((state, previous) => {
    if (state.opened !== previous.opened) {
      question = undefined;
      forgetLatest();
      useAnswer.setState({ answer: null, noRoute: null });
    }
    askIfChanged();
  });
  askIfChanged();
}

export function stopSolving(): void {
  solver.stop();
}

export function keepGoing(): void {
  if (question) ask('keepGoing', question);
}

export function refineFurther(): void {
  if (question) ask('refine', question);
}

/** In a new worker, which loads again whatever the old one failed to load. */
export function solveAgain(): void {
  solver.terminate();
  if (question) ask('solve', question);
}

function askIfChanged(): void {
  const scene = currentScene();
  const isSketch = useSceneStore.getState().draft !== null;
  if (question?.isSketch === isSketch && sameProblem(question.scene, scene)) {
    noteScene();
    return;
  }

  const input = nextInput();
  question = input;
  useAnswer.setState({ isCurrent: false, isWorking: true });
  ask('solve', input);
}

function ask(name: 'solve' | 'keepGoing' | 'refine', input: SolveInput, isRetry = false): void {
  const { opened } = useSceneStore.getState();
  useAnswer.setState({ isWorking: true, failure: null });
  const isFirstSketch = name === 'solve' && input.isSketch;
  const finishAtRest = (): void => void setTimeout(() => input === question && keepGoing(), REST_MS);
  solver.run({
    name,
    input,
    onNoRoute(noRoute) {
      if (opened !== useSceneStore.getState().opened) return;
      const isCurrent = input === question;
      if (!isCurrent && !noRoute.failure) return;
      noteFailure(input, noRoute);
      const shown = useAnswer.getState();
      // A search that is stopped has no time for a picture, so what it last said of this scene stands.
      const standing = shown.isCurrent && !noRoute.failure ? shown.noRoute : null;
      useAnswer.setState({
        answer: null,
        noRoute: standing ?? noRoute,
        isCurrent,
        isWorking: !isCurrent || noRoute.isEarly === true,
      });
      if (isCurrent && noRoute.isEarly) keepGoing();
    },
    onOutput(progress, isDone) {
      if (opened !== useSceneStore.getState().opened) return;
      // A reply to an earlier edit still moves the route along during a drag, but never counts as current.
      const isCurrent = input === question;
      const answer = { ...progress, ...input };
      noteAnswer(answer);
      useAnswer.setState({ answer, noRoute: null, isCurrent, isWorking: !(isCurrent && isDone) });
      if (isDone && isFirstSketch && progress.result.status === 'time-limit') finishAtRest();
    },
    onFailure(cause) {
      if (input !== question) return;
      if (isRetry) {
        dismissMessage('restart');
        useAnswer.setState({
          answer: null,
          noRoute: null,
          isCurrent: false,
          isWorking: false,
          failure: cause,
        });
      } else {
        showMessage({
          topic: 'restart',
          tone: 'info',
          text: 'The solver stopped unexpectedly and was restarted. Your scene is safe.',
        });
        ask('solve', input, true);
      }
    },
  });
}
