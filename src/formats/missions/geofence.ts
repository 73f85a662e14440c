import { InputError } from '../../scene/input-error.ts';
import type { Ring, Site } from '../../zones/zone.ts';
import type { RouteOnEarth } from '../common/route.ts';
import { quote } from '../common/wording.ts';
import { valueAt } from '../containers/values.ts';
import { metresPerUnit } from '../measures/units.ts';
import type { Area } from '../outlines/area.ts';
import { wound } from '../outlines/rings.ts';
import type { FoundItem } from './mavlink.ts';

/** The areas of a plan's `geoFence`, with latitude first. */
export function readGeofence(fence: unknown): Area[] {
  const areasOf = (
    key: string,
    shapeOf: (item: unknown) => { outline: unknown; radius?: unknown },
  ): Area[] => {
    const list = valueAt(fence, key) ?? [];
    return (Array.isArray(list) ? list : [list]).map((item, index) => {
      const place = `geoFence.${key}[${index}]`;
      const inclusion = valueAt(item, 'inclusion');
      const { outline, radius } = shapeOf(item);
      const rings = (): unknown[] => {
        if (typeof inclusion === 'boolean') return [outline];
        const found = inclusion === undefined ? 'missing' : quote(inclusion);
        throw new InputError(`${place}: "inclusion" is ${found}, and must be true or false.`);
      };
      return { place, isBoundary: inclusion === true, rings, radius };
    });
  };
  // Version 1 of the fence is one polygon to stay inside.
  const single = valueAt(fence, 'polygon');
  const isSingle = Array.isArray(single) && single.length > 0;
  return [
    ...(isSingle ? [{ place: 'geoFence.polygon', isBoundary: true, rings: () => [single] }] : []),
    ...areasOf('polygons', (item) => ({ outline: valueAt(item, 'polygon') })),
    ...areasOf('circles', (item) => ({
      outline: [valueAt(item, 'circle', 'center')],
      radius: valueAt(item, 'circle', 'radius') ?? null,
    })),
  ];
}

/** MAVLink's commands for the parts of a fence. */
const [INCLUSION_VERTEX, INCLUSION_CIRCLE, EXCLUSION_CIRCLE] = [5001, 5003, 5004];

/** The areas of a fence that Mission Planner saved as a list of items. Each vertex gives the size of its polygon. */
export function fenceOfItems(all: FoundItem[]): Area[] {
  const items = all.filter(({ command }) => command >= INCLUSION_VERTEX && command <= EXCLUSION_CIRCLE);
  const areas: Area[] = [];
  for (let at = 0; at < items.length; ) {
    const { place, command, params } = items[at];
    const isCircle = command >= INCLUSION_CIRCLE;
    const count = isCircle ? 1 : Number(params[0]);
    const own = items
      .slice(at, at + count)
      .filter((item) => item.command === command && item.params[0] === params[0]);
    if (count < 1 || own.length !== count)
      throw new InputError(
        `${place}: the fence's polygon has ${own.length} of its ${quote(params[0])} vertices.`,
      );
    const isBoundary = command === INCLUSION_VERTEX || command === INCLUSION_CIRCLE;
    const outline = own.map((item) => item.params.slice(4, 6));
    areas.push({ place, isBoundary, rings: () => [outline], ...(isCircle && { radius: params[0] }) });
    at += count;
  }
  return areas;
}

/** The boundary as the inclusion fence, and the zones as exclusions. A fence has no holes, so such a zone is cut up. */
export async function fencePolygons({
  obstacles = [],
  boundary,
}: Site): Promise<{ ring: Ring; inclusion: boolean }[]> {
  const polygons = boundary ? [{ ring: boundary, inclusion: true }] : [];
  for (const zone of obstacles) {
    if ('circle' in zone) continue;
    const pieces = zone.holes ? (await import('../outlines/clipping.ts')).withoutHoles(zone) : [zone.polygon];
    for (const ring of pieces) polygons.push({ ring, inclusion: false });
  }
  return polygons;
}

function positionOf(route: RouteOnEarth, [x, y]: Ring[number]): number[] {
  const { lat, lon } = route.locate({ x, y });
  return [lat, lon];
}

/** Latitude, longitude, and no altitude above home. */
export const writePlace = (route: RouteOnEarth, point: Ring[number]): number[] => [
  ...positionOf(route, point),
  0,
];

export async function writeGeofence(route: RouteOnEarth): Promise<object> {
  const { obstacles = [], mission: { breachReturn } = {} } = route.scene;
  const polygons = (await fencePolygons(route.scene)).map(({ ring, inclusion }) => ({
    version: 1,
    inclusion,
    polygon: wound(ring, 'clockwise').map((point) => positionOf(route, point)),
  }));
  const circles = obstacles.flatMap((zone) => {
    if (!('circle' in zone)) return [];
    const { x, y, radius } = zone.circle;
    const circle = { center: positionOf(route, [x, y]), radius: radius * metresPerUnit(route.scene) };
    return [{ version: 1, inclusion: false, circle }];
  });
  return {
    version: 2,
    circles,
    polygons,
    ...(breachReturn && { breachReturn: writePlace(route, breachReturn) }),
  };
}
