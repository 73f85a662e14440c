import type { Point } from '../../geometry/path.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { Origin } from '../../scene/scene.ts';
import { type Axes, type Axis, axesOf, earthAxes } from '../measures/axes.ts';
import { flipCompass } from '../measures/compass.ts';
import { toPlane } from '../measures/earth.ts';
import { rounded } from '../measures/units.ts';
import { type LocalGrid, northAt } from './local-grid.ts';

/** Eastings, northings and bearings from grid north, in a scene about this origin. Undefined for a grid in degrees. */
export function gridAxes(grid: LocalGrid, origin: Origin): Axes | undefined {
  if (!grid.metres) return undefined;
  const earth = earthAxes(origin);
  function inGrid(point: Point): Point {
    const [lat, lon] = earth.valuesAt(point) ?? [Number.NaN, Number.NaN];
    return grid.fromEarth({ lat, lon });
  }
  // The loader finds the code in the title, and offers it.
  const code = grid.listing ? ` (${grid.listing.code})` : '';
  const axis = (label: string, title: string): Axis => ({
    label,
    title: title + code,
    limit: LIMITS.maxCoordinate,
  });
  return axesOf({
    pair: grid.isHalfTurned
      ? [axis('Westing', 'x'), axis('Southing', 'y')]
      : [axis('Easting', 'easting'), axis('Northing', 'northing')],
    decimals: { shown: 2, written: 4 },
    valuesAt(point) {
      const { x, y } = inGrid(point);
      return Number.isFinite(x + y) ? [x, y] : undefined;
    },
    pointAt: ([x, y]) => toPlane(origin, grid.toEarth({ x, y })),
    flipAt: (point, degrees) =>
      rounded(flipCompass(degrees - (northAt(grid, inGrid(point), origin).turnDeg || 0)), 5) % 360,
  });
}
