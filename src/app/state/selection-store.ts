import { create } from 'zustand';
import type { Waypoint } from '../../scene/scene.ts';
import { useSceneStore } from './scene-store.ts';

interface SelectionState {
  /** Indices into the scene's list. */
  waypoints: readonly number[];
  /** False for a waypoint that is selected only because it was just added, so the next click adds another. */
  isDeliberate: boolean;
  /** The leg being inspected, by the waypoint that it leaves. */
  legFrom: number | null;
}

const NOTHING: SelectionState = { waypoints: [], isDeliberate: false, legFrom: null };

export const useSelection = create(() => NOTHING);

export const selectedWaypoints = (): readonly number[] => useSelection.getState().waypoints;

export function selectWaypoints(waypoints: readonly number[], isDeliberate = true): void {
  useSelection.setState({ waypoints, isDeliberate: isDeliberate && waypoints.length > 0 });
}

export function toggleWaypoint(index: number): void {
  const selected = selectedWaypoints();
  selectWaypoints(
    selected.includes(index) ? selected.filter((other) => other !== index) : [...selected, index],
  );
}

export function selectLeg(legFrom: number | null): void {
  useSelection.setState({ legFrom });
}

export function deselect(): void {
  useSelection.setState(NOTHING);
}

// The selection is by index, so it follows its waypoints when an edit or an undo moves them in the list.
useSceneStore.subscribe((state, previous) => {
  if (state.opened !== previous.opened) return deselect();
  const [before, after] = [previous, state].map(({ scene, draft }) => (draft ?? scene).waypoints);
  if (before === after) return;
  const indexOf = new Map<Waypoint, number>();
  after.forEach((waypoint, index) => {
    if (waypoint !== before[index]) indexOf.set(waypoint, index);
  });
  const follow = (index: number): number[] => {
    const moved = after[index] === before[index] ? index : indexOf.get(before[index]);
    return moved !== undefined ? [moved] : before.length === after.length ? [index] : [];
  };
  const { waypoints, isDeliberate, legFrom } = useSelection.getState();
  const followed = waypoints.flatMap(follow);
  if (followed.join() !== waypoints.join()) selectWaypoints(followed, isDeliberate);
  if (legFrom !== null) selectLeg(follow(legFrom)[0] ?? null);
});
