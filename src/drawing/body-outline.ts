import { toRadians } from '../geometry/angles.ts';
import type { Body } from '../geometry/body.ts';
import type { Point, Pose } from '../geometry/path.ts';
import type { Result } from '../result/result.ts';
import { type Waypoint, wedgeOf } from '../scene/scene.ts';

/** The point of the car that lies `ahead` of its rear axle, and `left` of its middle. */
export function onCar({ x, y, theta }: Pose, ahead: number, left: number): Point {
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  return { x: x + ahead * cos - left * sin, y: y + ahead * sin + left * cos };
}

/** Counter-clockwise from the right of the nose. */
export const cornersAt = (pose: Pose, { front, rear, width }: Body): Point[] => [
  onCar(pose, front, -width / 2),
  onCar(pose, front, width / 2),
  onCar(pose, -rear, width / 2),
  onCar(pose, -rear, -width / 2),
];

/** How the car stands at a waypoint: as the route has it, or short of a route, along the middle of the wedge. */
export function standingPose(waypoints: readonly Waypoint[], index: number, result?: Result): Pose {
  const waypoint = waypoints[index];
  const isDriven = result?.headingsDeg.length === waypoints.length;
  const headingDeg = isDriven ? result.headingsDeg[index] : wedgeOf(waypoint).headingDeg;
  return { x: waypoint.x, y: waypoint.y, theta: toRadians(headingDeg) };
}
