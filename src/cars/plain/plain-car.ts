import type { Car } from '../seam/car.ts';
import { plainIntervalPath } from './interval.ts';
import { fillCells, fillCorners, simplifyingArrivals } from './leg-table.ts';
import { candidatePaths, tiedShortestPaths } from './reeds-shepp.ts';

export const PLAIN_CAR: Car = {
  vehicle: { reverseFactor: 1, cuspCost: 0, forwardOnly: false },
  isPlain: true,
  gears: 1,
  fillCorners,
  fillCells,
  simplifyingArrivals,
  cheapestPaths: tiedShortestPaths,
  intervalPath: plainIntervalPath,
  allPaths: candidatePaths,
};
