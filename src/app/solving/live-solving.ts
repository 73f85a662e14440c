import { WorkerClient } from '../../worker/client.ts';
import type { SolveInput } from '../../worker/messages.ts';
import { showMessage } from '../state/message-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { useAnswer } from './answer-store.ts';
import { carryOrder } from './carry-order.ts';
import { sameProblem } from './same-problem.ts';

const solver = new WorkerClient();
let question: SolveInput | undefined;

/** Keeps the answer in step with the scene. */
export function startLiveSolving(): void {
  useSceneStore.subscribe((state, previous) => {
    if (state.opened !== previous.opened) {
      question = undefined;
      useAnswer.setState({ answer: null });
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

/** In a new worker, which loads again whatever the old one failed to load. */
export function solveAgain(): void {
  solver.terminate();
  if (question) ask('solve', { ...question });
}

function askIfChanged(): void {
  const scene = currentScene();
  const { answer } = useAnswer.getState();
  const wantsOrder = scene.order === 'best' && answer?.scene.order === 'best';
  const holdsOrder = wantsOrder && useSceneStore.getState().draft !== null;
  if (question && question.holdsOrder === holdsOrder && sameProblem(question.scene, scene)) return;
  const startOrder = wantsOrder ? carryOrder(answer.scene, answer.result.order, scene) : undefined;
  ask('solve', { scene, startOrder, holdsOrder });
}

function ask(name: 'solve' | 'keepGoing', input: SolveInput, isRetry = false): void {
  const { opened } = useSceneStore.getState();
  useAnswer.setState({
    isCurrent: input === question && useAnswer.getState().isCurrent,
    isWorking: true,
    failure: null,
  });
  question = input;
  solver.run({
    name,
    input,
    onOutput(progress, isDone) {
      if (opened !== useSceneStore.getState().opened) return;
      // A reply to an earlier edit still moves the route along during a drag, but never counts as current.
      const isCurrent = input === question;
      useAnswer.setState({ answer: { ...progress, ...input }, isCurrent, isWorking: !(isCurrent && isDone) });
    },
    onFailure(cause) {
      if (isRetry) {
        useAnswer.setState({ answer: null, isCurrent: false, isWorking: false, failure: cause });
      } else {
        showMessage({
          tone: 'info',
          text: 'The solver stopped unexpectedly and was restarted. Your scene is safe.',
        });
        ask('solve', { ...input }, true);
      }
    },
  });
}
