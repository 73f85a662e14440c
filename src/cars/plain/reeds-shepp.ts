import { checkPose, checkRadius, checkReach } from './arguments.ts';
import { effortOf, isEasier, TIE } from './effort.ts';
import { candidatesWithin, setPoses, storeShortestLength } from './families.ts';
import type { Path, Pose } from './path.ts';
import { segmentsOf } from './segments.ts';

const shortest = new Float64Array(1);

function measure(from: Pose, to: Pose, radius: number): void {
  checkPose('from', from);
  checkPose('to', to);
  checkRadius(radius);
  checkReach(from, to, radius);
  setPoses(from, to, radius);
  storeShortestLength(shortest, 0);
}

/** The length of the shortest path between two poses, for a car that can reverse. */
export function pathLength(from: Pose, to: Pose, radius: number): number {
  measure(from, to, radius);
  return shortest[0] * radius;
}

/** Every family's path that ties for shortest. */
export function tiedShortestPaths(from: Pose, to: Pose, radius: number): Path[] {
  measure(from, to, radius);
  const start = { x: from.x, y: from.y, theta: from.theta };
  const end = { x: to.x, y: to.y, theta: to.theta };
  return candidatesWithin(shortest[0] * (1 + TIE) + 1e-13).map((candidate) => {
    const segments = segmentsOf(candidate, radius);
    return { start, end, radius, length: segments.reduce((sum, { length }) => sum + length, 0), segments };
  });
}

export function easiestPath(paths: Path[]): Path {
  return paths.reduce((best, path) =>
    isEasier(effortOf(path.segments), effortOf(best.segments), path.radius) ? path : best,
  );
}

/** The shortest path between two poses. Of equally short ones, that with least reversing, then fewest cusps. */
export function shortestPath(from: Pose, to: Pose, radius: number): Path {
  return easiestPath(tiedShortestPaths(from, to, radius));
}
