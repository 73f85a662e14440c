import { parseShp } from 'shpjs';
import { InputError } from '../../scene/input-error.ts';
import type { Ring } from '../../zones/zone.ts';
import { refuseTooManyToThin } from '../common/reading.ts';

type Kind = 'point' | 'line' | 'polygon';

const HEADER_BYTES = 100;
const [LENGTH_AT, TYPE_AT] = [24, 32];
/** A type with heights is 10 more than these, and one with measures 20. */
const [POINT, POLYLINE, POLYGON, MULTIPOINT] = [1, 3, 5, 8];
const KINDS = new Map<number, Kind>([
  [POINT, 'point'],
  [POLYLINE, 'line'],
  [POLYGON, 'polygon'],
  [MULTIPOINT, 'point'],
]);
/** Of one record. Telling holes from outlines takes time for each pair of them. */
const MAX_RINGS = 5000;

/** Each record's lines or rings, without heights and measures. A point is a line of one position. */
export function readShp(bytes: Uint8Array, prefix: string): { kind: Kind; records: Ring[][] } {
  const refuse = (cause: string): never => {
    throw new InputError(`${prefix}${cause}. Copy the shapefile again, or save it afresh.`);
  };
  const copy = new DataView(Uint8Array.from(bytes).buffer);
  if (bytes.length < HEADER_BYTES || bytes.length < 2 * copy.getInt32(LENGTH_AT))
    refuse('the .shp is cut short');
  const code = copy.getInt32(TYPE_AT, true);
  if (code === 0) return { kind: 'point', records: [] };
  const type = code % 10;
  const kind = code < 30 ? KINDS.get(type) : undefined;
  if (!kind)
    throw new InputError(`${prefix}its shapes are 3D surfaces, or of no known type. Save them as polygons.`);
  // Some programs pad the file past the length in its header, and some leave that length unset.
  const stated = 2 * copy.getInt32(LENGTH_AT);
  const length =
    stated > HEADER_BYTES && bytes.subarray(stated).every((byte) => byte === 0) ? stated : bytes.length;
  const damaged = firstDamaged(copy, length, type);
  if (damaged) refuse(`record ${damaged} is damaged`);

  // Asked for polygons, the parser drops rings that wind the wrong way, and finds a hole's outline by bounds alone.
  copy.setInt32(TYPE_AT, type === POLYGON ? POLYLINE : type, true);
  return { kind, records: parseShp(copy.buffer.slice(0, length)).map(linesOf) };
}

function linesOf(geometry: GeoJSON.Geometry | null): Ring[] {
  if (geometry?.type === 'Point') return [[geometry.coordinates]] as Ring[];
  if (geometry?.type === 'MultiPoint') return geometry.coordinates.map((position) => [position]) as Ring[];
  if (geometry?.type === 'LineString')
    return (geometry.coordinates.length > 0 ? [geometry.coordinates] : []) as Ring[];
  return geometry?.type === 'MultiLineString' ? (geometry.coordinates as Ring[]) : [];
}

/** The number of a record whose counts do not fit its size. The parser trusts them, and stops in silence at a cut. */
function firstDamaged(view: DataView, length: number, type: number): number | undefined {
  let pointCount = 0;
  for (let at = HEADER_BYTES, number = 1; at + 8 <= length; number++) {
    const size = 2 * view.getInt32(at + 4);
    const start = at + 8;
    at = start + size;
    if (size < 4 || at > length) return number;
    const count = (offset: number): number =>
      offset + 4 <= size ? view.getUint32(start + offset, true) : size;
    if (count(0) === 0) {
      refuseTooManyToThin(++pointCount);
      continue;
    }
    const parts = type === POLYLINE || type === POLYGON ? count(36) : 0;
    const [points, first] =
      type === POINT ? [1, 4] : type === MULTIPOINT ? [count(36), 40] : [count(40), 44 + 4 * parts];
    if (count(0) % 10 !== type || first + 16 * points > size) return number;
    for (let part = 0; part < parts; part++)
      if (count(44 + 4 * part) > (part + 1 < parts ? count(48 + 4 * part) : points)) return number;
    if (type === POLYGON && parts > MAX_RINGS)
      throw new InputError(
        `record ${number} has more than ${MAX_RINGS.toLocaleString('en')} rings. Clip it to the site.`,
      );
    pointCount += points;
    refuseTooManyToThin(pointCount);
  }
  return undefined;
}
