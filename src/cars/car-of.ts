import { PLAIN_CAR } from './plain/plain-car.ts';
import type { Car } from './seam/car.ts';
import { hasPrice, type Vehicle } from './seam/vehicle.ts';

/** The car for a vehicle whose `cuspCost` is in the same unit as `radius`. */
export function carOf(vehicle: Vehicle, _radius: number): Car {
  if (vehicle.forwardOnly || hasPrice(vehicle)) throw new RangeError('Only the plain car is supported.');
  return PLAIN_CAR;
}
