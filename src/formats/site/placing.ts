import type { Point } from '../../geometry/path.ts';
import type { Origin, ValidScene } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { toEarth, toPlane } from '../measures/earth.ts';
import { metresIn, metresPerUnit, rounded } from '../measures/units.ts';
import { isEmpty, isNear, type Locate, locatorOf } from './locating.ts';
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

/** All files share the scene's origin, or its plane. An empty scene takes those of the file. */
export async function placingOf(found: FoundSite, target: Target, reading: Reading): Promise<Placing> {
  const { scene } = target;
  const points = (found.shapes.length > 0 ? found.shapes : (found.marks ?? [])).flatMap(
    ({ zone }): Point[] => ('circle' in zone ? [zone.circle] : zone.polygon.map(([x, y]) => ({ x, y }))),
  );
  if (points.length === 0) return fromPlane(found.unit, target, reading);
  const locate = await locatorOf(found, points, scene, reading);
  if (!locate) return fromPlane(found.unit, target, reading);

  const first = checked(locate)(points[0]);
  const staysPut = !isEmpty(scene) || reading.options.origin || isNear(scene.origin, first);
  const origin = staysPut ? scene.origin : (found.origin ?? first);
  if (!origin) {
    throw new ChoiceError(
      'origin',
      `Its zones are on the Earth, near ${spelled(first, 5)}, but the scene is in a plane. It needs an origin: where its x = y = 0 lies.`,
    );
  }
  return found.origin && isSame(found.origin, origin)
    ? byScale(1, origin, 'm')
    : byWayOfEarth(checked(locate), origin, 1);
}

function fromPlane(unit: string | undefined, { scene, sharedUnit }: Target, reading: Reading): Placing {
  const asked = reading.options.origin;
  const metres = metresIn(unit);
  if (!scene.origin || (isEmpty(scene) && !asked)) {
    if (scene.origin)
      reading.note("The scene was empty, so it took this file's plane in place of its origin.");
    if (!metres || !scene.unit) return byScale(1, undefined, metres ? unit : scene.unit);
    const factor = metres / metresPerUnit(scene);
    if (factor !== 1) reading.note(`Its lengths were converted from ${unit} to ${scene.unit}.`);
    return byScale(factor, undefined, scene.unit);
  }
  if (!asked) {
    throw new ChoiceError(
      'origin',
      `It is in a plane, but the scene is on the Earth, about ${spelled(scene.origin, 8)}. It needs an origin: where its x = y = 0 lies.`,
    );
  }
  const factor = metres ?? sharedUnit;
  if (isSame(asked, scene.origin)) return byScale(factor, scene.origin, 'm');
  return byWayOfEarth(({ x, y }) => toEarth(asked, { x: x * factor, y: y * factor }), scene.origin, factor);
}

const isSame = (a: Origin, b: Origin): boolean => a.lat === b.lat && a.lon === b.lon;
const spelled = ({ lat, lon }: Origin, decimals: number): string =>
  `${rounded(lat, decimals)},${rounded(lon, decimals)}`;

function checked(locate: Locate): Locate {
  return (point) => {
    const place = locate(point);
    if (Math.abs(place.lat) <= 90 && Math.abs(place.lon) <= 180) return place;
    throw new ChoiceError(
      'coordinates',
      `(${point.x}, ${point.y}) is no place in degrees. The coordinates may be swapped, or in a plane.`,
    );
  };
}

function byScale(factor: number, origin: Origin | undefined, unit: string | undefined): Placing {
  return { origin, unit, factor, move: ({ x, y }) => ({ x: x * factor, y: y * factor }) };
}

function byWayOfEarth(locate: Locate, origin: Origin, factor: number): Placing {
  const move = (point: Point): Point => {
    const { x, y } = toPlane(origin, locate(point));
    return { x: rounded(x, 6), y: rounded(y, 6) };
  };
  return { origin, unit: 'm', factor, move };
}
