import { PLAIN_CAR } from './plain/plain-car.ts';
import { type PricedCar, pricedCar } from './priced/priced-car.ts';
import type { Car } from './seam/car.ts';
import { hasPrice, type Vehicle } from './seam/vehicle.ts';

let forwardOnly: PricedCar | undefined;

export function forwardOnlyCar(): PricedCar {
  forwardOnly ??= pricedCar({ reverseFactor: 1, cuspCost: 0, forwardOnly: true });
  return forwardOnly;
}

/** The newest first. A slider makes a new vehicle in every frame, so only a few are kept. */
const recentCars: Car[] = [];
const MOST_KEPT = 8;

/** The car for a vehicle whose `cuspCost` is in the same unit as `radius`. */
export function carOf(vehicle: Vehicle, radius: number): Car {
  if (vehicle.forwardOnly) return forwardOnlyCar();
  if (!hasPrice(vehicle)) return PLAIN_CAR;
  const reverseFactor = vehicle.reverseFactor ?? 1;
  const cuspCost = (vehicle.cuspCost ?? 0) / radius;
  const known = recentCars.find(
    (car) => car.vehicle.reverseFactor === reverseFactor && car.vehicle.cuspCost === cuspCost,
  );
  if (known) return known;
  if (recentCars.unshift(pricedCar({ reverseFactor, cuspCost, forwardOnly: false })) > MOST_KEPT)
    recentCars.pop();
  return recentCars[0];
}
