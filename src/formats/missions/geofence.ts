import { InputError } from '../../scene/input-error.ts';
import type { Ring } from '../../zones/zone.ts';
import type { Area } from '../common/area.ts';
import { wound } from '../common/rings.ts';
import type { RouteOnEarth } from '../common/route.ts';
import { metresPerUnit } from '../common/units.ts';
import { quote } from '../common/wording.ts';
import { valueAt } from '../containers/values.ts';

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

/** The boundary as the inclusion fence, and the zones as exclusions. A fence has no holes, so such a zone is cut up. */
export async function writeGeofence(route: RouteOnEarth): Promise<object> {
  const { obstacles = [], boundary } = route.scene;
  const position = ([x, y]: Ring[number]): number[] => {
    const { lat, lon } = route.locate({ x, y });
    return [lat, lon];
  };
  const polygonOf = (ring: Ring, inclusion: boolean): object => ({
    version: 1,
    inclusion,
    polygon: wound(ring, 'clockwise').map(position),
  });
  const polygons = boundary ? [polygonOf(boundary, true)] : [];
  const circles: object[] = [];
  for (const zone of obstacles) {
    if ('circle' in zone) {
      const { x, y, radius } = zone.circle;
      const circle = { center: position([x, y]), radius: radius * metresPerUnit(route.scene) };
      circles.push({ version: 1, inclusion: false, circle });
    } else {
      const pieces = zone.holes ? (await import('../common/clipping.ts')).withoutHoles(zone) : [zone.polygon];
      for (const piece of pieces) polygons.push(polygonOf(piece, false));
    }
  }
  return { version: 2, circles, polygons };
}
