import { FULL_TURN } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Waypoint } from '../../scene/scene.ts';
import { withFreeHeadings } from '../../solver/detours/route/roadmap/free-headings.ts';
import { headingGrid } from '../../solver/detours/route/roadmap/subproblem.ts';
import { stopOf } from '../../solver/model/stop.ts';
import type { FreeSpace } from '../../zones/free-space.ts';
import type { Geodesic } from '../../zones/geodesic.ts';

/** In turning radii: the room to spare at the new place, which is also the first ring that is tried. */
const SPARE_ROOM = 0.02;
/** A body needs more, since it swings out as it turns away. */
const SPARE_FOR_BODY = 0.1;
/** Each ring is so many times as wide as the last, and has so many places. The last is some 10,000 radii wide. */
const RING_GROWTH = 1.2;
const PLACES_PER_RING = 24;
const RINGS = 72;
/** In turning radii: how far the car must be able to drive there. One that cannot reverse needs room to turn away. */
const RUN = { reversing: 0.25, forwardOnly: 1.6 };
/** In radians. */
const HEADING_SPACING = 0.2;

export interface Surroundings {
  space: FreeSpace;
  forwardOnly: boolean;
  /** From a waypoint that has room, if there is one. */
  geodesic?: Geodesic;
  /** Whether the route comes to the waypoint, and whether it goes on from it. */
  arrives: boolean;
  leaves: boolean;
}

/** The nearest place, in round figures, where the car can come to a waypoint that has no room, and go on. */
export function clearPlace(waypoint: Waypoint, surroundings: Surroundings): Point | undefined {
  const { radius } = surroundings.space;
  const digits = Math.max(0, Math.ceil(-Math.log10((SPARE_ROOM * radius) / 2)));
  const rounded = (value: number): number => Number(value.toFixed(Math.min(digits, 100)));
  for (let ring = 0; ring < RINGS; ring++) {
    const distance = SPARE_ROOM * radius * RING_GROWTH ** ring;
    for (let turn = 0; turn < PLACES_PER_RING; turn++) {
      const angle = (FULL_TURN * turn) / PLACES_PER_RING;
      const x = rounded(waypoint.x + distance * Math.cos(angle));
      const y = rounded(waypoint.y + distance * Math.sin(angle));
      if (hasRoom({ ...waypoint, x, y }, surroundings)) return { x, y };
    }
  }
  return undefined;
}

function hasRoom(
  waypoint: Waypoint,
  { space, forwardOnly, geodesic, arrives, leaves }: Surroundings,
): boolean {
  const place = space.toLocal(waypoint);
  if (!space.isFree(place.x, place.y, SPARE_ROOM)) return false;
  const canDrive = (theta: number, run: number): boolean =>
    [0, 1, -1].some((side) => space.isClearMove({ ...place, theta }, side, run));
  const isPassable = (theta: number): boolean =>
    space.isFreePose({ ...place, theta }, space.footprint ? SPARE_FOR_BODY : SPARE_ROOM) &&
    (forwardOnly
      ? (!leaves || canDrive(theta, RUN.forwardOnly)) && (!arrives || canDrive(theta, -RUN.forwardOnly))
      : canDrive(theta, RUN.reversing) || canDrive(theta, -RUN.reversing));
  const stop = withFreeHeadings(space, { ...stopOf(waypoint), ...place });
  return (
    headingGrid(stop, HEADING_SPACING, 0).some(isPassable) &&
    (!geodesic || Number.isFinite(geodesic.distanceTo(place)))
  );
}
