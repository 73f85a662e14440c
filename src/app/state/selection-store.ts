import { create } from 'zustand';
import { followWaypoints, followZones } from './follow.ts';
import { useSceneStore } from './scene-store.ts';
import { type Corner, ringsOf, type ZoneId, zoneOf } from './zone-id.ts';

/** Waypoints and zones, or else a leg. */
interface SelectionState {
  /** Indices into the scene's list. */
  waypoints: readonly number[];
  /** False for a waypoint that is selected only because it was just added, so the next click adds another. */
  isDeliberate: boolean;
  /** The leg being inspected, by the waypoint that it leaves. */
  legFrom: number | null;
  zones: readonly ZoneId[];
  /** The zone, if one is all that is selected. */
  zone: ZoneId | null;
  /** The corner of that zone that the keys move or delete. */
  corner: Corner | null;
}

const NOTHING: SelectionState = {
  waypoints: [],
  isDeliberate: false,
  legFrom: null,
  zones: [],
  zone: null,
  corner: null,
};

export const useSelection = create(() => NOTHING);

export const selectedWaypoints = (): readonly number[] => useSelection.getState().waypoints;

export const selectedZones = (): readonly ZoneId[] => useSelection.getState().zones;

export function select(waypoints: readonly number[], zones: readonly ZoneId[], isDeliberate = true): void {
  useSelection.setState({
    ...NOTHING,
    waypoints,
    isDeliberate: isDeliberate && waypoints.length > 0,
    // The same empty list each time spares the ground a painting.
    zones: zones.length > 0 ? zones : NOTHING.zones,
    zone: zones.length === 1 && waypoints.length === 0 ? zones[0] : null,
  });
}

export function selectWaypoints(waypoints: readonly number[], isDeliberate = true): void {
  select(waypoints, [], isDeliberate);
}

const toggled = <Item>(list: readonly Item[], item: Item): Item[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];

export function toggleWaypoint(index: number): void {
  select(toggled(selectedWaypoints(), index), selectedZones());
}

export function toggleZone(id: ZoneId): void {
  const { waypoints, isDeliberate, zones } = useSelection.getState();
  select(isDeliberate ? waypoints : [], toggled(zones, id));
}

export function selectLeg(legFrom: number | null): void {
  useSelection.setState(legFrom === null ? { legFrom } : { ...NOTHING, legFrom });
}

export function selectZone(zone: ZoneId, corner: Corner | null = null): void {
  const zones = useSelection.getState().zone === zone ? selectedZones() : [zone];
  useSelection.setState({ ...NOTHING, zones, zone, corner });
}

export function deselect(): void {
  useSelection.setState(NOTHING);
}

// The selection is by index, so it follows its things when an edit or an undo moves them in their list.
useSceneStore.subscribe((state, previous) => {
  if (state.opened !== previous.opened) return deselect();
  const [before, after] = [previous, state].map(({ scene, draft }) => draft ?? scene);
  if (before === after) return;
  const { waypoints, isDeliberate, legFrom, zones, zone, corner } = useSelection.getState();
  const follow = followWaypoints(before.waypoints, after.waypoints);
  const followed = {
    waypoints: waypoints.flatMap(follow),
    zones: zones.length > 0 ? zones.flatMap(followZones(before, after)) : zones,
  };
  const hasLostCorner = zone !== null && corner && !ringsOf(zoneOf(after, zone))[corner.ring]?.[corner.index];
  if (
    followed.waypoints.join() !== waypoints.join() ||
    followed.zones.join() !== zones.join() ||
    hasLostCorner
  )
    select(followed.waypoints, followed.zones, isDeliberate);
  if (legFrom !== null) selectLeg(follow(legFrom)[0] ?? null);
});
