import type { Ring, Site } from '../../zones/zone.ts';
import { ringsOf, type ZoneId, zoneOf } from './zone-id.ts';

/** A scanned wall is ragged, so some ring of a map has at least this many corners. */
const RAGGED = 20;
/** As a share of a squared length. It allows for the rounding of a map's corners. */
const TOLERANCE = 1e-6;

const squaredEdgesOf = (ring: Ring): number[] =>
  ring.map(([x, y], index) => {
    const [toX, toY] = ring[(index + 1) % ring.length];
    return (toX - x) ** 2 + (toY - y) ** 2;
  });

/** The square of an edge between two corners of cells is a whole number of their areas, however the map is turned. */
const followsCells = (ring: Ring, area: number): boolean =>
  squaredEdgesOf(ring).every((edge) => Math.abs(edge - area * Math.round(edge / area)) <= TOLERANCE * edge);

/** Those of the polygons that follow the cells of an occupancy map. The most ragged ring's shortest edge is one cell's side. */
export function tracedFromCells(site: Site, ids: ZoneId[]): ZoneId[] {
  const ringsAt = (id: ZoneId): Ring[] => ringsOf(zoneOf(site, id));
  const ragged = ids
    .filter((id) => id !== 'boundary')
    .flatMap(ringsAt)
    .reduce((most, ring) => (ring.length > most.length ? ring : most), []);
  if (ragged.length < RAGGED) return [];
  const area = squaredEdgesOf(ragged).reduce((least, edge) => Math.min(least, edge));
  return ids.filter((id) => ringsAt(id).every((ring) => followsCells(ring, area)));
}
