import { type Move, movedRing, movedZone } from '../../zones/moved.ts';
import type { Site } from '../../zones/zone.ts';

export type Outlines = Pick<Site, 'obstacles' | 'boundary'>;

/** The zones and the boundary in another frame. */
export function movedSite({ obstacles, boundary }: Outlines, move: Move): Outlines {
  return {
    ...(boundary && { boundary: movedRing(boundary, move) }),
    ...(obstacles && { obstacles: obstacles.map((zone) => movedZone(zone, move)) }),
  };
}
