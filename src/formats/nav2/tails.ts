import {
  curvatureAt,
  drive,
  type Path,
  type Pose,
  partOf,
  poseAt,
  type Segment,
} from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';
import type { Piece } from '../../result/route-pieces.ts';
import type { FreeSpace } from '../../zones/free-space.ts';

/** These find the room for the longest tail to under a millimetre. */
const BISECTIONS = 10;

/** Carries straight on from the end of a piece. With smooth steering, the wheels first unwind as fast as they may. */
export function tailAfter({ start, segment }: Piece, length: number, result: Result): Path {
  const { turningRadius: radius, steeringLength = 0 } = result;
  const { steer, gear } = segment;
  const curvature = curvatureAt(segment, radius, segment.length);
  const ramp: Segment = {
    steer,
    gear,
    length: Math.abs(curvature) * radius * steeringLength,
    curvature: [curvature, 0],
  };
  const segments = [
    ...(ramp.length > 0 ? [partOf(ramp, radius, 0, Math.min(length, ramp.length))] : []),
    ...(length > ramp.length ? [{ steer: 'straight' as const, gear, length: length - ramp.length }] : []),
  ];
  const from = drive(start, segment, radius);
  const end = segments.reduce((pose, each) => drive(pose, each, radius), from);
  return { start: from, end, radius, length, segments };
}

/** The length, up to `most`, of the longest tail on which the vehicle keeps its clearance. */
export function roomForTail(space: FreeSpace, piece: Piece, most: number, result: Result): number {
  const isClear = (length: number): boolean => space.isClearPath(tailAfter(piece, length, result));
  if (isClear(most)) return most;
  let [low, high] = [0, most];
  for (let round = 0; round < BISECTIONS; round++) {
    const middle = (low + high) / 2;
    if (isClear(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Evenly spaced, and without the one where it starts. */
export function posesOfTail(tail: Path, step: number): Pose[] {
  const count = Math.max(1, Math.ceil(tail.length / step - 1e-9));
  return Array.from({ length: count }, (_, index) => poseAt(tail, (tail.length * (index + 1)) / count));
}
