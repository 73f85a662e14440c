import type { Pose } from '../../geometry/path.ts';
import type { Car } from '../seam/car.ts';
import type { Vehicle } from '../seam/vehicle.ts';
import { fillCells, fillCorners, simplifyingArrivals } from './leg-table.ts';
import { lexiconOf } from './lexicon.ts';
import { allPaths, cheapestPaths, intervalPath, leastCost } from './paths.ts';

export interface PricedCar extends Car {
  /** Only for a car with one gear: the cost of the cheapest path, without building it. */
  leastCost(from: Pose, to: Pose, radius: number): number;
}

/** A car that may pay to reverse, or be unable to. Its `cuspCost` is in turning radii. */
export function pricedCar(vehicle: Required<Vehicle>): PricedCar {
  const lexicon = lexiconOf(vehicle);
  return {
    vehicle,
    isPlain: false,
    gears: lexicon.gears,
    fillCorners: fillCorners.bind(undefined, lexicon),
    fillCells: fillCells.bind(undefined, lexicon),
    simplifyingArrivals: simplifyingArrivals.bind(undefined, lexicon),
    cheapestPaths: cheapestPaths.bind(undefined, lexicon),
    intervalPath: intervalPath.bind(undefined, lexicon),
    allPaths: allPaths.bind(undefined, lexicon),
    leastCost: leastCost.bind(undefined, lexicon),
  };
}
