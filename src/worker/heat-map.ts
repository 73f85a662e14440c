import { pathLength } from '../cars/single-paths.ts';
import { toRadians } from '../geometry/angles.ts';
import type { HeatMap, HeatMapInput } from './messages.ts';

const SIZE = 120;

export function heatMap({ from, to, radius }: HeatMapInput): HeatMap {
  const poses = ({ x, y, headingDeg }: HeatMapInput['from']) =>
    Array.from({ length: SIZE }, (_, cell) => ({
      x,
      y,
      theta: toRadians(headingDeg - 180 + (360 * (cell + 0.5)) / SIZE),
    }));
  const departures = poses(from);
  const rows = poses(to).map((arrival) =>
    departures.map((departure) => pathLength(departure, arrival, radius)),
  );
  return { size: SIZE, lengths: Float64Array.from(rows.flat()) };
}
