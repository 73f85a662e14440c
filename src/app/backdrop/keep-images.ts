import { onRemoval, openRecordId, useUnsaved } from '../keeping/autosave.ts';
import { BACKDROP_PREFIX } from '../keeping/backdrop-notes.ts';
import { storedIds, storedText } from '../keeping/saved-scenes.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { imagesOfVisit } from './pictures/picture-image.ts';
import { imageIds, removeImages, writeImage } from './pictures/stored-images.ts';

// From the moment that this file loads, storage holds the images that the records' notes name, and no others.

const openPictureId = (): string | undefined => useSceneStore.getState().backdrop.picture?.id;

async function clearAway(): Promise<void> {
  const ids = await imageIds();
  const isKept = (record: string): boolean =>
    storedText(record) !== null || record === openRecordId() || record in useUnsaved.getState();
  // By their text, so that the note of a later version keeps its image too.
  const notes = storedIds(BACKDROP_PREFIX)
    .filter(isKept)
    .map((record) => localStorage.getItem(BACKDROP_PREFIX + record));
  const isNamed = (id: string): boolean => id === openPictureId() || notes.some((note) => note?.includes(id));
  await removeImages(ids.filter((id) => !isNamed(id)));
}

async function storeImages(): Promise<void> {
  const id = openPictureId() ?? '';
  const image = imagesOfVisit.get(id);
  const write = async (): Promise<void> => {
    if (image && !(await imageIds()).includes(id)) await writeImage(id, image);
    if (image) dismissMessage('backdrop-storage');
  };
  // At once, since the tab may close. If there was no room, the image that it replaces makes some.
  const isStored = await write().then(
    () => true,
    () => false,
  );
  // What cannot be cleared away now goes the next time.
  await clearAway().catch(() => {});
  if (!isStored) await write().catch(warnOfStorage);
}

function warnOfStorage(error: unknown): void {
  const text =
    error instanceof DOMException && error.name === 'QuotaExceededError'
      ? 'The browser’s storage is full, so the backdrop lasts only until this tab is closed. Remove some recent scenes under Open.'
      : 'The browser blocks storage, so the backdrop lasts only until this tab is closed.';
  showMessage({ topic: 'backdrop-storage', tone: 'warning', text, outlastsEdits: true });
}

void storeImages();
// Besides clearing the removed scene's picture away, this may find room for one that had none.
onRemoval(storeImages);
useSceneStore.subscribe(({ backdrop }, previous) => {
  if (backdrop.picture?.id !== previous.backdrop.picture?.id) void storeImages();
});
