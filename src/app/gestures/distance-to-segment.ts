import { clamp } from '../../common/clamp.ts';
import { type PlacedSegment, posesAlong, turningCentre } from '../../drawing/trace-piece.ts';
import { distanceBetween } from '../../drawing/view.ts';
import { counterClockwise } from '../../geometry/angles.ts';
import { drive, type Point, type Pose, STEER_SIGN } from '../../geometry/path.ts';

/** In radii. A curve is first searched at the ends of chords that stray this far from it. */
const ROUGH_BULGE = 1e-3;
/** Each narrows the search by a third, so that it ends within a millionth of a chord. */
const NARROWINGS = 36;

/** From a point to the nearest place on a segment, in the scene's unit. */
export const distanceToSegment = (point: Point, placed: PlacedSegment, radius: number): number =>
  distanceBetween(point, nearestPose(point, placed, radius));

export function nearestPose(point: Point, placed: PlacedSegment, radius: number): Pose {
  const { start, segment } = placed;
  if (segment.curvature) return nearestOnCurve(point, placed, radius);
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

function nearestOnCurve(point: Point, placed: PlacedSegment, radius: number): Pose {
  const { start, segment } = placed;
  const distances = posesAlong(placed, radius, ROUGH_BULGE * radius).map((pose) =>
    distanceBetween(point, pose),
  );
  const nearest = distances.indexOf(Math.min(...distances));
  const chord = segment.length / (distances.length - 1);
  const distanceAt = (along: number): number => distanceBetween(point, drive(start, segment, radius, along));
  let [low, high] = [nearest - 1, nearest + 1].map((end) => clamp(end * chord, 0, segment.length));
  for (let round = 0; round < NARROWINGS; round++) {
    const third = (high - low) / 3;
    if (distanceAt(low + third) < distanceAt(high - third)) high -= third;
    else low += third;
  }
  return drive(start, segment, radius, (low + high) / 2);
}
