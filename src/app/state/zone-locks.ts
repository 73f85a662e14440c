import { commitBeside, useSceneStore } from './scene-store.ts';
import type { ZoneId } from './zone-id.ts';

export const isLocked = (id: ZoneId): boolean => useSceneStore.getState().marks.locked.has(id);

/** Locks them all, unless they all are. */
export function toggleLocked(ids: readonly ZoneId[]): void {
  const { marks } = useSceneStore.getState();
  const locked = new Set(marks.locked);
  const unlocks = ids.every(isLocked);
  for (const id of ids) {
    if (unlocks) locked.delete(id);
    else locked.add(id);
  }
  commitBeside({ marks: { ...marks, locked } });
}
