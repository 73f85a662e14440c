import { messageOf } from '../../common/message-of.ts';
import { refuseTooManyCommands } from '../../scene/commands.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { refuseTooManyWaypoints } from '../../scene/validate.ts';
import { showMessage } from '../state/message-store.ts';
import { commitScene, currentScene } from '../state/scene-store.ts';
import { selectedWaypoints } from '../state/selection-store.ts';
import { type Change, withChanged } from './list-edits.ts';

/** Says why, if the scene is past the limit on waypoints or commands. */
export function isWithinLimits({ waypoints, mission, order }: ValidScene): boolean {
  try {
    refuseTooManyWaypoints(waypoints.length, order);
    refuseTooManyCommands({ waypoints, mission });
    return true;
  } catch (error) {
    showMessage({ topic: 'limit', tone: 'error', text: `That change was not made. ${messageOf(error)}` });
    return false;
  }
}

/** Makes a change as one undo step, and returns whether it was allowed. */
export function edit(change: (scene: ValidScene) => ValidScene): boolean {
  const next = change(currentScene());
  const isAllowed = isWithinLimits(next);
  if (isAllowed) commitScene(next);
  return isAllowed;
}

export function editSettings(settings: Partial<ValidScene>): void {
  edit((scene) => ({ ...scene, ...settings }));
}

export function editSelected(change: Change): void {
  edit((scene) => withChanged(scene, selectedWaypoints(), change));
}
