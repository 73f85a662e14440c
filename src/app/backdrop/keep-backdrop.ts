import type { Origin, ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { onRemoval, openRecordId, saveNow, useUnsaved } from '../keeping/autosave.ts';
import { storedText } from '../keeping/saved-scenes.ts';
import { type Backdrop, type Picture, useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { useSceneStore } from '../state/scene-store.ts';
import { useViewStore } from '../state/view-store.ts';
import { fitView } from '../view/fit.ts';
import { scaledAbout } from './pictures/frame.ts';
import { imagesOfVisit } from './pictures/picture-image.ts';
import { writeImage } from './pictures/stored-images.ts';
import { clearAway, readNote, writeNote } from './stored-backdrops.ts';

// The backdrop belongs to the open scene's record. From the moment that this file loads, it follows that.

/** About a kilometre. */
const SAME_SITE_DEG = 0.01;

/** The record whose backdrop is on screen, and its scene when last seen. */
let followed = { record: openRecordId(), ...useSceneStore.getState() };
/** What Clear took away, for Undo to bring back. */
let cleared: { scene: ValidScene; backdrop: Backdrop } | undefined;
/** By record: the backdrops that storage refused. */
const unsaved = new Map<string, Backdrop>();

/** Storage has refused the backdrop, and has not taken one since. */
let isWanting = false;

export const isEmpty = (scene: ValidScene): boolean => scene.waypoints.length === 0 && !hasZones(scene);

export function changeBackdrop(change: Backdrop): void {
  follow();
  const earlier = useBackdrop.getState().picture;
  useBackdrop.setState(change);
  // A note needs a record, which the first screen has only once it is edited.
  if (storedText(followed.record) === null) saveNow();
  void save(earlier);
}

export function changePicture(change: Partial<Picture>): void {
  const { picture } = useBackdrop.getState();
  if (picture) changeBackdrop({ picture: { ...picture, ...change } });
}

async function save(earlier: Picture | undefined): Promise<void> {
  const [{ record }, backdrop] = [followed, useBackdrop.getState()];
  const { picture, tiles } = backdrop;
  const hadFailed = unsaved.delete(record);
  try {
    writeNote(record, backdrop);
  } catch (error) {
    if (!hadFailed && (picture || tiles)) warnOfStorage(error);
    unsaved.set(record, backdrop);
    return;
  }
  if (picture?.id === earlier?.id && !hadFailed) return;
  // The image that it replaces goes first, to make room.
  await tidy();
  const image = picture && imagesOfVisit.get(picture.id);
  if (image) await writeImage(picture.id, image).then(noteStored, warnOfStorage);
}

function noteStored(): void {
  isWanting = false;
  dismissMessage('backdrop-storage');
}

function warnOfStorage(error: unknown): void {
  isWanting = true;
  const text =
    error instanceof DOMException && error.name === 'QuotaExceededError'
      ? 'The browser’s storage is full, so the backdrop lasts only until this tab is closed. Remove some recent scenes under Open.'
      : 'The browser blocks storage, so the backdrop lasts only until this tab is closed.';
  showMessage({ topic: 'backdrop-storage', tone: 'warning', text });
}

function tidy(): Promise<void> {
  const isKept = (record: string): boolean => storedText(record) !== null || record in useUnsaved.getState();
  // What cannot be cleared away now goes the next time.
  return clearAway(isKept).catch(() => {});
}

function show(backdrop: Backdrop): void {
  useBackdropTask.setState({ task: undefined });
  useBackdrop.setState(backdrop, true);
  if (backdrop.picture && useViewStore.getState().isFitted) fitView();
}

function follow(): void {
  const before = followed;
  followed = { record: openRecordId(), ...useSceneStore.getState() };
  const { record, scene, opened } = followed;
  const backdrop = useBackdrop.getState();
  if (opened !== before.opened) {
    cleared = undefined;
    show(unsaved.get(record) ?? readNote(record));
  } else if (record !== before.record && isEmpty(scene) && !scene.name) {
    cleared = { scene: before.scene, backdrop };
    show({});
  } else if (record !== before.record) {
    // It goes on as a copy, since another tab has changed it.
    void save(undefined);
  } else if (scene === cleared?.scene && scene !== before.scene) {
    show(cleared.backdrop);
    void save(undefined);
  } else {
    followEdit(before.scene, scene);
  }
}

function followEdit(before: ValidScene, scene: ValidScene): void {
  const { picture, tiles } = useBackdrop.getState();
  // Tiles were allowed for one site, and a file that is added can move the scene to another.
  if (tiles && !isSameSite(before.origin, scene.origin)) changeBackdrop({ tiles: undefined });
  // Putting a scene on the Earth converts its lengths to metres.
  if (picture && !scene.origin !== !before.origin && scene.unit !== before.unit) {
    const factor = scene.turningRadius / before.turningRadius;
    changePicture({ frame: scaledAbout(picture.frame, { x: 0, y: 0 }, factor) });
  }
}

function isSameSite(a: Origin | undefined, b: Origin | undefined): boolean {
  return a && b ? Math.hypot(a.lat - b.lat, a.lon - b.lon) < SAME_SITE_DEG : a === b;
}

show(readNote(followed.record));
void tidy();
// Besides clearing the removed scene's picture away, this may find room for one that had none.
onRemoval(() => tidy().then(() => (isWanting ? save(undefined) : undefined)));
// A scene is given its record just after it is opened.
useSceneStore.subscribe(({ scene }, previous) => scene !== previous.scene && queueMicrotask(follow));
