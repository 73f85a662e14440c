import { temporal } from 'zundo';
import { create } from 'zustand';
import { WELCOME } from '../../scene/examples.ts';
import type { ValidScene } from '../../scene/scene.ts';

interface SceneState {
  /** What is saved, and what undo steps through. */
  scene: ValidScene;
  /** The scene as it would be if the drag ended now. So a drag is one undo step, and easy to cancel. */
  draft: ValidScene | null;
  /** Counts the scenes opened, to tell another scene from an edit of this one. */
  opened: number;
}

export const useSceneStore = create<SceneState>()(
  temporal((): SceneState => ({ scene: WELCOME.scene, draft: null, opened: 0 }), {
    partialize: ({ scene }) => ({ scene }),
    equality: (a, b) => a.scene === b.scene,
    limit: 200,
  }),
);

export const sceneHistory = useSceneStore.temporal;

/** The scene on screen. */
export function currentScene(): ValidScene {
  const { scene, draft } = useSceneStore.getState();
  return draft ?? scene;
}

export function useScene<Part>(select: (scene: ValidScene) => Part): Part {
  return useSceneStore(({ scene, draft }) => select(draft ?? scene));
}

export function showDraft(draft: ValidScene | null): void {
  useSceneStore.setState({ draft });
}

/** One undo step, unless nothing changed. */
export function commitScene(next: ValidScene): void {
  const { scene } = useSceneStore.getState();
  useSceneStore.setState({
    scene: JSON.stringify(next) === JSON.stringify(scene) ? scene : next,
    draft: null,
  });
}

export function replaceScene(scene: ValidScene): void {
  useSceneStore.setState(({ opened }) => ({ scene, draft: null, opened: opened + 1 }));
  sceneHistory.getState().clear();
}
