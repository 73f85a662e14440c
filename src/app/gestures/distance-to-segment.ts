import { clamp } from '../../common/clamp.ts';
import { type PlacedSegment, turningCentre } from '../../drawing/trace-piece.ts';
import { distanceBetween } from '../../drawing/view.ts';
import { counterClockwise } from '../../geometry/angles.ts';
import { drive, type Point, type Pose, STEER_SIGN } from '../../geometry/path.ts';

/** From a point to the nearest place on a segment, in the scene's unit. */
export const distanceToSegment = (point: Point, placed: PlacedSegment, radius: number): number =>
  distanceBetween(point, nearestPose(point, placed, radius));

export function nearestPose(point: Point, placed: PlacedSegment, radius: number): Pose {
  const { start, segment } = placed;
  const gear = segment.gear === 'forward' ? 1 : -1;
  let along: number;
  if (segment.steer === 'straight') {
    along =
      gear * ((point.x - start.x) * Math.cos(start.theta) + (point.y - start.y) * Math.sin(start.theta));
  } else {
    const centre = turningCentre(placed, radius);
    const angleOf = ({ x, y }: Point): number =>
      gear * STEER_SIGN[segment.steer] * Math.atan2(y - centre.y, x - centre.x);
    along = radius * counterClockwise(angleOf(start), angleOf(point));
  }
  const nearest = drive(start, segment, radius, clamp(along, 0, segment.length));
  return distanceBetween(point, nearest) < distanceBetween(point, start) ? nearest : start;
}
