import type { Ring, Site, Zone } from '../../zones/zone.ts';

/** A keep-out zone by its index in the scene, or the boundary. */
export type ZoneId = number | 'boundary';

/** A vertex of a zone. Ring 0 is the outline, and its holes follow. */
export interface Corner {
  ring: number;
  index: number;
}

const boundaries = new WeakMap<Ring, Zone>();

/** The boundary is handled as one more polygon, which stays the same object while its ring does. */
export function zoneOf({ obstacles, boundary }: Site, id: ZoneId): Zone | undefined {
  if (id !== 'boundary') return obstacles?.[id];
  if (boundary && !boundaries.has(boundary)) boundaries.set(boundary, { polygon: boundary });
  return boundary && boundaries.get(boundary);
}

export const zoneIds = ({ obstacles = [], boundary }: Site): ZoneId[] =>
  boundary ? ['boundary', ...obstacles.keys()] : [...obstacles.keys()];

export const zoneLabel = (site: Site, id: ZoneId): string =>
  id === 'boundary' ? 'Boundary' : zoneOf(site, id)?.name || `Zone ${id + 1}`;

export const ringsOf = (zone: Zone | undefined): Ring[] =>
  zone && 'polygon' in zone ? [zone.polygon, ...(zone.holes ?? [])] : [];
