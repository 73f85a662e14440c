import { create } from 'zustand';
import { followIndices, followZones } from './follow.ts';
import { useSceneStore } from './scene-store.ts';
import { type Corner, ringsOf, type ZoneId, zoneOf } from './zone-id.ts';

export type { ZoneId };

/** Waypoints, a leg or a zone: one kind at a time. */
interface SelectionState {
  /** Indices into the scene's list. */
  waypoints: readonly number[];
  /** False for a waypoint that is selected only because it was just added, so the next click adds another. */
  isDeliberate: boolean;
  /** The leg being inspected, by the waypoint that it leaves. */
  legFrom: number | null;
  zone: ZoneId | null;
  /** The corner of that zone that the keys move or delete. */
  corner: Corner | null;
}

const NOTHING: SelectionState = {
  waypoints: [],
  isDeliberate: false,
  legFrom: null,
  zone: null,
  corner: null,
};

export const useSelection = create(() => NOTHING);

export const selectedWaypoints = (): readonly number[] => useSelection.getState().waypoints;

export function selectWaypoints(waypoints: readonly number[], isDeliberate = true): void {
  useSelection.setState({ ...NOTHING, waypoints, isDeliberate: isDeliberate && waypoints.length > 0 });
}

export function toggleWaypoint(index: number): void {
  const selected = selectedWaypoints();
  selectWaypoints(
    selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index],
  );
}

export function selectLeg(legFrom: number | null): void {
  useSelection.setState(legFrom === null ? { legFrom } : { ...NOTHING, legFrom });
}

export function selectZone(zone: ZoneId | null, corner: Corner | null = null): void {
  useSelection.setState(zone === null ? { zone, corner: null } : { ...NOTHING, zone, corner });
}

export function deselect(): void {
  useSelection.setState(NOTHING);
}

// The selection is by index, so it follows its things when an edit or an undo moves them in their list.
useSceneStore.subscribe((state, previous) => {
  if (state.opened !== previous.opened) return deselect();
  const [before, after] = [previous, state].map(({ scene, draft }) => draft ?? scene);
  const { waypoints, isDeliberate, legFrom, zone, corner } = useSelection.getState();
  if (zone !== null) {
    const [followed = null] = followZones(before, after)(zone);
    const hasCorner =
      followed !== null && corner && ringsOf(zoneOf(after, followed))[corner.ring]?.[corner.index];
    if (followed !== zone || (corner && !hasCorner)) selectZone(followed);
  } else if (before.waypoints !== after.waypoints) {
    const follow = followIndices(before.waypoints, after.waypoints);
    const followed = waypoints.flatMap(follow);
    if (followed.join() !== waypoints.join()) selectWaypoints(followed, isDeliberate);
    if (legFrom !== null) selectLeg(follow(legFrom)[0] ?? null);
  }
});
