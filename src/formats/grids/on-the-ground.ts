import { normalizeDeg } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Origin, Waypoint } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { toPlane } from '../measures/earth.ts';
import { metresIn, rounded } from '../measures/units.ts';
import { likelyCause, looksSwapped, notesAt } from './doubts.ts';
import type { Grid } from './grid.ts';
import { gridAt, northAt } from './local-grid.ts';

/**
 * The way from a file's points to the Earth. It tells what a surveyor should know, judging by the first point.
 * Files that share a scene pass its origin, so that they share one shift of the datum.
 */
export function locating(
  grid: Grid,
  first: Point,
  unit: string | undefined,
  reading: Reading,
  origin = reading.options.origin,
): (point: Point) => Origin {
  const factor = gridUnitsIn(unit, grid);
  if (factor !== 1) reading.note(`The coordinates were converted from ${unit} to the unit of ${grid.name}.`);
  const inGrid = ({ x, y }: Point): Point => ({ x: x * factor, y: y * factor });
  const local = gridAt(grid, origin ?? inGrid(first));
  const locate = (point: Point): Origin => {
    const place = local.toEarth(inGrid(point));
    if (!Number.isNaN(place.lat)) return place;
    const cause = likelyCause(local, looksSwapped(local, inGrid(point)));
    throw new ChoiceError(
      'crs',
      `The point (${point.x}, ${point.y}) lies far outside the area of ${grid.name}. ${cause}`,
    );
  };
  locate(first);
  reading.notices.push(...notesAt(local, inGrid(first), 'The first point'));
  return locate;
}

/** What a grid's x and y are, in words. */
export function pairOf({ metres, isHalfTurned }: Grid): string {
  if (!metres) return 'longitude and latitude';
  return isHalfTurned ? 'westing and southing' : 'easting and northing';
}

/** A file that says "ft" beside a grid in survey feet means those. */
function gridUnitsIn(unit: string | undefined, { metres }: Grid): number {
  const ratio = (metresIn(unit) ?? Number.NaN) / (metres ?? Number.NaN);
  return Math.abs(ratio - 1) > 1e-4 ? ratio : 1;
}

/** Waypoints in a grid, as metres about an origin, with their wedges turned from grid north to true north. */
export function waypointsOnGround(
  grid: Grid,
  { waypoints, unit }: { waypoints: Waypoint[]; unit?: string },
  reading: Reading,
): { waypoints: Waypoint[]; origin: Origin; unit: string; locate(point: Point): Origin } {
  const locate = locating(grid, waypoints[0], unit, reading);
  const first = locate(waypoints[0]);
  const origin = reading.options.origin ?? { lat: rounded(first.lat, 12), lon: rounded(first.lon, 12) };
  const factor = gridUnitsIn(unit, grid);
  const local = gridAt(grid, origin);
  const turnAt = ({ x, y }: Point): number =>
    northAt(local, { x: x * factor, y: y * factor }, origin).turnDeg;
  const isAimed = ({ headingDeg, fovDeg = 360 }: Waypoint): boolean =>
    headingDeg !== undefined || fovDeg < 360;
  const placed = waypoints.map((waypoint): Waypoint => {
    const { x, y } = toPlane(origin, locate(waypoint));
    const turned = isAimed(waypoint) && {
      headingDeg: normalizeDeg(rounded(normalizeDeg((waypoint.headingDeg ?? 0) + turnAt(waypoint)), 7)),
    };
    return { ...waypoint, x: rounded(x, 6), y: rounded(y, 6), ...turned };
  });
  reading.isInGrid = true;
  const turn = rounded(turnAt(waypoints[0]), 2);
  const headings =
    waypoints.some(isAimed) && turn !== 0
      ? `, and headings were turned by ${turn}° from grid north to true north`
      : '';
  reading.note(`x and y were read as ${pairOf(grid)} in ${grid.name}${headings}.`);
  return { waypoints: placed, origin, unit: 'm', locate };
}
