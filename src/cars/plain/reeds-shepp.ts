import { easiestPath, TIE } from '../../geometry/effort.ts';
import type { Path, Pose } from '../../geometry/path.ts';
import { candidatesWithin, setPoses, storeShortestLength } from './families.ts';
import { segmentsOf } from './segments.ts';

const shortest = new Float64Array(1);

export function plainLength(from: Pose, to: Pose, radius: number): number {
  setPoses(from, to, radius);
  storeShortestLength(shortest, 0);
  return shortest[0] * radius;
}

/** The paths of the poses last measured, up to a length in turning radii. */
function pathsWithin(limit: number, from: Pose, to: Pose, radius: number): Path[] {
  const start = { x: from.x, y: from.y, theta: from.theta };
  const end = { x: to.x, y: to.y, theta: to.theta };
  return candidatesWithin(limit).map((candidate) => {
    const segments = segmentsOf(candidate, radius);
    return { start, end, radius, length: segments.reduce((sum, { length }) => sum + length, 0), segments };
  });
}

/** Every family's path that ties for shortest. */
export function tiedShortestPaths(from: Pose, to: Pose, radius: number): Path[] {
  plainLength(from, to, radius);
  return pathsWithin(shortest[0] * (1 + TIE) + 1e-13, from, to, radius);
}

export function candidatePaths(from: Pose, to: Pose, radius: number): Path[] {
  plainLength(from, to, radius);
  return pathsWithin(Number.POSITIVE_INFINITY, from, to, radius);
}

export const plainPath = (from: Pose, to: Pose, radius: number): Path =>
  easiestPath(tiedShortestPaths(from, to, radius));
