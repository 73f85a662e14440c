import * as z from 'zod/mini';
import { openRecordId } from '../../keeping/autosave.ts';

// A scene has no place for some of what its file held. That is kept beside its record, so that an export still
// knows it after edits and a reload.

const MOST_KEPT = 20;

function besideOpenRecord<Value>(key: string, value: z.ZodMiniType<Value>) {
  const listSchema = z.array(z.tuple([z.string(), value]));
  const ofThisVisit = new Map<string, Value>();
  function stored(): Map<string, Value> {
    try {
      return new Map(listSchema.parse(JSON.parse(localStorage.getItem(key) ?? '')));
    } catch {
      return new Map();
    }
  }
  return {
    /** An empty text is none. */
    get: (): Value | undefined =>
      (ofThisVisit.get(openRecordId()) ?? stored().get(openRecordId())) || undefined,
    set(value: Value): void {
      ofThisVisit.set(openRecordId(), value);
      try {
        localStorage.setItem(key, JSON.stringify([...stored().set(openRecordId(), value)].slice(-MOST_KEPT)));
      } catch {
        // It is still known for this visit.
      }
    },
  };
}

/** The national grid that it is shown and exported in: at first, that which its points came in. */
export const gridOfOpenScene = besideOpenRecord('wedgeway:grids', z.string());

/** The radius and the clearance that "Plan with margins" has set. */
export const marginsOfOpenScene = besideOpenRecord(
  'wedgeway:margins',
  z.object({ turningRadius: z.number(), clearance: z.optional(z.number()) }),
);

/** It came from a plan whose geofence was switched off. */
export const fenceLeftOutOfOpenScene = besideOpenRecord('wedgeway:fences', z.boolean());
