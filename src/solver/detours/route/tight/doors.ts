import { QUARTER_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Bend, GeodesicPath } from '../../../../zones/geodesic.ts';
import type { Nearest } from '../../../../zones/point-queries.ts';
import { normalAt } from '../../../../zones/rim.ts';
import { driven } from '../links/pieces.ts';

/** In reaches of the body: the places before and after a door, and how far beyond a bend's rim its far side is sought. */
const PLACES = [0, 1, -1, 2, -2];
const PROBES = [0.05, 0.2, 0.5];
/** The far side is then sought again so often, from this share of the way across, to find where it is nearest. */
const AIMS = 3;
const ACROSS = 0.6;

/** The nearest point of a zone that faces a bend within about a reach. */
function farSideOf(space: FreeSpace, { rim, heading, turn }: Bend, reach: number): Nearest | undefined {
  const facing = (x: number, y: number): Nearest | undefined => {
    const far = space.nearest(x, y, reach);
    const isOpposite = far && far.awayX * (x - rim.x) + far.awayY * (y - rim.y) < 0;
    return isOpposite ? far : undefined;
  };
  let far: Nearest | undefined;
  for (const probe of PROBES) {
    for (const share of [0.5, 0, 1]) {
      const [normal, away] = [normalAt(rim, heading + rim.side * turn * share), rim.radius + probe * reach];
      far ??= facing(rim.x + away * Math.cos(normal), rim.y + away * Math.sin(normal));
    }
  }
  for (let aim = 0; far && aim < AIMS; aim++)
    far = facing(rim.x + ACROSS * (far.x - rim.x), rim.y + ACROSS * (far.y - rim.y)) ?? far;
  return far;
}

/** Poses squarely through the middle of each gap that a way passes. */
export function posesThroughDoors(space: FreeSpace, { bends }: GeodesicPath, reach: number): Pose[] {
  const doors: Pose[] = [];
  for (const bend of bends) {
    const { rim } = bend;
    const far = farSideOf(space, bend, reach);
    if (!far) continue;
    const [dx, dy] = [far.x - rim.x, far.y - rim.y];
    // Either side may be a circle, which keeps more than an edge does.
    const near = space.nearest(rim.x + (1 - ACROSS) * dx, rim.y + (1 - ACROSS) * dy) ?? far;
    const share = 0.5 + (near.keep - far.keep) / Math.hypot(dx, dy) / 2;
    const [x, y] = [rim.x + share * dx, rim.y + share * dy];
    if (doors.every((door) => Math.hypot(door.x - x, door.y - y) > reach / 2))
      doors.push({ x, y, theta: Math.atan2(dy, dx) + rim.side * QUARTER_TURN });
  }
  return doors.flatMap((door) => PLACES.map((place) => driven(door, 0, place * reach)));
}
