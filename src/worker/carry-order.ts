import { distanceBetween } from '../drawing/view.ts';
import type { ValidScene } from '../scene/scene.ts';

/** An order for `next` that stays as close as it can to the order that was found for `previous`. */
export function carryOrder(
  previous: ValidScene,
  previousOrder: readonly number[],
  next: ValidScene,
): number[] {
  const { waypoints } = next;
  if (waypoints.length === 0) return [];
  const indexOf = new Map(waypoints.map((waypoint, index) => [waypoint, index]));
  const isSameList = previous.waypoints.length === waypoints.length;
  // Edits keep the objects of the waypoints that they leave alone; an edited one keeps its index.
  const carried = previousOrder.flatMap(
    (index) => indexOf.get(previous.waypoints[index]) ?? (isSameList ? index : []),
  );

  const end = next.endAtLast && !next.closed ? [waypoints.length - 1] : [];
  const kept = new Set([0, ...carried.filter((index) => !end.includes(index)), ...end]);
  const order = [...kept];
  const span = (a: number, b: number): number => distanceBetween(waypoints[a], waypoints[b]);
  for (const index of waypoints.keys()) {
    if (kept.has(index)) continue;
    const detours = order.slice(0, order.length - end.length).map((before, place) => {
      const after = order[place + 1] ?? (next.closed ? 0 : undefined);
      return span(before, index) + (after === undefined ? 0 : span(index, after) - span(before, after));
    });
    order.splice(detours.indexOf(Math.min(...detours)) + 1, 0, index);
  }
  return order;
}
