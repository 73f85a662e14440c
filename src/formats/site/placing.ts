import type { Point } from '../../geometry/path.ts';
import type { Origin, ValidScene } from '../../scene/scene.ts';
import { hasZones, type Ring } from '../../zones/zone.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { toEarth, toPlane } from '../common/earth.ts';
import type { Reading } from '../common/reading.ts';
import { boundsOf } from '../common/rings.ts';
import { metresIn, metresPerUnit, NEARBY, rounded } from '../common/units.ts';
import { quote } from '../common/wording.ts';
import { fitsDegrees, SITE_IN_DEGREES } from '../table/doubt-plane.ts';
import type { FoundSite } from './read-areas.ts';

/** The scene that zones are added to. */
export interface Target {
  scene: ValidScene;
  /** The metres in a unit of a file that names none. It is the unit that the scene was read in. */
  sharedUnit: number;
}

/** The way from a file's coordinates into the scene's plane, and what that plane then is. */
export interface Placing extends Pick<ValidScene, 'origin' | 'unit'> {
  move(point: Point): Point;
  /** For a circle's radius. */
  factor: number;
}

type Locate = (point: Point) => Origin;

const lonLat: Locate = ({ x, y }) => ({ lat: y, lon: x });
const latLon: Locate = ({ x, y }) => ({ lat: x, lon: y });

/** All files share the scene's origin, or its plane. An empty scene takes those of the file. */
export async function placingOf(found: FoundSite, target: Target, reading: Reading): Promise<Placing> {
  const { scene } = target;
  const corners = found.shapes.flatMap(
    ({ zone }): Ring => ('circle' in zone ? [[zone.circle.x, zone.circle.y]] : zone.polygon),
  );
  const [x = 0, y = 0] = corners[0] ?? [];
  const isEmpty = scene.waypoints.length === 0 && !hasZones(scene);
  const asked = reading.options.origin;
  const locate = await locatorOf(
    found,
    corners,
    { ...scene, origin: scene.origin ?? (isEmpty ? asked : undefined) },
    reading,
  );

  if (locate) {
    const origin = isEmpty ? (asked ?? found.origin ?? locate({ x, y })) : scene.origin;
    if (!origin) {
      const { lat, lon } = locate({ x, y });
      throw new ChoiceError(
        'origin',
        `Its zones are on the Earth, near ${rounded(lat, 5)},${rounded(lon, 5)}, but the scene is in a plane. It needs an origin: where its x = y = 0 lies.`,
      );
    }
    return found.origin && isSame(found.origin, origin)
      ? byScale(1, origin, 'm')
      : byWayOfEarth(locate, origin, 1);
  }

  const metres = found.unit === undefined ? undefined : metresIn(found.unit);
  if (!scene.origin || (isEmpty && !asked)) {
    if (scene.origin)
      reading.note('The scene was empty, so it took this file’s plane in place of its origin.');
    const unit = scene.unit ?? (metres && found.unit) ?? undefined;
    const factor = metres && scene.unit ? metres / metresPerUnit(scene) : 1;
    if (factor !== 1) reading.note(`Its lengths were converted from ${found.unit} to ${scene.unit}.`);
    return byScale(factor, undefined, unit || undefined);
  }
  if (!asked) {
    throw new ChoiceError(
      'origin',
      `It is in a plane, but the scene is on the Earth, about ${rounded(scene.origin.lat, 8)},${rounded(scene.origin.lon, 8)}. It needs an origin: where its x = y = 0 lies.`,
    );
  }
  const factor = metres ?? target.sharedUnit;
  if (isSame(asked, scene.origin)) return byScale(factor, scene.origin, 'm');
  return byWayOfEarth(
    (point) => toEarth(asked, { x: point.x * factor, y: point.y * factor }),
    scene.origin,
    factor,
  );
}

const isSame = (a: Origin, b: Origin): boolean => Math.abs(a.lat - b.lat) + Math.abs(a.lon - b.lon) < 1e-12;

function byScale(factor: number, origin: Origin | undefined, unit: string | undefined): Placing {
  return { origin, unit, factor, move: ({ x, y }) => ({ x: x * factor, y: y * factor }) };
}

