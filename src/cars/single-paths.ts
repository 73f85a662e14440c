/** The library's functions on one leg. */
import type { Path, Pose, Wedge } from '../geometry/path.ts';
import { checkPose, checkRadius, checkReach, checkWedge } from './arguments.ts';
import { plainIntervalPath } from './plain/interval.ts';
import { plainLength, plainPath } from './plain/reeds-shepp.ts';

function checkPoses(from: Pose, to: Pose, radius: number): void {
  checkPose('from', from);
  checkPose('to', to);
  checkRadius(radius);
  checkReach(from, to, radius);
}

/** The length of the shortest path between two poses, for a car that can reverse. */
export function pathLength(from: Pose, to: Pose, radius: number): number {
  checkPoses(from, to, radius);
  return plainLength(from, to, radius);
}

/** The shortest path between two poses. Of equally short ones, that with least reversing, then fewest cusps. */
export function shortestPath(from: Pose, to: Pose, radius: number): Path {
  checkPoses(from, to, radius);
  return plainPath(from, to, radius);
}

/** The shortest path from any heading in one wedge to any in the other, in closed form. */
export function shortestIntervalPath(from: Wedge, to: Wedge, radius: number): Path {
  checkWedge('from', from);
  checkWedge('to', to);
  checkRadius(radius);
  checkReach(from, to, radius);
  return plainIntervalPath(from, to, radius);
}
