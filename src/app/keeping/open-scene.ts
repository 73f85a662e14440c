import type { Scene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { attachRoute, routeOf } from '../solving/route-of.ts';
import { showMessage } from '../state/message-store.ts';
import { type Beside, isEmpty, replaceWork, sceneHistory, useSceneStore } from '../state/scene-store.ts';
import { guessMarks } from '../state/zone-marks.ts';
import { openRecordId, removeSaved, saveInto, saveNow, useUnsaved } from './autosave.ts';
import { idsLike, listRecords, newestFirst, type SavedScene, UNTITLED } from './saved-scenes.ts';

/** Newest first: all or some of the records, and the scenes that storage refused. */
export function recentScenes(ids?: string[]): SavedScene[] {
  const unsaved = useUnsaved.getState();
  const saved = listRecords(ids).saved.filter(({ id }) => !(id in unsaved));
  return [...saved, ...Object.values(unsaved)].sort(newestFirst);
}

const isBlank = (scene: Scene): boolean => !scene.name && isEmpty(scene);

/** Shows another scene. The one before stays among the recent scenes. Throws if the scene is not valid. */
export function openScene(input: Scene, beside: Partial<Beside> = {}): void {
  const scene = validateScene(input);
  const text = JSON.stringify(scene);
  // Opening the same example or file twice does not list it twice.
  const twin = recentScenes(idsLike(scene)).find((saved) => JSON.stringify(saved.scene) === text);
  attachRoute(scene, routeOf(input) ?? (twin && routeOf(twin.scene)));
  const leftId = openRecordId();
  const left = useSceneStore.getState();
  const wasEdited = sceneHistory.getState().pastStates.at(-1)?.opened === left.opened;
  replaceWork({ marks: guessMarks(scene), backdrop: {}, ...twin, ...beside, scene });
  saveInto(twin?.id);
  saveNow();
  // A cleared canvas that was never used is no work to lead back to.
  const stored = isBlank(left.scene) && recentScenes([leftId]).find(({ id }) => id === leftId)?.scene;
  if (stored && isBlank(stored) && leftId !== openRecordId()) removeSaved(leftId);
  if (wasEdited && !isBlank(left.scene)) {
    const text = `“${left.scene.name || UNTITLED}” is kept under Open, and Undo brings it back.`;
    showMessage({ topic: 'left', tone: 'info', text });
  }
}