function byWayOfEarth(locate: Locate, origin: Origin, factor: number): Placing {
  const move = (point: Point): Point => {
    const place = locate(point);
    if (Math.abs(place.lat) > 90 || Math.abs(place.lon) > 180) {
      throw new ChoiceError(
        'coordinates',
        `(${point.x}, ${point.y}) is no place in degrees. The coordinates may be swapped, or in a plane.`,
      );
    }
    const { x, y } = toPlane(origin, place);
    return { x: rounded(x, 6), y: rounded(y, 6) };
  };
  return { origin, unit: 'm', factor, move };
}

/** The way from the file's coordinates to the Earth. Undefined where they are in a plane. */
async function locatorOf(
  found: FoundSite,
  corners: Ring,
  scene: ValidScene,
  reading: Reading,
): Promise<Locate | undefined> {
  const { origin, coordinates, frame } = found;
  if (origin) return (point) => toEarth(origin, point);
  if (frame || corners.length === 0) return undefined;
  const points = corners.map(([x, y]) => ({ x, y }));
  const mayBeDegrees = found.crs === undefined && points.every(fitsDegrees);
  if (coordinates === 'lat-lon') return latLon;
  if (coordinates === 'lon-lat' && found.crs === undefined) {
    // GeoJSON is in degrees by its standard, but people write their own coordinates in it too.
    const isBeyond = !points.some(fitsDegrees);
    if (!isBeyond && (scene.origin || reading.options.coordinates !== 'plane')) return lonLat;
    reading.note('Its coordinates were not read as degrees.');
  } else if (coordinates === undefined && mayBeDegrees) {
    const inDegrees = guessDegrees(corners, scene, reading);
    if (inDegrees) return inDegrees;
  }

  const crs = found.crs ?? reading.options.crs;
  const isAnywhere = scene.waypoints.length === 0 && !hasZones(scene);
  if (crs !== undefined && (scene.origin || isAnywhere)) {
    const [{ gridNamed }, { locating }] = await Promise.all([
      import('../grids/grid.ts'),
      import('../grids/on-the-ground.ts'),
    ]);
    const grid = await gridNamed(crs).catch((error) =>
      reading.options.crs ? gridNamed(reading.options.crs) : Promise.reject(error),
    );
    reading.note(`Its coordinates were read as easting and northing in ${grid.name}.`);
    return locating(grid, points[0], found.unit, reading);
  }
  if (crs !== undefined)
    reading.note(`Its coordinates, in ${quote(crs)}, were taken to share the scene's plane.`, 'crs');
  else if (
    scene.origin &&
    !reading.options.origin &&
    points.every(({ x, y }) => Math.hypot(x, y) > 2 * NEARBY)
  )
    throw new ChoiceError(
      'crs',
      `Its coordinates, such as ${points[0].x} and ${points[0].y}, look like a national grid's, and it names none.`,
    );
  return undefined;
}

/** Bare well-known text is in degrees if that puts it beside the scene. Otherwise the user says. */
function guessDegrees(corners: Ring, { origin }: ValidScene, reading: Reading): Locate | undefined {
  const [[x, y]] = corners;
  const isNear = (locate: Locate): boolean => {
    const offset = origin && toPlane(origin, locate({ x, y }));
    return offset !== undefined && Math.hypot(offset.x, offset.y) < NEARBY;
  };
  const [left, bottom, right, top] = boundsOf(corners);
  const size = Math.max(right - left, top - bottom);
  const near = size < 1 ? [lonLat, latLon].find(isNear) : undefined;
  if (near) {
    reading.note(
      `Its coordinates were read as ${near === lonLat ? 'longitude and latitude' : 'latitude and longitude'}, which puts them beside the scene.`,
    );
    return near;
  }
  const { coordinates } = reading.options;
  if (coordinates || size >= SITE_IN_DEGREES)
    return coordinates && size < 1
      ? { plane: undefined, 'lon-lat': lonLat, 'lat-lon': latLon }[coordinates]
      : undefined;
  throw new ChoiceError(
    'coordinates',
    `The coordinates, such as ${x} and ${y}, look like degrees on the Earth, and nothing says whether they are, or which is the latitude.`,
  );
}
