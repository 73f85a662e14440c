import { temporal } from 'zundo';
import { create } from 'zustand';
import { WELCOME } from '../../scene/examples.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { hasZones } from '../../zones/zone.ts';

interface SceneState {
  /** What is saved, and what undo steps through. */
  scene: ValidScene;
  /** The scene as it would be if the drag ended now. So a drag is one undo step, and easy to cancel. */
  draft: ValidScene | null;
  /** A new number for each scene that is opened, to tell another scene from an edit of this one. */
  opened: number;
}

export const useSceneStore = create<SceneState>()(
  temporal((): SceneState => ({ scene: WELCOME.scene, draft: null, opened: 0 }), {
    partialize: ({ scene, opened }) => ({ scene, opened }),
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
export function commitScene(edited: ValidScene): void {
  const { scene } = useSceneStore.getState();
  const next = atLowestVersion(edited);
  useSceneStore.setState({
    scene: JSON.stringify(next) === JSON.stringify(scene) ? scene : next,
    draft: null,
  });
}

let openings = 0;

/** One undo step too, which leads back to the scene before. */
export function replaceScene(scene: ValidScene): void {
  useSceneStore.setState({ scene, draft: null, opened: ++openings });
}

/** As `validateScene` would write it. The lists stay the same objects, since the selection follows those. */
function atLowestVersion({ waypoints, boundary, obstacles, ...settings }: ValidScene): ValidScene {
  const site = { ...(boundary && { boundary }), ...(obstacles?.length ? { obstacles } : {}) };
  const { waypoints: _, ...plain } = validateScene({ ...settings, waypoints: [] });
  return { ...plain, ...(hasZones(site) && { version: 2 }), ...site, waypoints };
}
