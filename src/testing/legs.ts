/** What the tests of single legs share. */
import assert from 'node:assert/strict';
import type { Car, EndGears } from '../cars/seam/car.ts';
import { sectorTable } from '../cars/seam/tables.ts';
import type { Vehicle } from '../cars/seam/vehicle.ts';
import type { Path, Pose, Segment, Wedge } from '../geometry/path.ts';
import { addSectors, noSectors } from '../geometry/sectors.ts';
import { driveSegments, headingError } from './drive.ts';

/** In the order of a table's entries. */
export const GEAR_PAIRS: EndGears[] = [
  { before: 'forward', after: 'forward' },
  { before: 'forward', after: 'reverse' },
  { before: 'reverse', after: 'forward' },
  { before: 'reverse', after: 'reverse' },
];

/** Shares no code with the product's `costOf`. */
export function countCost(segments: Segment[], vehicle: Vehicle, { before, after }: EndGears = {}): number {
  const gears = [before, ...segments.map(({ gear }) => gear), after].filter((gear) => gear !== undefined);
  const cusps = gears.filter((gear, at) => at > 0 && gear !== gears[at - 1]).length;
  const reversePrice = vehicle.forwardOnly ? Number.MAX_VALUE : (vehicle.reverseFactor ?? 1);
  return segments.reduce(
    (sum, { gear, length }) => sum + length * (gear === 'reverse' ? reversePrice : 1),
    cusps * (vehicle.cuspCost ?? 0),
  );
}

/** Throws unless the path is tidy, and driving it leads from its start to its end. */
export function checkDriven({ start, end, radius, length, segments }: Path): void {
  const reached = driveSegments({ x: 0, y: 0, theta: start.theta }, segments, radius);
  const miss = Math.hypot(reached.x - (end.x - start.x), reached.y - (end.y - start.y));
  assert(miss <= 1e-11 * (radius + length), `misses its end by ${miss}`);
  assert(headingError(reached.theta, end.theta) <= 1e-11, 'ends in another heading');
  segments.forEach(({ steer, gear, length: run }, at) => {
    assert(run > 0, 'has an empty segment');
    assert(steer !== segments[at - 1]?.steer || gear !== segments[at - 1].gear, 'has equal neighbours');
  });
}

export const wedgeAt = ({ x, y, theta }: Pose, below = 0, above = 0): Wedge => ({
  x,
  y,
  min: theta - below,
  max: theta + above,
});

/** The table's entries for one pair of wedges, in the order of `GEAR_PAIRS` and in the scene's unit. */
export function cellOf(car: Car, from: Wedge, to: Wedge, radius = 1): number[] {
  const offset = { x: (to.x - from.x) / radius, y: (to.y - from.y) / radius };
  const [start, end] = [from, to].map(({ min, max }) => addSectors(noSectors(), min, max, 1));
  return [...sectorTable(car, offset, start, end)].map((cost) => cost * radius);
}
