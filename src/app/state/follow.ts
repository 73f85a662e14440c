import type { Site } from '../../zones/zone.ts';
import type { ZoneId } from './zone-id.ts';

/**
 * Tells where an item of a list is after an edit, or nothing if it is gone. Edits keep the objects that they
 * leave alone, and an edited one keeps its index.
 */
export function followIndices<Item>(
  before: readonly Item[],
  after: readonly Item[],
): (index: number) => number[] {
  const indexOf = new Map<Item, number>();
  after.forEach((item, index) => {
    if (item !== before[index]) indexOf.set(item, index);
  });
  return (index) => {
    const moved = after[index] === before[index] ? index : indexOf.get(before[index]);
    return moved !== undefined ? [moved] : before.length === after.length ? [index] : [];
  };
}

export function followZones(before: Site, after: Site): (id: ZoneId) => ZoneId[] {
  const follow = followIndices(before.obstacles ?? [], after.obstacles ?? []);
  return (id) => (id !== 'boundary' ? follow(id) : after.boundary ? [id] : []);
}
