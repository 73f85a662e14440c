import * as z from 'zod/mini';
import type { ValidScene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';

/** Each scene has a key of its own, so two tabs never write over a list that they share. */
const PREFIX = 'wedgeway:scene:';
/** Beside a record, under the same id, a note may say what lies behind its scene. */
export const BACKDROP_PREFIX = 'wedgeway:backdrop:';

export const UNTITLED = 'Untitled scene';

const recordSchema = z.object({ version: z.literal([1, 2]), savedAt: z.iso.datetime(), scene: z.unknown() });

export interface SavedScene {
  id: string;
  savedAt: string;
  scene: ValidScene;
}

/** Damaged, or from a later version. It stays where it is until the user removes it. */
export interface UnreadableRecord {
  id: string;
  text: string;
}

/** A record has its scene's version, so an older app sets aside what it could not hold. */
export const recordText = (scene: ValidScene, savedAt: string): string =>
  JSON.stringify({ version: scene.version, savedAt, scene });

/** Whether two records' texts differ at most in when they were saved. */
export function holdSameScene(a: string | null, b: string | null): boolean {
  const timeless = (text: string | null) => text?.replace(/"savedAt":"[^"]*"/, '');
  return a === b || timeless(a) === timeless(b);
}

function readRecord(id: string, text: string): SavedScene | UnreadableRecord {
  try {
    const { savedAt, scene } = recordSchema.parse(JSON.parse(text));
    return { id, savedAt, scene: validateScene(scene) };
  } catch {
    return { id, text };
  }
}

/** Newest first. Storage that is blocked holds nothing. */
export function listRecords(): { saved: SavedScene[]; unreadable: UnreadableRecord[] } {
  const records = storedIds().map((id) => readRecord(id, storedText(id) ?? ''));
  return {
    saved: records.filter((record) => 'scene' in record).sort(newestFirst),
    unreadable: records.filter((record) => 'text' in record),
  };
}

export const newestFirst = (a: SavedScene, b: SavedScene): number => b.savedAt.localeCompare(a.savedAt);

/** The ids of the records, or of what is kept beside them under another prefix. */
export function storedIds(prefix = PREFIX): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) =>
      key.startsWith(prefix) ? [key.slice(prefix.length)] : [],
    );
  } catch {
    return [];
  }
}

export function storedText(id: string): string | null {
  try {
    return localStorage.getItem(PREFIX + id);
  } catch {
    return null;
  }
}

/** Throws if storage is full or blocked. */
export function writeRecord(id: string, text: string): void {
  localStorage.setItem(PREFIX + id, text);
}

export function removeRecord(id: string): void {
  if (storedText(id) !== null) localStorage.removeItem(PREFIX + id);
}

export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
