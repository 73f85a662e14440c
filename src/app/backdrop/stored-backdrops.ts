import * as z from 'zod/mini';
import { BACKDROP_PREFIX, storedIds } from '../keeping/saved-scenes.ts';
import type { Backdrop } from '../state/backdrop-store.ts';
import { imageIds, removeImages } from './pictures/stored-images.ts';
import { tileSourceSchema } from './tiles/tile-source.ts';

// A short note beside each scene's record says what its backdrop is. The images are too large for
// localStorage, and lie in IndexedDB, where a scene and its copy can share one.

const point = z.object({ x: z.number(), y: z.number() });
const noteSchema = z.object({
  version: z.literal(1),
  picture: z.optional(
    z.object({
      id: z.string(),
      name: z.string(),
      width: z.number(),
      height: z.number(),
      frame: z.object({ corner: point, across: point, down: point }),
      isMap: z.boolean(),
      freePart: z.optional(z.array(point)),
      opacity: z.number(),
    }),
  ),
  tiles: z.optional(z.extend(tileSourceSchema, { opacity: z.number() })),
});

export function readNote(record: string): Backdrop {
  try {
    const { picture, tiles } = noteSchema.parse(
      JSON.parse(localStorage.getItem(BACKDROP_PREFIX + record) ?? ''),
    );
    return { picture, tiles };
  } catch {
    return {};
  }
}

/** Throws if storage is full or blocked. */
export function writeNote(record: string, { picture, tiles }: Backdrop): void {
  const key = BACKDROP_PREFIX + record;
  if (picture || tiles) localStorage.setItem(key, JSON.stringify({ version: 1, picture, tiles }));
  else localStorage.removeItem(key);
}

/** Removes the notes of records that are gone, and then the images that no note names. */
export async function clearAway(isKept: (record: string) => boolean): Promise<void> {
  for (const record of storedIds(BACKDROP_PREFIX)) if (!isKept(record)) writeNote(record, {});
  const ids = await imageIds();
  // By their text, so that the note of a later version keeps its image too.
  const notes = storedIds(BACKDROP_PREFIX).map((record) => localStorage.getItem(BACKDROP_PREFIX + record));
  await removeImages(ids.filter((id) => !notes.some((note) => note?.includes(id))));
}
