import { create, type StoreApi } from 'zustand';
import type { ValidScene } from '../../scene/scene.ts';
import { Pacer } from '../state/pace.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { type AnswerState, useAnswer } from './answer-store.ts';

// What the panels read. During a drag on the canvas they change a few times a second: figures that change
// with every frame cannot be read, and laying them out would slow the canvas.

/** A long route's strip takes a frame to draw, so it is drawn less often. */
const paceInADragMs = (): number => Math.min(150 + 0.6 * currentScene().waypoints.length, 1500);

const isInDrag = (): boolean => usePointer.getState().isDragging && useSceneStore.getState().draft !== null;

/** Just after a drag, to lay out its last sketch would only hold up the proof. */
const awaitsProof = ({ answer, isCurrent }: AnswerState): boolean => answer?.isSketch === true && !isCurrent;

function calmCopy<State>(store: StoreApi<State>, canWait: (state: State) => boolean = () => false) {
  const copy = create(store.getState);
  const pacer = new Pacer(() => (isInDrag() || canWait(store.getState()) ? paceInADragMs() : 0));
  store.subscribe((state) => pacer.run(() => copy.setState(state, true)));
  return copy;
}

export const useCalmAnswer = calmCopy(useAnswer, awaitsProof);

const useCalmSceneStore = calmCopy(useSceneStore);

export function useCalmScene<Part>(select: (scene: ValidScene) => Part): Part {
  return useCalmSceneStore(({ scene, draft }) => select(draft ?? scene));
}
