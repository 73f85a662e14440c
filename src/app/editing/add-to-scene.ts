import { countOf } from '../../common/format-number.ts';
import { messageOf } from '../../common/message-of.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { showMessage } from '../state/message-store.ts';
import { commitScene, currentScene } from '../state/scene-store.ts';
import { select } from '../state/selection-store.ts';
import { reveal } from '../state/view-store.ts';
import { zoneIds, zoneOf } from '../state/zone-id.ts';
import { joinScenes } from './join-scenes.ts';

/**
 * Appends another scene's waypoints and zones as one undo step, or says why not. Returns whether it did.
 * A copy of the user's own needs no word, and no change of view.
 */
export function addToScene(added: ValidScene, { isCopy = false } = {}): boolean {
  const before = currentScene();
  try {
    const { scene, notes } = joinScenes(before, added);
    validateScene(scene);
    commitScene(scene);
    const first = before.waypoints.length;
    const newZones = zoneIds(scene).filter((id) => !zoneOf(before, id));
    // A file's waypoints are to be worked on, and its zones are not.
    select(
      added.waypoints.map((_, offset) => first + offset),
      isCopy || added.waypoints.length === 0 ? newZones : [],
    );
    if (added.waypoints.length > 0 && !isCopy) reveal(scene.waypoints.slice(first));
    const counts = [
      ...(added.waypoints.length > 0 || newZones.length === 0
        ? [countOf(added.waypoints.length, 'waypoint')]
        : []),
      ...(newZones.length > 0 ? [countOf(newZones.length, 'zone')] : []),
    ];
    const text = [`Added ${counts.join(' and ')}.`, ...notes].join(' ');
    if (!isCopy || notes.length > 0)
      showMessage({ topic: 'add', tone: notes.length > 0 ? 'warning' : 'info', text });
    return true;
  } catch (error) {
    showMessage({ topic: 'add', tone: 'error', text: `Nothing was added. ${messageOf(error)}` });
    return false;
  }
}
