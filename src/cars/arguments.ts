import type { Point, Pose, Wedge } from '../geometry/path.ts';
import { MAX_REVERSE_FACTOR, type Vehicle } from './seam/vehicle.ts';

function refuseUnlessFinite(name: string, value: number): void {
  if (!Number.isFinite(value)) throw new RangeError(`${name} must be a finite number, but is ${value}`);
}

export function checkRadius(radius: number): void {
  if (!(Number.isFinite(radius) && radius > 0)) {
    throw new RangeError(`radius must be a finite number greater than 0, but is ${radius}`);
  }
}

export function checkPose(name: string, pose: Pose): void {
  if (Number.isFinite(pose.x) && Number.isFinite(pose.y) && Number.isFinite(pose.theta)) return;
  for (const key of ['x', 'y', 'theta'] as const) refuseUnlessFinite(`${name}.${key}`, pose[key]);
}

export function checkWedge(name: string, wedge: Wedge): void {
  for (const key of ['x', 'y', 'min', 'max'] as const) refuseUnlessFinite(`${name}.${key}`, wedge[key]);
  if (wedge.min > wedge.max) {
    throw new RangeError(
      `${name}.min (${wedge.min}) must not exceed ${name}.max (${wedge.max}); add 2π to max for a wedge across 0`,
    );
  }
}

/** Refuses points so far apart that the square of their distance, in radii, would overflow. */
export function checkReach(from: Point, to: Point, radius: number): void {
  if (!((Math.abs(to.x - from.x) + Math.abs(to.y - from.y)) / radius < 1e150)) {
    throw new RangeError('the points must be less than 1e150 turning radii apart');
  }
}

const shown = (value: unknown): string => (typeof value === 'string' ? `"${value}"` : String(value));

export function checkVehicle(vehicle: Vehicle, radius: number): void {
  if (typeof vehicle !== 'object' || vehicle === null) {
    throw new RangeError(`vehicle must be an object, such as { reverseFactor: 2 }, but is ${shown(vehicle)}`);
  }
  const { reverseFactor = 1, cuspCost = 0, forwardOnly = false } = vehicle;
  if (!(Number.isFinite(reverseFactor) && reverseFactor >= 1 && reverseFactor <= MAX_REVERSE_FACTOR)) {
    throw new RangeError(
      `reverseFactor must be a number from 1 to ${MAX_REVERSE_FACTOR}, but is ${shown(reverseFactor)}`,
    );
  }
  if (!(Number.isFinite(cuspCost) && cuspCost >= 0)) {
    throw new RangeError(`cuspCost must be a finite number of at least 0, but is ${shown(cuspCost)}`);
  }
  if (!(cuspCost / radius < 1e150)) throw new RangeError('cuspCost must be less than 1e150 turning radii');
  if (typeof forwardOnly !== 'boolean') {
    throw new RangeError(`forwardOnly must be true or false, but is ${shown(forwardOnly)}`);
  }
}
