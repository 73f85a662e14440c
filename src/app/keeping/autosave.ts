import { create } from 'zustand';
import type { ValidScene } from '../../scene/scene.ts';
import { keepsLegs } from '../../worker/keeping-legs.ts';
import { useAnswer } from '../solving/answer-store.ts';
import { routeOf } from '../solving/route-of.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { amend, commitScene, isSameWork, useSceneStore } from '../state/scene-store.ts';
import { isSameBackdrop, writeNote } from './backdrop-notes.ts';
import { downloadScene } from './download.ts';
import {
  holdSameScene,
  newId,
  readRecord,
  recordKey,
  recordText,
  removeRecord,
  type SavedScene,
  storedText,
  UNTITLED,
  writeRecord,
} from './saved-scenes.ts';
import { writeRoute } from './stored-routes.ts';
import { noteOpenInTab } from './tab-memory.ts';

/** The record that this tab saves to, and its text when this tab last saw it. */
let slot = { id: newId(), text: null as string | null };
/** By the scene's `opened`: a scene that Undo brings back goes on in its own record. */
const slotsLeft = new Map<number, typeof slot>();

/** Scenes that storage refused, by id. They stay within reach for as long as the tab is open. */
export const useUnsaved = create<Record<string, SavedScene>>(() => ({}));

export const openRecordId = (): string => slot.id;

export function startAutosave(): void {
  useSceneStore.subscribe((state, previous) => {
    if (state.opened !== previous.opened) {
      slotsLeft.set(previous.opened, slot);
      const earlier = slotsLeft.get(state.opened);
      if (!earlier) return;
      slot = earlier;
    }
    if (!isSameWork(state, previous) && !isFollowing) saveNow();
  });
  addEventListener('storage', ({ key, newValue }) => {
    // Another tab removed the scene that is open here.
    if (newValue === null && slot.text !== null && storedText(slot.id) === null) saveNow();
    else if (key === recordKey(slot.id)) followOtherTab();
  });
  useAnswer.subscribe(({ isWorking }, previous) => previous.isWorking && !isWorking && saveRoute());
  addEventListener('pagehide', saveRoute);
  addEventListener('beforeunload', (event) => {
    if (Object.keys(useUnsaved.getState()).length > 0) event.preventDefault();
  });
}

/** A scene that has lost its route leaves the last one in place, for the legs that still hold. */
function saveRoute(): void {
  const { scene } = useSceneStore.getState();
  const route = routeOf(scene);
  if (route && slot.text !== null && slot.text === storedText(slot.id))
    writeRoute(slot.id, keepsLegs(scene) ? route : undefined);
}

/** What another tab has saved must not be saved back, over its next edit. */
let isFollowing = false;

/** Takes up another tab's edit, as one undo step. In the middle of a drag it cannot, and the two then go on apart. */
function followOtherTab(): void {
  const [own, text] = [useSceneStore.getState(), storedText(slot.id)];
  if (text === null || own.draft || own.draftFrame || slot.id in useUnsaved.getState()) return;
  const saved = readRecord(slot.id, text);
  if (!('scene' in saved)) return;
  const { scene, marks, backdrop } = saved;
  const isNews = !holdSameScene(text, slot.text) || !isSameBackdrop(backdrop, own.backdrop);
  slot = { id: slot.id, text };
  if (!isNews) return;
  isFollowing = true;
  useSceneStore.setState({ scene, marks, backdrop });
  isFollowing = false;
}

/** Later saves go to this record, and leave the one before as it is. */
export function saveInto(id = newId()): void {
  slot = { id, text: storedText(id) };
  noteOpenInTab(id);
}

/** Leaves the work as it is now among the recent scenes. Later saves go where they did. */
export function saveCopy(): void {
  const own = slot;
  saveInto();
  saveNow();
  slot = own;
  noteOpenInTab(own.id);
}

export function saveNow(): void {
  const { scene, marks, backdrop } = useSceneStore.getState();
  // If another tab has changed the record unseen, both versions are kept.
  const stored = storedText(slot.id);
  if (!holdSameScene(stored, slot.text)) {
    saveInto();
    if (stored !== null) queueMicrotask(renameAsCopy);
  }
  const { id } = slot;
  const savedAt = new Date().toISOString();
  const text = recordText({ scene, marks }, savedAt);
  try {
    // The note goes first, so that another tab finds both changed when it hears of the record.
    writeNote(id, backdrop);
    writeRecord(id, text);
    slot = { id, text };
    noteOpenInTab(id);
    forgetUnsaved(id);
    dismissMessage('storage');
  } catch (error) {
    if (!(id in useUnsaved.getState())) warnOfStorage(error);
    useUnsaved.setState({ [id]: { id, savedAt, scene, marks, backdrop } });
  }
}

function renameAsCopy(): void {
  const { scene } = useSceneStore.getState();
  const name = `${scene.name || UNTITLED} (copy)`;
  amend(() => commitScene({ ...scene, name }));
  const text = `Another tab has changed this scene, so yours goes on as “${name}”. Both are under Open.`;
  showMessage({ topic: 'copy', tone: 'warning', text });
}

const removalListeners: (() => void)[] = [];

/** For what is kept beside the records, and must go with them. */
export function onRemoval(listener: () => void): void {
  removalListeners.push(listener);
}

export function removeSaved(id: string): void {
  removeRecord(id);
  forgetUnsaved(id);
  for (const listener of removalListeners) listener();
  if (slot.id in useUnsaved.getState()) saveNow();
}

export function forgetUnsaved(id: string): void {
  const { [id]: forgotten, ...others } = useUnsaved.getState();
  if (forgotten) useUnsaved.setState(others, true);
}

function warnOfStorage(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
  const scene = (): ValidScene => useSceneStore.getState().scene;
  showMessage({
    topic: 'storage',
    outlastsEdits: true,
    tone: 'warning',
    text: isFull
      ? 'The browser’s storage is full, so this scene is not being saved. Download it, or remove some recent scenes under Open.'
      : 'The browser blocks storage, so this scene is not being saved. Download it to keep it.',
    action: { label: 'Download scene', run: () => downloadScene(scene()) },
  });
}
