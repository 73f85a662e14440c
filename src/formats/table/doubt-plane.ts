import type { Point } from '../../geometry/path.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { COORDINATES } from '../common/options.ts';
import type { Reading } from '../common/reading.ts';
import { FAMILIES } from './angles.ts';
import type { Cells } from './cells.ts';
import { isFinerThan } from './numbers.ts';

/** Some kilometres in degrees, but in metres too little room for any vehicle. */
export const SITE_IN_DEGREES = 0.05;

/** Bare x and y may be degrees on the Earth. Where that is likely the user must say, and where it is possible a note does. */
export function doubtPlane(points: Point[], cells: Cells, reading: Reading): void {
  const {
    coordinates,
    unit,
    radius = reading.vehicleRadius ?? reading.options.fallbackRadius ?? 0,
  } = reading.options;
  if (coordinates || !points.every(fitsDegrees)) return;
  const [first] = points;
  const reach = points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - first.x, y - first.y)), 0);
  const isCluster =
    Math.hypot(first.x, first.y) > 3 &&
    reach < 1 &&
    points.some(({ x, y }) => isFinerThan(1, x) || isFinerThan(1, y));
  const isFine = points.some(({ x, y }) => isFinerThan(3, x) && isFinerThan(3, y));
  // A robot logs its poses just as finely, and a manoeuvre can fit within a metre.
  const mayBePoses =
    cells.table.unit !== undefined || [...FAMILIES, 'qw' as const].some((role) => cells.column(role));
  const isTooSmall = reach > 0 && reach < radius && (reach < SITE_IN_DEGREES || (isFine && !mayBePoses));
  const isLikely = (isCluster && isTooSmall) || (isFine && cells.table.favoursDegrees);

  if (isLikely && !unit && !cells.table.coordinates) {
    reading.choose('coordinates', undefined, COORDINATES);
    throw likelyDegrees(first);
  }
  if (isCluster) {
    reading.note(
      'The coordinates were read as x and y in a plane, though they look like degrees on the Earth.',
      'coordinates',
    );
  }
}

export const likelyDegrees = ({ x, y }: Point): ChoiceError =>
  new ChoiceError(
    'coordinates',
    `The coordinates, such as ${x} and ${y}, look like degrees on the Earth, and nothing says whether they are, or which is the latitude.`,
  );

export function fitsDegrees({ x, y }: Point): boolean {
  return Math.max(Math.abs(x), Math.abs(y)) <= 180 && Math.min(Math.abs(x), Math.abs(y)) <= 90;
}
