import { create, type StoreApi } from 'zustand';
import type { ValidScene } from '../../scene/scene.ts';
import { Pacer } from '../state/pace.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { useAnswer } from './answer-store.ts';

// What the panels read. During a drag on the canvas they change a few times a second: figures that change
// with every frame cannot be read, and laying them out would slow the canvas.

/** A long route's strip takes a frame to draw, so it is drawn less often. */
const paceInADragMs = (): number => Math.min(150 + 0.6 * currentScene().waypoints.length, 1500);

function calmCopy<State>(store: StoreApi<State>) {
  const copy = create(store.getState);
  const isInDrag = (): boolean => usePointer.getState().isDragging && useSceneStore.getState().draft !== null;
  const pacer = new Pacer(() => (isInDrag() ? paceInADragMs() : 0));
  store.subscribe((state) => pacer.run(() => copy.setState(state, true)));
  return copy;
}

export const useCalmAnswer = calmCopy(useAnswer);

const useCalmSceneStore = calmCopy(useSceneStore);

export function useCalmScene<Part>(select: (scene: ValidScene) => Part): Part {
  return useCalmSceneStore(({ scene, draft }) => select(draft ?? scene));
}
