import { create } from 'zustand';
import { followZones } from './follow.ts';
import { useSceneStore } from './scene-store.ts';
import type { ZoneId } from './zone-id.ts';

/** How zones are handled in this visit. A hidden zone still shapes the route. */
interface ZoneFlags {
  hidden: ReadonlySet<ZoneId>;
  /** These cannot be picked on the canvas. */
  locked: ReadonlySet<ZoneId>;
}

const NONE: ZoneFlags = { hidden: new Set(), locked: new Set() };

export const useZoneFlags = create(() => NONE);

export const isHidden = (id: ZoneId): boolean => useZoneFlags.getState().hidden.has(id);
export const isLocked = (id: ZoneId): boolean => useZoneFlags.getState().locked.has(id);

function toggle(flag: keyof ZoneFlags, id: ZoneId): void {
  const ids = new Set(useZoneFlags.getState()[flag]);
  if (!ids.delete(id)) ids.add(id);
  useZoneFlags.setState({ [flag]: ids });
}

export const toggleHidden = (id: ZoneId): void => toggle('hidden', id);
export const toggleLocked = (id: ZoneId): void => toggle('locked', id);

useSceneStore.subscribe(({ scene, opened }, previous) => {
  const { hidden, locked } = useZoneFlags.getState();
  if (scene === previous.scene || hidden.size + locked.size === 0) return;
  const follow = opened === previous.opened ? followZones(previous.scene, scene) : () => [];
  const followed = (ids: ReadonlySet<ZoneId>): Set<ZoneId> => new Set([...ids].flatMap(follow));
  useZoneFlags.setState({ hidden: followed(hidden), locked: followed(locked) });
});
