import geographiclib from 'geographiclib-geodesic';
import { toDegrees, toRadians } from '../../geometry/angles.ts';
import type { Point } from '../../geometry/path.ts';
import { InputError } from '../../scene/input-error.ts';
import type { Origin } from '../../scene/scene.ts';

// The plane is the azimuthal equidistant projection of WGS 84: a point keeps its true distance and
// direction from the origin. It has an exact inverse, also across the date line and at the poles.
const { WGS84 } = geographiclib.Geodesic;

const MEAN_RADIUS = 6_371_000;
const HALF_WAY_ROUND = 20_004_000;

/** Metres east and north of the origin. */
export function toPlane(origin: Origin, place: Origin): Point {
  const { s12 = 0, azi1 = 0 } = WGS84.Inverse(origin.lat, origin.lon, place.lat, place.lon);
  return { x: s12 * Math.sin(toRadians(azi1)), y: s12 * Math.cos(toRadians(azi1)) };
}

export function toEarth(origin: Origin, { x, y }: Point): Origin {
  const distance = Math.hypot(x, y);
  if (distance > HALF_WAY_ROUND) {
    throw new InputError('The route reaches more than half way round the Earth. Are its lengths in metres?');
  }
  const { lat2 = 0, lon2 = 0 } = WGS84.Direct(origin.lat, origin.lon, toDegrees(Math.atan2(x, y)), distance);
  return { lat: lat2, lon: lon2 };
}

/** The largest fraction by which the plane overstates a length, at this distance from the origin. */
export function stretchAt(distance: number): number {
  const angle = Math.min(distance / MEAN_RADIUS, 3);
  return angle === 0 ? 0 : angle / Math.sin(angle) - 1;
}

export function fromWebMercator({ x, y }: Point): Origin {
  return { lat: toDegrees(Math.atan(Math.sinh(y / WGS84.a))), lon: toDegrees(x / WGS84.a) };
}
