import * as z from 'zod/mini';
import { SCENE_VERSIONS, type Scene } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import { attachRoute } from '../solving/route-of.ts';
import type { Work } from '../state/scene-store.ts';
import { readNote, writeNote } from './backdrop-notes.ts';
import { marksToStore, storedMarks } from './stored-marks.ts';
import { ROUTE_PREFIX, readRoute, writeRoute } from './stored-routes.ts';

/** Each scene has a key of its own, so two tabs never write over a list that they share. */
const PREFIX = 'wedgeway:scene:';

export const recordKey = (id: string): string => PREFIX + id;

export const UNTITLED = 'Untitled scene';

const recordSchema = z.object({
  version: z.literal(SCENE_VERSIONS),
  savedAt: z.iso.datetime(),
  scene: z.unknown(),
  zones: z.optional(z.unknown()),
});

export interface SavedScene extends Work {
  id: string;
  savedAt: string;
}

/** Damaged, or from a later version. It stays where it is until the user removes it. */
export interface UnreadableRecord {
  id: string;
  text: string;
}

/** A record has its scene's version, so an older app sets aside what it could not hold. */
export const recordText = ({ scene, marks }: Omit<Work, 'backdrop'>, savedAt: string): string =>
  JSON.stringify({ version: scene.version, savedAt, scene, zones: marksToStore(marks, scene) });

/** Whether two records' texts differ at most in when they were saved. */
export function holdSameScene(a: string | null, b: string | null): boolean {
  const timeless = (text: string | null) => text?.replace(/"savedAt":"[^"]*"/, '');
  return a === b || timeless(a) === timeless(b);
}

export function readRecord(id: string, text: string): SavedScene | UnreadableRecord {
  try {
    const { savedAt, zones, ...record } = recordSchema.parse(JSON.parse(text));
    const scene = validateScene(record.scene);
    attachRoute(scene, readRoute(id, scene));
    return { id, savedAt, scene, marks: storedMarks(zones, scene), backdrop: readNote(id) };
  } catch {
    return { id, text };
  }
}

/** Newest first. Storage that is blocked holds nothing. */
export function listRecords(ids = storedIds()): { saved: SavedScene[]; unreadable: UnreadableRecord[] } {
  const records = ids.map((id) => readRecord(id, storedText(id) ?? ''));
  return {
    saved: records.filter((record) => 'scene' in record).sort(newestFirst),
    unreadable: records.filter((record) => 'text' in record),
  };
}

/** Of the records with as many waypoints and zones as this scene. Counting is far quicker than reading each in full. */
export function idsLike({ waypoints, obstacles }: Scene): string[] {
  return storedIds().filter((id) => {
    try {
      const { scene }: { scene: Scene } = JSON.parse(storedText(id) ?? '');
      return scene.waypoints.length === waypoints.length && scene.obstacles?.length === obstacles?.length;
    } catch {
      return false;
    }
  });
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
    return localStorage.getItem(recordKey(id));
  } catch {
    return null;
  }
}

/** Throws if storage is full or blocked. */
export function writeRecord(id: string, text: string): void {
  try {
    localStorage.setItem(recordKey(id), text);
  } catch {
    // Routes can be found again, so they make room.
    for (const other of storedIds(ROUTE_PREFIX)) writeRoute(other);
    localStorage.setItem(recordKey(id), text);
  }
}

export function removeRecord(id: string): void {
  if (storedText(id) === null) return;
  localStorage.removeItem(recordKey(id));
  writeNote(id, {});
  writeRoute(id);
}

export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
