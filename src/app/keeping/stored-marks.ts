import * as z from 'zod/mini';
import type { ValidScene } from '../../scene/scene.ts';
import { type ZoneId, zoneOf } from '../state/zone-id.ts';
import { guessMarks, type ZoneMarks } from '../state/zone-marks.ts';

// A record holds its zones' marks under a key that earlier releases pass over.

const ids = z.array(z.union([z.int(), z.literal('boundary')]));
const marksSchema = z.object({ locked: ids, walls: ids, mapName: z.optional(z.string()) });

const isEmpty = ({ locked, walls }: ZoneMarks): boolean => locked.size + walls.size === 0;

/** Nothing, where there are no marks and none would be guessed. */
export function marksToStore(marks: ZoneMarks, scene: ValidScene): z.infer<typeof marksSchema> | undefined {
  if (isEmpty(marks) && isEmpty(guessMarks(scene))) return undefined;
  return { locked: [...marks.locked], walls: [...marks.walls], mapName: marks.mapName };
}

/** Marks that cannot be read are no reason to set the scene aside. */
export function storedMarks(stored: unknown, scene: ValidScene): ZoneMarks {
  const { data } = marksSchema.safeParse(stored);
  if (!data) return guessMarks(scene);
  const known = (list: ZoneId[]): Set<ZoneId> => new Set(list.filter((id) => zoneOf(scene, id)));
  return { locked: known(data.locked), walls: known(data.walls), mapName: data.mapName };
}
