import { normalizeDeg, toDegrees } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import type { Origin, Waypoint } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { toPlane } from '../measures/earth.ts';
import { metresIn, rounded } from '../measures/units.ts';
import type { Grid } from './grid.ts';

/** In degrees. Countries stretch a zone of UTM over all their land, so only a point beyond this is astray. */
const FAR_OUTSIDE = 15;
/** A point this far outside, which would be inside with x and y swapped, is suspect. */
const OUTSIDE = 1;
/** Surveyors' grids keep their scale closer to 1 than this. */
const ODD_SCALE = 0.01;

/** A step towards grid north, as it lies in the plane about `origin`: how far it is turned, and its scale. */
export function northAt(
  grid: Grid,
  point: Point,
  origin: Origin,
): { turnDeg: number; metresPerUnit: number } {
  const step = grid.metres ? 10 / grid.metres : 1e-4;
  const [south, north] = [-step, step].map((dy) =>
    toPlane(origin, grid.toEarth({ x: point.x, y: point.y + dy })),
  );
  const [dx, dy] = [north.x - south.x, north.y - south.y];
  return { turnDeg: toDegrees(Math.atan2(-dx, dy)), metresPerUnit: Math.hypot(dx, dy) / (2 * step) };
}

/** The way from a file's points to the Earth. It tells what a surveyor should know, judging by the first point. */
export function locating(
  grid: Grid,
  first: Point,
  unit: string | undefined,
  reading: Reading,
): (point: Point) => Origin {
  const factor = gridUnitsIn(unit, grid);
  if (factor !== 1) reading.note(`The coordinates were converted from ${unit} to the unit of ${grid.name}.`);
  const locate = ({ x, y }: Point): Origin => {
    const place = grid.toEarth({ x: x * factor, y: y * factor });
    if (!Number.isNaN(place.lat)) return place;
    throw new ChoiceError(
      'crs',
      `The point (${x}, ${y}) lies far outside the area of ${grid.name}. The grid may be another, or easting and northing may be swapped.`,
    );
  };
  locate(first);
  doubtPlace(grid, { x: first.x * factor, y: first.y * factor }, reading);
  if (grid.shift === 'by parameters')
    reading.note(
      `The datum of ${grid.name} was shifted to WGS 84 by a formula that is good to a few metres at best.`,
    );
  if (grid.shift === 'missing') {
    reading.warn(
      `The definition of ${grid.name} has no shift of its datum to WGS 84, so places on the Earth may be off by hundreds of metres. Give an EPSG code that has one, or a PROJ string with +towgs84.`,
      'crs',
    );
  }
  return locate;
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
  const turnAt = ({ x, y }: Point): number => northAt(grid, { x: x * factor, y: y * factor }, origin).turnDeg;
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
  reading.note(`x and y were read as easting and northing in ${grid.name}${headings}.`);
  return { waypoints: placed, origin, unit: 'm', locate };
}

function doubtPlace(grid: Grid, point: Point, reading: Reading): void {
  const [asGiven, swapped] = [point, { x: point.y, y: point.x }].map((each) => degreesAstray(grid, each));
  const isSwapLikely = asGiven > OUTSIDE && swapped <= OUTSIDE;
  if (!isSwapLikely && asGiven <= FAR_OUTSIDE) return;
  const { lat, lon } = grid.toEarth(point);
  const area = grid.listing ? ` (${grid.listing.area})` : '';
  const advice = isSwapLikely
    ? 'Easting and northing look swapped: x must be the easting.'
    : 'The grid may be another, or easting and northing may be swapped.';
  reading.warn(
    `The first point lies at latitude ${rounded(lat, 2)}, longitude ${rounded(lon, 2)}, far outside the grid's area${area}. ${advice}`,
    'crs',
  );
}

/** How far a point lies outside a grid's area. Where that is not known, the grid's scale there tells. */
function degreesAstray(grid: Grid, point: Point): number {
  const place = grid.toEarth(point);
  if (Number.isNaN(place.lat)) return Number.POSITIVE_INFINITY;
  if (!grid.listing) {
    if (!grid.metres || grid.isMercator) return 0;
    const scale = northAt(grid, point, place).metresPerUnit / grid.metres;
    return Math.abs(scale - 1) < ODD_SCALE ? 0 : Number.POSITIVE_INFINITY;
  }
  const [west, south, east, north] = grid.listing.bounds;
  const width = east - west + (east < west ? 360 : 0);
  const fromMiddle = Math.abs(normalizeDeg(place.lon - west - width / 2 + 180) - 180);
  return Math.max(0, south - place.lat, place.lat - north, fromMiddle - width / 2);
}
