import { wrap } from './angles.ts';
import { storeCosAndSin } from './fast-trig.ts';
import { EIGHT_NODES, panelsOf } from './gauss.ts';

export interface Point {
  x: number;
  y: number;
}

/** A place and the direction of the car's nose, in radians counter-clockwise from +x. */
export interface Pose extends Point {
  theta: number;
}

/** A place and the headings allowed there: counter-clockwise from `min` to `max`, in radians. */
export interface Wedge extends Point {
  min: number;
  max: number;
}

export interface Segment {
  steer: 'left' | 'right' | 'straight';
  gear: 'forward' | 'reverse';
  /** Always above 0. */
  length: number;
  /**
   * Only with smooth steering, on what is no straight or full-lock arc: the curvature at each end, and linear between.
   * It is positive to the left in either gear, and never changes sides within a segment.
   */
  curvature?: [from: number, to: number];
}

export interface Path {
  start: Pose;
  end: Pose;
  radius: number;
  length: number;
  /** Only with a price on reversing or cusps. The first and last gears are free. */
  cost?: number;
  segments: Segment[];
}

export const STEER_SIGN = { left: 1, straight: 0, right: -1 } as const;

/** The steering's curvature at `distance` along a segment: 1 / radius at full lock to the left, in either gear. */
export function curvatureAt({ steer, length, curvature }: Segment, radius: number, distance: number): number {
  if (!curvature) return STEER_SIGN[steer] / radius;
  const [from, to] = curvature;
  return distance >= length ? to : from + ((to - from) * distance) / length;
}

/** The greatest curvature on a segment, to either side. */
export const peakCurvature = (segment: Segment, radius: number): number =>
  Math.max(Math.abs(curvatureAt(segment, radius, 0)), Math.abs(curvatureAt(segment, radius, segment.length)));

/** The angle that a segment turns through, to either side. */
export const turnOf = (segment: Segment, radius: number): number =>
  Math.abs(curvatureAt(segment, radius, segment.length / 2)) * segment.length;

/** The stretch of a segment between two distances along it. */
export function partOf(segment: Segment, radius: number, from: number, to: number): Segment {
  const part = { ...segment, length: to - from };
  if (part.curvature) part.curvature = [curvatureAt(segment, radius, from), curvatureAt(segment, radius, to)];
  return part;
}

/** The pose after driving `distance` along a segment that begins at `start`. */
export function drive(start: Pose, segment: Segment, radius: number, distance = segment.length): Pose {
  const travel = segment.gear === 'forward' ? distance : -distance;
  if (segment.curvature)
    return driveCurve(start, travel, segment.curvature[0], curvatureAt(segment, radius, distance));
  const turn = (STEER_SIGN[segment.steer] * travel) / radius;
  // Going by the chord keeps short arcs exact, where a difference of sines would cancel.
  const chord = segment.steer === 'straight' ? travel : 2 * radius * Math.sin(travel / radius / 2);
  const direction = start.theta + turn / 2;
  return {
    x: start.x + chord * Math.cos(direction),
    y: start.y + chord * Math.sin(direction),
    theta: start.theta + turn,
  };
}

/** An angle, with its cosine and sine. */
const heading = new Float64Array(3);

/** The pose after a clothoid, whose curvature runs linearly from one value to another. `travel` is negative in reverse. */
export function driveCurve(start: Pose, travel: number, from: number, to: number): Pose {
  const { nodes, weights } = EIGHT_NODES;
  const panels = panelsOf(travel, from, to);
  let x = 0;
  let y = 0;
  for (let panel = 0; panel < panels; panel++) {
    for (let node = 0; node < nodes.length; node++) {
      const share = (panel + nodes[node]) / panels;
      heading[0] = wrap(start.theta + travel * share * (from + ((to - from) * share) / 2));
      storeCosAndSin(heading, 0);
      x += weights[node] * heading[1];
      y += weights[node] * heading[2];
    }
  }
  return {
    x: start.x + (travel * x) / panels,
    y: start.y + (travel * y) / panels,
    theta: start.theta + (travel * (from + to)) / 2,
  };
}

/** The pose at `distance` along a path. Distances beyond either end give that end. */
export function poseAt(path: Path, distance: number): Pose {
  if (typeof distance !== 'number' || Number.isNaN(distance)) {
    throw new RangeError(`distance must be a number, but is ${distance}`);
  }
  let pose = { ...path.start };
  let remaining = Math.max(0, distance);
  for (const segment of path.segments) {
    if (remaining <= segment.length) return drive(pose, segment, path.radius, remaining);
    pose = drive(pose, segment, path.radius);
    remaining -= segment.length;
  }
  return pose;
}
