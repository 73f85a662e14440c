import type { Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import type { GeodesicPath } from '../../../zones/geodesic.ts';
import { normalAt } from '../../../zones/rim.ts';
import { poseOnRim } from './roadmap/rim-poses.ts';

/** A zone opposite a bend is felt for so many turning radii out, every so many radians. */
const FEELER = 0.02;
const SPACING = 0.2;
/** In turning radii: a gap with less room fits exactly. */
const EXACT = 1e-6;

/** Where a way bends into or out of a gap that fits the disk exactly, the one pose that passes. No random one would. */
export function posesInExactGaps(space: FreeSpace, { bends }: GeodesicPath): Pose[] {
  return bends.flatMap(({ rim, heading, turn }) => {
    const out = (distance: number, angle: number): [number, number] => [
      rim.x + (rim.radius + distance) * Math.cos(angle),
      rim.y + (rim.radius + distance) * Math.sin(angle),
    ];
    const parts = Math.max(1, Math.ceil(turn / SPACING));
    for (let part = 0; part <= parts; part++) {
      const theta = heading + (rim.side * turn * part) / parts;
      const far = space.nearest(...out(FEELER, normalAt(rim, theta)), 0);
      if (!far) continue;
      const across = far.isRound
        ? Math.atan2(far.y - rim.y, far.x - rim.x)
        : Math.atan2(-far.awayY, -far.awayX);
      const pinch = space.nearest(...out(EXACT, across), 0);
      if (pinch && pinch.room > -2 * EXACT) return [poseOnRim(pinch, theta)];
    }
    return [];
  });
}
