import type { Scene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { replaceScene } from '../state/scene-store.ts';
import { openRecordId, removeSaved, saveInto, saveNow, useUnsaved } from './autosave.ts';
import { listRecords, newestFirst, type SavedScene } from './saved-scenes.ts';

/** Newest first, with those that storage refused. */
export function recentScenes(): SavedScene[] {
  const unsaved = useUnsaved.getState();
  const saved = listRecords().saved.filter(({ id }) => !(id in unsaved));
  return [...saved, ...Object.values(unsaved)].sort(newestFirst);
}

const isBlank = ({ name, waypoints }: Scene): boolean => !name && waypoints.length === 0;

/** Shows another scene. The one before stays among the recent scenes. Throws if the scene is not valid. */
export function openScene(input: Scene): void {
  const scene = validateScene(input);
  const text = JSON.stringify(scene);
  const recent = recentScenes();
  // Opening the same example or file twice does not list it twice.
  const twin = recent.find((saved) => JSON.stringify(saved.scene) === text);
  const leftId = openRecordId();
  saveInto(twin?.id);
  replaceScene(scene);
  saveNow();
  // A cleared canvas that was never used is no work to lead back to.
  const stored = recent.find(({ id }) => id === leftId)?.scene;
  if (stored && isBlank(stored) && leftId !== openRecordId()) removeSaved(leftId);
}
