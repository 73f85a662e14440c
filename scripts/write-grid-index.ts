/**
 * Writes the grids and the datums of the EPSG dataset, from PROJ's copy of it.
 * It needs PROJ's `projinfo`, and `sqlite3` 3.33 or later, on the PATH.
 */
import { writeFileSync } from 'node:fs';
import { datumKey, projectionOf } from '../src/formats/grids/projection.ts';
import { query } from '../src/testing/proj.ts';
import { measure } from './grids/measure.ts';
import { shiftsOf } from './grids/shifts.ts';

interface SystemRow {
  code: number;
  name: string;
  deprecated: number;
  datum: number;
  extent: number;
  unit: number;
  directions: string;
  /** Or the type of a system that has no projection. */
  method: string;
  /** JSON: each one's name, value and unit. */
  parameters?: string;
}

const selectSystem = (table: string): string => `
  select crs.code, crs.name, crs.deprecated, base.datum_code datum,
    (select extent_code from usage where object_table_name = '${table}'
      and object_auth_name = 'EPSG' and object_code = crs.code) extent,
    (select uom_code from axis where coordinate_system_auth_name = 'EPSG'
      and coordinate_system_code = crs.coordinate_system_code and coordinate_system_order = 1) unit,
    (select group_concat(orientation) from axis where coordinate_system_auth_name = 'EPSG'
      and coordinate_system_code = crs.coordinate_system_code) directions`;
const parameterList = [1, 2, 3, 4, 5, 6, 7].map(
  (n) => `json_array(param${n}_name, param${n}_value, param${n}_uom_code)`,
);
const systems = query<SystemRow>(`
  ${selectSystem('projected_crs')}, method_name method, json_array(${parameterList}) parameters
  from projected_crs crs
  join geodetic_crs base on base.auth_name = geodetic_crs_auth_name and base.code = geodetic_crs_code
  join conversion on conversion.auth_name = conversion_auth_name and conversion.code = conversion_code
  where crs.auth_name = 'EPSG'
  union all ${selectSystem('geodetic_crs')}, crs.type, null
  from geodetic_crs crs join geodetic_crs base using (auth_name, code) where auth_name = 'EPSG'
  order by 1`);

function gridLine({
  code,
  name,
  deprecated,
  datum,
  extent,
  unit,
  directions,
  method,
  parameters,
}: SystemRow): string[] {
  const given: [string | null, number, number][] = JSON.parse(parameters ?? '[]');
  const definition = parameters
    ? projectionOf(
        method,
        given.flatMap(([name, value, unit]) => (name ? [{ name, read: () => measure(value, unit) }] : [])),
      )?.definition
    : `+proj=${method === 'geocentric' ? 'geocent' : 'longlat'}`;
  const [isWest, isSouth] = ['west', 'south'].map((way) => directions.split(',').includes(way));
  // A mirrored grid would turn left into right.
  if (!definition || (isWest && !isSouth)) return [];
  const size = (isWest ? -1 : 1) * measure(1, unit);
  return [[code, name, extent, datum, size, definition, ...(deprecated ? ['old'] : [])].join('|')];
}

/** Today's frames of the whole Earth and of its plates. Each is within a few metres of WGS 84. */
const NEAR_WGS_84 =
  /^(ITRF|IG[Sb]\d|IGD05|SIRGAS|NAD83|ETRS89|CR14|SRGI2013|REDGEOMIN|PZ-90\.|China Geodetic|Popular Vis)/;
const NO_SHIFT = '3|-180 -90 180 90|0,0,0';

