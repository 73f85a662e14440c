import type { Point } from '../../geometry/path.ts';
import type { Note } from '../common/options.ts';
import { rounded } from '../measures/units.ts';
import { degreesOutside } from './datum.ts';
import { type LocalGrid, northAt } from './local-grid.ts';

/** In degrees. Countries stretch a zone of UTM over all their land, so only a point beyond this is astray. */
const FAR_OUTSIDE = 15;
/** A point this far outside, which would be inside with x and y swapped, is suspect. */
const OUTSIDE = 1;
/** Surveyors' grids keep their scale closer to 1 than this. */
const ODD_SCALE = 0.01;

/** What a surveyor should know of the grid at this point: that it lies astray, or else how good the datum is. */
export function notesAt(grid: LocalGrid, point: Point, subject: string, maySwap = true): Note[] {
  const isSwapped = maySwap && looksSwapped(grid, point);
  if (!isSwapped && degreesAstray(grid, point) <= FAR_OUTSIDE) return grid.note ? [grid.note] : [];
  const { lat, lon } = grid.toEarth(point);
  const place = Number.isNaN(lat) ? '' : ` at latitude ${rounded(lat, 2)}, longitude ${rounded(lon, 2)},`;
  const area = grid.listing ? ` (${grid.listing.area})` : '';
  const message = `${subject} lies${place} far outside the grid's area${area}. ${likelyCause(grid, isSwapped)}`;
  return [{ message, option: 'crs', isGrave: true }];
}

export function likelyCause({ isHalfTurned }: LocalGrid, isSwapped: boolean): string {
  if (!isSwapped) return 'The grid is probably another.';
  const [x, y] = isHalfTurned ? ['westing', 'southing'] : ['easting', 'northing'];
  // A wide area holds many a point of another grid, once that is swapped.
  return `The grid may be another, or ${x} and ${y} may be swapped: x must be the ${x}.`;
}

export function looksSwapped(grid: LocalGrid, { x, y }: Point): boolean {
  return degreesAstray(grid, { x, y }) > OUTSIDE && degreesAstray(grid, { x: y, y: x }) <= OUTSIDE;
}

/** How far a point lies outside a grid's area. Where that is not known, the grid's scale there tells. */
function degreesAstray(grid: LocalGrid, point: Point): number {
  const place = grid.toEarth(point);
  if (Number.isNaN(place.lat)) return Number.POSITIVE_INFINITY;
  if (grid.listing) return degreesOutside(grid.listing.bounds, place);
  if (!grid.metres || grid.isMercator) return 0;
  const scale = northAt(grid, point, place).metresPerUnit / grid.metres;
  return Math.abs(scale - 1) < ODD_SCALE ? 0 : Number.POSITIVE_INFINITY;
}
