import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { Origin } from '../../scene/scene.ts';
import { validateScene } from '../../scene/validate.ts';
import type { Ring, Zone } from '../../zones/zone.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { isFields } from '../containers/values.ts';
import type { Area, Mark } from '../outlines/area.ts';
import { withoutClosingCorner } from '../outlines/rings.ts';
import { parseQuantity } from '../table/numbers.ts';
import { MAX_NAME_LENGTH, type Table, toCell } from '../table/table.ts';

export type Use = 'zones' | 'boundary';

/** A zone or a boundary, in its file's own coordinates. */
export interface Shape {
  place: string;
  zone: Zone;
  isBoundary?: boolean;
  /** In metres: the radius of the circle that this polygon stands for. */
  standsFor?: number;
  /** The polygon is an open line, and the zone is a strip this wide along it. */
  width?: number;
  /** The polygon joins single points, which need not be in order. */
  isOfPoints?: boolean;
  /** It lies far from every waypoint, so only a few of its corners were placed. */
  isSketch?: boolean;
  /** Once the zone is in the scene's plane: what it was in the file. */
  asWritten?: Zone;
}

/** Its name, if it has one, and where it is in the file. */
export const titleOf = ({ place, zone: { name } }: Shape): string =>
  name ? `${quote(name)} (${place})` : place;

/** A file's shapes, and all that it says of their coordinates. */
export interface FoundSite extends Pick<Table, 'coordinates' | 'crs' | 'datum' | 'frame' | 'unit'> {
  shapes: Shape[];
  /** Its lines and points, where they are to be zones. */
  marks?: Shape[];
  /** Or else. */
  skipped?: Mark[];
  origin?: Origin;
}

/** A scene needs no radius and no waypoints to lend its zones. */
export function siteOfScene(draft: unknown): FoundSite {
  if (!isFields(draft)) throw new InputError('A scene must be a JSON object.');
  const {
    obstacles = [],
    boundary,
    origin,
    unit,
  } = validateScene({ turningRadius: 1, waypoints: [], ...draft });
  const shapes: Shape[] = [
    ...(boundary ? [{ place: 'boundary', zone: { polygon: boundary }, isBoundary: true }] : []),
    ...obstacles.map((zone, index) => ({ place: `obstacles[${index}]`, zone })),
  ];
  if (shapes.length === 0) throw new InputError('The scene has no zones and no boundary.');
  return { shapes, origin, unit, coordinates: 'plane' };
}

export function shapesOfAreas(areas: Area[], reading: Reading): Shape[] {
  const shapes = areas.flatMap((area) => {
    const [outline, ...holes] = ringsOf(area);
    return outline?.length > 0 ? [shapeOf(area, [outline, ...holes.filter((hole) => hole.length > 0)])] : [];
  });
  if (areas.length > 0 && shapes.length === 0) throw new InputError('Its polygons are all empty.');
  if (shapes.length < areas.length)
    reading.note(`Skipped ${countOf(areas.length - shapes.length, 'empty polygon')}.`);
  return shapes;
}

export function refuseTooManyVertices(shapes: Shape[]): void {
  const total = shapes.reduce(
    (sum, { zone }) => sum + ('circle' in zone ? 1 : zone.polygon.length + (zone.holes?.flat().length ?? 0)),
    0,
  );
  if (total <= LIMITS.zoneVertices) return;
  const [found, limit] = [total, LIMITS.zoneVertices].map((count) => count.toLocaleString('en'));
  throw new InputError(
    `Its shapes have ${found} vertices, and the limit is ${limit}. Simplify them, or clip them to the site.`,
  );
}

function ringsOf({ place, rings }: Area): Ring[] {
  return rings().map((ring, hole) => {
    const where = hole === 0 ? place : `${place}, hole ${hole}`;
    if (!Array.isArray(ring)) throw new InputError(`${where}: a list of positions is expected here.`);
    return withoutClosingCorner(
      ring.map((position, index) => cornerOf(position, `${where}, point ${index + 1}`)),
    );
  });
}

export function cornerOf(position: unknown, place: string): Ring[number] {
  const pair: unknown[] = Array.isArray(position) ? position : [];
  const [x, y] = [numberOf(pair[0]), numberOf(pair[1])];
  if (Math.abs(x) <= LIMITS.maxCoordinate && Math.abs(y) <= LIMITS.maxCoordinate) return [x, y];
  const found = Array.isArray(position) ? position.map((each) => each ?? 'null').join(', ') : position;
  throw new InputError(`${place}: ${quote(found)} is not a pair of numbers.`);
}

export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  const cell = toCell(value);
  return parseQuantity(cell, String(cell).includes(',') ? 'comma' : 'point')?.value ?? Number.NaN;
}

export function nameOf(place: string, name: string | undefined): { name?: string } {
  if (name && name.length > MAX_NAME_LENGTH)
    throw new InputError(`${place}: a name has ${MAX_NAME_LENGTH.toLocaleString('en')} characters at most.`);
  return name ? { name } : {};
}

function shapeOf({ place, name, isBoundary, radius }: Area, [polygon, ...holes]: Ring[]): Shape {
  const metres = numberOf(radius);
  if (radius === undefined || polygon.length !== 1) {
    const zone = { ...nameOf(place, name), polygon, ...(holes.length > 0 && { holes }) };
    return { place, isBoundary, zone, ...(metres > 0 && holes.length === 0 && { standsFor: metres }) };
  }
  if (!(metres > 0)) {
    const consequence =
      isBoundary && metres === 0 ? 'which leaves no room' : 'and must be a number greater than 0';
    throw new InputError(
      `${place}: the circle's radius is ${radius === null ? 'missing' : quote(radius)}, ${consequence}.`,
    );
  }
  const [[x, y]] = polygon;
  return { place, isBoundary, zone: { circle: { x, y, radius: metres } } };
}
