import type { Ring, Zone } from '../../zones/zone.ts';
import type { RouteOnEarth } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';
import { CIRCLE_RADIUS, ROLE } from '../outlines/area.ts';
import { ringOf, wound } from '../outlines/rings.ts';

export interface SitePolygon {
  name?: string;
  /** What it is, so that it reads back as that. */
  marks: Record<string, string | number>;
  /** The outline counter-clockwise, and then the holes clockwise. Each ends on its first corner. */
  rings: Ring[];
}

/** The boundary and the zones, as GeoJSON and KML take polygons. Neither has circles, so a polygon covers each. */
export function sitePolygons({ scene }: RouteOnEarth): SitePolygon[] {
  const { obstacles = [], boundary } = scene;
  const polygonOf = (zone: Zone, role: string): SitePolygon => {
    const rings = 'circle' in zone ? [ringOf(zone.circle, 'around')] : [zone.polygon, ...(zone.holes ?? [])];
    return {
      name: zone.name,
      marks: {
        [ROLE]: role,
        ...('circle' in zone && { [CIRCLE_RADIUS]: zone.circle.radius * metresPerUnit(scene) }),
      },
      rings: rings
        .map((ring, index) => wound(ring, index === 0 ? 'counter-clockwise' : 'clockwise'))
        .map((ring) => [...ring, ring[0]]),
    };
  };
  return [
    ...(boundary ? [polygonOf({ polygon: boundary, name: 'Boundary' }, 'boundary')] : []),
    ...obstacles.map((zone) => polygonOf(zone, 'zone')),
  ];
}
