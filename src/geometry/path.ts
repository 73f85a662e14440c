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

/** The pose after driving `distance` along a segment that begins at `start`. */
export function drive(start: Pose, segment: Segment, radius: number, distance = segment.length): Pose {
  const travel = segment.gear === 'forward' ? distance : -distance;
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
