import { isJump } from '../../scene/commands.ts';
import type { Waypoint } from '../../scene/scene.ts';
import type { Site } from '../../zones/zone.ts';
import type { ZoneId } from './zone-id.ts';

/**
 * Tells where an item of a list is after an edit, or nothing if it is gone. Edits keep the objects that they
 * leave alone, and an edited one keeps its index.
 */
function followIndices<Item>(before: readonly Item[], after: readonly Item[]): (index: number) => number[] {
  const indexOf = new Map<Item, number>();
  after.forEach((item, index) => {
    if (item !== before[index]) indexOf.set(item, index);
  });
  return (index) => {
    const moved = after[index] === before[index] ? index : indexOf.get(before[index]);
    return moved !== undefined ? [moved] : before.length === after.length ? [index] : [];
  };
}

/** A file's zones are added at the end of the list, which is then made anew. */
/** A waypoint whose jump was renumbered is a new object, so one with a jump is known by its place. */
export function followWaypoints(
  before: readonly Waypoint[],
  after: readonly Waypoint[],
): (index: number) => number[] {
  const keyOf = (waypoint: Waypoint): Waypoint | string =>
    waypoint.commands?.some(isJump) ? `${waypoint.x} ${waypoint.y}` : waypoint;
  return followIndices(before.map(keyOf), after.map(keyOf));
}

export function followZones(before: Site, after: Site): (id: ZoneId) => ZoneId[] {
  const [earlier, later] = [before.obstacles ?? [], after.obstacles ?? []];
  const follow = followIndices(earlier, later);
  return (id) => {
    if (id === 'boundary') return after.boundary ? [id] : [];
    const followed = follow(id);
    return followed.length === 0 && later.length > earlier.length ? [id] : followed;
  };
}
