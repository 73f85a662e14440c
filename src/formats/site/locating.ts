import type { Point } from '../../geometry/path.ts';
import type { Origin, Scene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { toEarth, toPlane } from '../measures/earth.ts';
import { NEARBY } from '../measures/units.ts';
import { boundsOf } from '../outlines/rings.ts';
import { fitsDegrees, likelyDegrees, SITE_IN_DEGREES } from '../table/doubt-plane.ts';
import type { FoundSite } from './read-areas.ts';

/** The way from a file's coordinates to the Earth. */
export type Locate = (point: Point) => Origin;

const LOCATE = {
  'lon-lat': ({ x, y }: Point): Origin => ({ lat: y, lon: x }),
  'lat-lon': ({ x, y }: Point): Origin => ({ lat: x, lon: y }),
};

export const isEmpty = (scene: Scene): boolean => scene.waypoints.length === 0 && !hasZones(scene);

export function isNear(origin: Origin | undefined, place: Origin): boolean {
  const offset = origin && toPlane(origin, place);
  return offset !== undefined && Math.hypot(offset.x, offset.y) < NEARBY;
}

/** Works out what a file's coordinates are, from some of its points. Undefined where they are in a plane. */
export async function locatorOf(
  found: FoundSite,
  points: Point[],
  scene: Scene,
  reading: Reading,
): Promise<Locate | undefined> {
  const { origin, coordinates, crs, frame } = found;
  if (origin) return (point) => toEarth(origin, point);
  if (frame) return undefined;
  if (coordinates === 'lat-lon') return LOCATE[coordinates];
  if (coordinates === 'lon-lat') {
    // GeoJSON is in degrees by its standard, but people write their own coordinates in it too.
    const isInDegrees = scene.origin
      ? points.some(fitsDegrees)
      : points.every(fitsDegrees) && reading.options.coordinates !== 'plane';
    if (isInDegrees) return onDatum(found.datum, points[0], scene, reading);
    reading.note('Its coordinates were not read as degrees.');
  }
  const isBare = coordinates === undefined && crs === undefined && points.every(fitsDegrees);
  return (isBare ? guessDegrees(points, scene, reading) : undefined) ?? inGrid(found, points, scene, reading);
}

async function onDatum(
  datum: string | undefined,
  first: Point,
  { origin }: Scene,
  reading: Reading,
): Promise<Locate> {
  const locate = LOCATE['lon-lat'];
  const shift =
    datum &&
    (await (await import('../grids/in-degrees.ts')).shiftingFrom(datum, locate(first), reading, origin));
  return shift ? (point) => shift(locate(point)) : locate;
}

/** Bare well-known text is in degrees if that puts it beside the scene. Otherwise the user says. */
function guessDegrees(points: Point[], { origin }: Scene, reading: Reading): Locate | undefined {
  const [first] = points;
  const [left, bottom, right, top] = boundsOf(points.map(({ x, y }) => [x, y]));
  const size = Math.max(right - left, top - bottom);
  if (size >= 1) return undefined;
  const near = (['lon-lat', 'lat-lon'] as const).find((order) => isNear(origin, LOCATE[order](first)));
  if (near) {
    const order = near === 'lon-lat' ? 'longitude and latitude' : 'latitude and longitude';
    reading.note(`Its coordinates were read as ${order}, which puts them beside the scene.`);
    return LOCATE[near];
  }
  const { coordinates } = reading.options;
  if (coordinates) return coordinates === 'plane' ? undefined : LOCATE[coordinates];
  if (size === 0 || size >= SITE_IN_DEGREES) return undefined;
  throw likelyDegrees(first);
}

/** A file's own grid comes first, and then that of the options. Beside a scene in a plane, neither is needed. */
async function inGrid(
  found: FoundSite,
  points: Point[],
  scene: Scene,
  reading: Reading,
): Promise<Locate | undefined> {
  const [first] = points;
  const asked = reading.options.crs;
  const crs = found.crs ?? asked;
  if (crs === undefined) {
    if (!scene.origin || reading.options.origin || Math.hypot(first.x, first.y) < 2 * NEARBY)
      return undefined;
    throw new ChoiceError(
      'crs',
      `Its coordinates, such as ${first.x} and ${first.y}, look like a national grid's, and it names none.`,
    );
  }
  if (!scene.origin && !isEmpty(scene) && !/^GEOGC/i.test(crs)) {
    const name = /^\w+\["([^"]+)/.exec(crs)?.[1] ?? crs;
    reading.note(`Its coordinates, in ${quote(name)}, were taken to share the scene's plane.`, 'crs');
    return undefined;
  }
  const [{ gridNamed }, { locating, pairOf }] = await Promise.all([
    import('../grids/grid.ts'),
    import('../grids/on-the-ground.ts'),
  ]);
  const grid = await gridNamed(crs).catch((error) => (asked ? gridNamed(asked) : Promise.reject(error)));
  reading.note(`Its coordinates were read as ${pairOf(grid)} in ${grid.name}.`);
  return locating(grid, first, found.unit, reading, scene.origin);
}
