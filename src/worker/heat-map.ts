import { hasPrice, type Vehicle } from '../cars/seam/vehicle.ts';
import { pathLength, shortestPath } from '../cars/single-paths.ts';
import { toRadians } from '../geometry/angles.ts';
import type { Pose } from '../geometry/path.ts';
import type { PoseDeg } from '../result/result.ts';

const SIZE = 120;

export interface HeatMapInput {
  from: PoseDeg;
  to: PoseDeg;
  radius: number;
  vehicle?: Vehicle;
}

/** The cheapest path's cost over a full turn of each heading, centred on the two given ones. A row is one arrival. */
export interface HeatMap {
  size: number;
  costs: Float64Array;
}

export function heatMap({ from, to, radius, vehicle = {} }: HeatMapInput): HeatMap {
  const costOf = (departure: Pose, arrival: Pose): number =>
    (hasPrice(vehicle) && shortestPath(departure, arrival, radius, vehicle).cost) ||
    pathLength(departure, arrival, radius, vehicle);
  const poses = ({ x, y, headingDeg }: PoseDeg) =>
    Array.from({ length: SIZE }, (_, cell) => ({
      x,
      y,
      theta: toRadians(headingDeg - 180 + (360 * (cell + 0.5)) / SIZE),
    }));
  const departures = poses(from);
  const rows = poses(to).map((arrival) => departures.map((departure) => costOf(departure, arrival)));
  return { size: SIZE, costs: Float64Array.from(rows.flat()) };
}