/** The dataset ties some datums only to one of those frames, and some of the frames to nothing. */
function waysToWgs84(code: number, meridian: number): string[] {
  const direct = shiftsOf(code, meridian);
  if (direct.length > 0) return direct;
  const isNear = (code: number): boolean =>
    NEAR_WGS_84.test(systems.find((row) => row.code === code)?.name ?? '');
  if (isNear(code)) return [NO_SHIFT];
  const successor = successors.find(({ old }) => old === code)?.next;
  // The dataset's accuracy is that of the successor alone.
  if (successor) return shiftsOf(successor, 0).map((line) => line.replace(/^[\d.]*/, ''));
  return ties
    .flatMap(({ source, target }) => (source === code ? [target] : target === code ? [source] : []))
    .filter(isNear)
    .flatMap((frame) => shiftsOf(code, meridian, frame));
}
const successors = query<{ old: number; next: number }>(
  `select deprecated_code old, replacement_code next from deprecation
  where table_name = 'geodetic_crs' and deprecated_auth_name = 'EPSG'`,
);
const ties = query<{ source: number; target: number }>(
  `select distinct source_crs_code source, target_crs_code target from helmert_transformation
  where auth_name = 'EPSG' and not deprecated`,
);

const aliases = (table: string, code: string): string =>
  `select alt_name from alias_name where table_name = '${table}' and auth_name = 'EPSG' and code = ${code}`;
const datums = query<
  Record<'code' | 'system' | 'a' | 'b' | 'rf' | 'unit' | 'meridian' | 'angleUnit', number> & { names: string }
>(`
  select datum.code, crs.code system, semi_major_axis a, semi_minor_axis b, inv_flattening rf, ellipsoid.uom_code unit,
    longitude meridian, prime_meridian.uom_code angleUnit,
    (select json_group_array(name) from (select datum.name name union all select crs.name
      union all ${aliases('geodetic_datum', 'datum.code')} union all ${aliases('geodetic_crs', 'crs.code')} and source like 'ESRI%')) names
  from geodetic_datum datum
  join ellipsoid on ellipsoid.auth_name = 'EPSG' and ellipsoid.code = ellipsoid_code
  join prime_meridian on prime_meridian.auth_name = 'EPSG' and prime_meridian.code = prime_meridian_code
  join geodetic_crs crs on crs.auth_name = 'EPSG' and crs.code = (
    select code from geodetic_crs where auth_name = 'EPSG' and datum_code = datum.code
    order by type <> 'geographic 2D', deprecated, code <> datum_code - 2000, code)
  where datum.auth_name = 'EPSG' order by datum.deprecated, datum.code`).map(
  ({ code, system, a, b, rf, unit, meridian, angleUnit, names }) => {
    const radius = measure(a, unit);
    const minor = Number((rf ? radius * (1 - 1 / rf) : measure(b, unit)).toFixed(6));
    const keys = [...new Set((JSON.parse(names) as string[]).map(datumKey))].join(' ');
    return [
      [code, keys, radius, minor, measure(meridian, angleUnit)].join('|'),
      ...waysToWgs84(system, measure(meridian, angleUnit)),
    ];
  },
);

const grids = systems.flatMap(gridLine);
const [codes, extents] = [0, 2].map((field) => new Set(grids.map((line) => Number(line.split('|')[field]))));
const areas = query<{ code: number; name: string; bounds: string }>(
  `select code, name, printf('%g %g %g %g', west_lon, south_lat, east_lon, north_lat) bounds
  from extent where auth_name = 'EPSG'`,
)
  .filter(({ code }) => extents.has(code))
  .map(({ code, name, bounds }) => [code, `${name}|${bounds}`]);
const compounds = query<{ code: number; flat: number }>(
  "select code, horiz_crs_code flat from compound_crs where auth_name = 'EPSG'",
).filter(({ flat }) => codes.has(flat));
const [{ value: version }] = query<{ value: string }>(
  "select value from metadata where key = 'EPSG.VERSION'",
);

const index = {
  source: `EPSG Geodetic Parameter Dataset ${version}, owned by IOGP: https://epsg.org/terms-of-use.html`,
  grids,
  compounds: Object.fromEntries(compounds.map(({ code, flat }) => [code, flat])),
  areas: Object.fromEntries(areas),
  datums,
};
writeFileSync('src/formats/grids/epsg.json', `${JSON.stringify(index, null, 2)}\n`);
