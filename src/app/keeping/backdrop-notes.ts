import * as z from 'zod/mini';
import type { Backdrop } from '../state/backdrop-store.ts';
import { tileSourceSchema } from '../state/tile-source.ts';

// A short note beside each scene's record says what its backdrop is. The images are too large for
// localStorage, and lie in IndexedDB, where a scene and its copy can share one.

/** A note has its record's id. */
export const BACKDROP_PREFIX = 'wedgeway:backdrop:';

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

/** The schema puts the keys in one order. */
export function isSameBackdrop(a: Backdrop, b: Backdrop): boolean {
  const [first, second] = [a, b].map((each) =>
    JSON.stringify(noteSchema.safeParse({ version: 1, ...each }).data),
  );
  return first === second;
}
