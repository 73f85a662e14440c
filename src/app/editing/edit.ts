import type { ValidScene } from '../../scene/scene.ts';
import { commitScene, currentScene } from '../state/scene-store.ts';
import { selectedWaypoints } from '../state/selection-store.ts';
import { type Change, withChanged } from './list-edits.ts';

/** Makes a change as one undo step, and returns whether it was allowed. */
export const edit = (change: (scene: ValidScene) => ValidScene): boolean =>
  commitScene(change(currentScene()));

export const editSettings = (settings: Partial<ValidScene>): boolean =>
  edit((scene) => ({ ...scene, ...settings }));

export function editSelected(change: Change): void {
  edit((scene) => withChanged(scene, selectedWaypoints(), change));
}
