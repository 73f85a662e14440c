import { QUARTER_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { GeodesicPath } from '../../../../zones/geodesic.ts';
import { normalAt } from '../../../../zones/rim.ts';
import { driven } from '../links/pieces.ts';

/** In reaches of the body, before and after a door. */
const PLACES = [0, 1, -1, 2, -2];

/** Poses squarely through the middle of each gap that a way passes, where a zone lies opposite a bend within reach. */
export function posesThroughDoors(space: FreeSpace, { bends }: GeodesicPath, reach: number): Pose[] {
  const doors: Pose[] = [];
  for (const { rim, heading, turn } of bends) {
    // Half way across a gap, the nearest zone changes from the near side's to the far side's.
    const normal = normalAt(rim, heading + (rim.side * turn) / 2);
    const across = rim.radius + reach / 2;
    const far = space.nearest(rim.x + across * Math.cos(normal), rim.y + across * Math.sin(normal), reach);
    if (!far || far.awayX * Math.cos(normal) + far.awayY * Math.sin(normal) >= 0) continue;
    const [dx, dy] = [far.x - rim.x, far.y - rim.y];
    const share = 0.5 + (rim.radius - far.keep) / Math.hypot(dx, dy) / 2;
    const [x, y] = [rim.x + share * dx, rim.y + share * dy];
    if (doors.every((door) => Math.hypot(door.x - x, door.y - y) > reach / 2))
      doors.push({ x, y, theta: Math.atan2(dy, dx) + rim.side * QUARTER_TURN });
  }
  return doors.flatMap((door) => PLACES.map((place) => driven(door, 0, place * reach)));
}
