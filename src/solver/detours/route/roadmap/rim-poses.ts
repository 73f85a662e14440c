import { QUARTER_TURN, wrap } from '../../../../geometry/angles.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Nearest } from '../../../../zones/point-queries.ts';
import { allows, type Stop } from '../../../model/stop.ts';

/** A pose on a rim keeps this much room: more than rounding, but so little that it fits a gap with none to spare. */
export const HAIR = 3e-10;
/** In turning radii: the rim is sought at least this far off, however slight the slide. */
const LEAST_REACH = 1e-6;
/** With less room than this, in turning radii, the headings that fit may fall between those of a grid. */
const SNUG = 0.05;

export function pointOnRim({ x, y, awayX, awayY, keep }: Nearest, room = HAIR): Point {
  return { x: x + awayX * (keep + room), y: y + awayY * (keep + room) };
}

/** On the rim and along it, facing the way that is nearer to `theta`. */
export function poseOnRim(nearest: Nearest, theta: number, room = HAIR): Pose {
  const { x, y } = pointOnRim(nearest, room);
  const turn = wrap(2 * (Math.atan2(nearest.awayY, nearest.awayX) + QUARTER_TURN - theta)) / 2;
  return { x, y, theta: theta + turn };
}

/** The allowed headings along a rim that a stop all but touches. In a bay that fits exactly, no others will do. */
export function headingsAlongRim(space: FreeSpace, stop: Stop): number[] {
  const nearest = stop.width > 0 ? space.nearest(stop.x, stop.y, SNUG) : undefined;
  if (!nearest) return [];
  const away = Math.atan2(nearest.awayY, nearest.awayX);
  return [away - QUARTER_TURN, away + QUARTER_TURN].filter((theta) => allows(stop, theta));
}

/** The same as `poseOnRim`, but across the edge if the near side is not free, as for a point that was inside a zone. */
export function poseOnFreeRim(space: FreeSpace, nearest: Nearest, theta: number, room = HAIR): Pose {
  const pose = poseOnRim(nearest, theta, room);
  if (nearest.isRound || space.isFree(pose.x, pose.y)) return pose;
  return poseOnRim({ ...nearest, awayX: -nearest.awayX, awayY: -nearest.awayY }, theta, room);
}

/** A place further along a rim: by a distance, or round a tight corner by that angle. */
export function slidAlong(space: FreeSpace, nearest: Nearest, distance: number): Nearest | undefined {
  const { x, y } = pointOnRim(nearest);
  const shift = nearest.isRound ? distance * Math.min(1, nearest.keep) : distance;
  return space.nearest(
    x - nearest.awayY * shift,
    y + nearest.awayX * shift,
    2 * Math.abs(distance) + LEAST_REACH,
  );
}
