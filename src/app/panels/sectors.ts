import { DEFAULT_GAP } from '../../scene/scene.ts';
import { editSettings } from '../editing/edit.ts';
import { useScene, useSceneStore } from '../state/scene-store.ts';

/** Undefined for Auto. */
export const useK = (): number | undefined =>
  useScene(({ solver }) => ('k' in solver ? solver.k : undefined));

/** Auto returns to the target that this scene had before a k was tried. */
let lastTarget = { opened: -1, gap: DEFAULT_GAP };

export function chooseK(k: number | undefined): void {
  const { scene, opened } = useSceneStore.getState();
  if ('gap' in scene.solver) lastTarget = { opened, gap: scene.solver.gap };
  const gap = lastTarget.opened === opened ? lastTarget.gap : DEFAULT_GAP;
  editSettings({ solver: k ? { k } : { gap } });
}
