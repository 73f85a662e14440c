import * as z from 'zod/mini';
import type { Dropped } from '../../formats/common/dropped.ts';
import { openRecordId } from '../keeping/autosave.ts';

// A scene has no place for a mission's holds and commands. They are kept beside its record, so that an export
// can still name them after edits and a reload.

const KEY = 'wedgeway:dropped';
const MOST_KEPT = 20;

const listSchema = z.array(
  z.object({
    record: z.string(),
    holds: z.array(z.string()),
    commands: z.array(z.string()),
    home: z.optional(z.object({ lat: z.number(), lon: z.number() })),
  }),
);

let ofThisVisit: z.infer<typeof listSchema> = [];

function list(): typeof ofThisVisit {
  try {
    return listSchema.parse(JSON.parse(localStorage.getItem(KEY) ?? ''));
  } catch {
    return [];
  }
}

export function droppedFromOpenScene(): Dropped | undefined {
  return [...ofThisVisit, ...list()].find(({ record }) => record === openRecordId());
}

/** `earlier` is what the scene had lost before this mission was added to it. */
export function noteDropped({ holds, commands, home }: Dropped, earlier?: Dropped): void {
  const entry = {
    record: openRecordId(),
    holds: [...(earlier?.holds ?? []), ...holds],
    commands: [...(earlier?.commands ?? []), ...commands],
    home: earlier?.home ?? home,
  };
  ofThisVisit = [entry, ...ofThisVisit];
  try {
    localStorage.setItem(KEY, JSON.stringify([entry, ...list()].slice(0, MOST_KEPT)));
  } catch {
    // It is still known for this visit.
  }
}
