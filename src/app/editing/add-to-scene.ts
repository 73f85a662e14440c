import { countOf } from '../../common/format-number.ts';
import { messageOf } from '../../common/message-of.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { showMessage } from '../state/message-store.ts';
import { commitScene, currentScene } from '../state/scene-store.ts';
import { selectWaypoints } from '../state/selection-store.ts';
import { reveal } from '../state/view-store.ts';
import { joinScenes } from './join-scenes.ts';

/** Appends another scene's waypoints and zones as one undo step, or says why not. Returns whether it did. */
export function addToScene(added: ValidScene): boolean {
  const before = currentScene();
  try {
    const { scene, notes } = joinScenes(before, added);
    validateScene(scene);
    commitScene(scene);
    const first = before.waypoints.length;
    selectWaypoints(added.waypoints.map((_, offset) => first + offset));
    if (added.waypoints.length > 0) reveal(scene.waypoints.slice(first));
    const zones = added.obstacles ? ` and ${countOf(added.obstacles.length, 'zone')}` : '';
    const text = [`Added ${countOf(added.waypoints.length, 'waypoint')}${zones}.`, ...notes].join(' ');
    showMessage({ topic: 'add', tone: notes.length > 0 ? 'warning' : 'info', text });
    return true;
  } catch (error) {
    showMessage({ topic: 'add', tone: 'error', text: `Nothing was added. ${messageOf(error)}` });
    return false;
  }
}
