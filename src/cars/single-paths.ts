/** The library's functions on one leg. Without a `vehicle`, the car reverses for free, and cheapest is shortest. */
import { easiestPath } from '../geometry/effort.ts';
import type { Path, Pose, Wedge } from '../geometry/path.ts';
import { checkPose, checkRadius, checkReach, checkVehicle, checkWedge } from './arguments.ts';
import { carOf, forwardOnlyCar } from './car-of.ts';
import { plainLength } from './plain/reeds-shepp.ts';
import { costOf, hasPrice, type Vehicle } from './seam/vehicle.ts';

function checkPoses(from: Pose, to: Pose, radius: number): void {
  checkPose('from', from);
  checkPose('to', to);
  checkRadius(radius);
  checkReach(from, to, radius);
}

const withCost = (path: Path, vehicle: Vehicle): Path =>
  hasPrice(vehicle) ? { ...path, cost: costOf(path.segments, vehicle) } : path;

/** The length of the cheapest path between two poses. */
export function pathLength(from: Pose, to: Pose, radius: number, vehicle?: Vehicle): number {
  checkPoses(from, to, radius);
  if (vehicle === undefined) return plainLength(from, to, radius);
  checkVehicle(vehicle, radius);
  if (vehicle.forwardOnly) return forwardOnlyCar().leastCost(from, to, radius);
  return hasPrice(vehicle) ? shortestPath(from, to, radius, vehicle).length : plainLength(from, to, radius);
}

/** The cheapest path between two poses. Of equally cheap ones, the shortest, then least reversing, then fewest cusps. */
export function shortestPath(from: Pose, to: Pose, radius: number, vehicle: Vehicle = {}): Path {
  checkPoses(from, to, radius);
  checkVehicle(vehicle, radius);
  return withCost(easiestPath(carOf(vehicle, radius).cheapestPaths(from, to, radius)), vehicle);
}

/** The cheapest path from any heading in one wedge to any in the other. No heading is sampled. */
export function shortestIntervalPath(from: Wedge, to: Wedge, radius: number, vehicle: Vehicle = {}): Path {
  checkWedge('from', from);
  checkWedge('to', to);
  checkRadius(radius);
  checkReach(from, to, radius);
  checkVehicle(vehicle, radius);
  return withCost(carOf(vehicle, radius).intervalPath(from, to, radius), vehicle);
}
