/** The test that an earlier leg must pass to be driven again. Only its segments and its first heading are read. */
import { angleBetween, FULL_TURN } from '../../geometry/angles.ts';
import { curvatureAt, drive, type Path, peakCurvature, type Segment } from '../../geometry/path.ts';
import type { FreeSpace } from '../../zones/free-space.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import { nearestAllowed, type Stop } from '../model/stop.ts';

/** In radians: the most that two legs may disagree about the heading between them. */
export const HEADING_ROUNDING = 2e-9;
/** A leg may miss its stop by this share of its length and a radius, but a detour counts only for so many times its chord. */
const MISS = 9e-10;
const LONGEST_DETOUR = 1000;
/** As a share of full lock, or of the distance that steering takes. */
const STEERING_ROUNDING = 1e-10;

export interface Ground {
  course: Course;
  /** In the scene's unit, and 0 for legs of arcs and straights. */
  steeringLength: number;
  space?: FreeSpace;
}

/** No solver makes any other, and following one might never end. */
export const isSane = (segments: Segment[], radius: number): boolean =>
  segments.every(
    (segment) =>
      segment.length > 0 &&
      peakCurvature(segment, radius) * radius <= 1 + STEERING_ROUNDING &&
      peakCurvature(segment, radius) * segment.length <= 2 * FULL_TURN,
  );

export const hasAllowedGears = (segments: Segment[], { car }: Course): boolean =>
  !car.vehicle.forwardOnly || segments.every(({ gear }) => gear === 'forward');

/** The leg as a path of the course, if it starts and ends within its wedges, reaches its stop, and can be driven. */
export function holdingPath(
  { course, steeringLength, space }: Ground,
  leg: number,
  heading: number,
  segments: Segment[],
): Path | undefined {
  const { radius, stops } = course;
  const [from, to] = [stops[leg], stops[endOfLeg(course, leg)]];
  if (!isSane(segments, radius) || !hasAllowedGears(segments, course)) return undefined;
  if (!(steeringLength ? isSmooth(segments, radius, steeringLength) : isSharp(segments))) return undefined;

  const theta = allowedHeading(from, heading);
  // Driving from the origin keeps the digits that coordinates in the millions would lose.
  const reached = segments.reduce((pose, segment) => drive(pose, segment, radius), { x: 0, y: 0, theta });
  const arrival = allowedHeading(to, Math.atan2(Math.sin(reached.theta), Math.cos(reached.theta)));
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = segments.reduce((sum, segment) => sum + segment.length, 0);
  const scale = Math.min(radius + length, LONGEST_DETOUR * (radius + Math.hypot(dx, dy)));
  const arrives =
    Math.hypot(reached.x - dx, reached.y - dy) <= MISS * scale &&
    angleBetween(arrival, reached.theta) <= HEADING_ROUNDING;
  const path = {
    start: { x: from.x, y: from.y, theta },
    end: { x: to.x, y: to.y, theta: arrival },
    radius,
    length,
    segments,
  };
  return arrives && (space?.isClearPath(path) ?? true) ? path : undefined;
}

/** An exact heading is the stop's very own number, as the router needs it. */
const allowedHeading = (stop: Stop, heading: number): number =>
  stop.width === 0 && !stop.eitherWay ? stop.centre : nearestAllowed(stop, heading);

const isSharp = (segments: Segment[]): boolean =>
  segments.every(
    ({ steer, gear, curvature }, index) =>
      !curvature && (steer !== segments[index + 1]?.steer || gear !== segments[index + 1].gear),
  );

/** The wheel turns no faster than it can, and jumps only at cusps. The smoother looks at the joints between legs. */
function isSmooth(segments: Segment[], radius: number, steeringLength: number): boolean {
  const lockAt = (segment: Segment, along: number): number => curvatureAt(segment, radius, along) * radius;
  return segments.every((segment, index) => {
    const [next, end] = [segments[index + 1], lockAt(segment, segment.length)];
    return (
      Math.abs(end - lockAt(segment, 0)) * steeringLength <= segment.length * (1 + STEERING_ROUNDING) &&
      (next?.gear !== segment.gear || Math.abs(lockAt(next, 0) - end) <= STEERING_ROUNDING)
    );
  });
}
