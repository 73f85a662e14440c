/**
 * Writes the names and areas of the national grids, which proj4-list lacks, from PROJ's copy of the EPSG dataset.
 * It needs `sqlite3` and `projinfo`. Its argument is the path of `proj.db`.
 */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import definitions from 'proj4-list';

/** Newer than proj4-list, and within two metres or so of WGS 84, so that a grid on them needs no shift. */
const NEWER_DATUMS = /^(GDA2020|NAD83\(2011\)|RGF93 v2b?|RDN2008|MAGNA-SIRGAS|ISN2016) \//;

const QUERY = `
  select crs.code, crs.name, extent.name area, west_lon, south_lat, east_lon, north_lat
  from projected_crs crs
  join usage on object_table_name = 'projected_crs' and object_auth_name = crs.auth_name and object_code = crs.code
  join extent on extent.auth_name = extent_auth_name and extent.code = extent_code
  where crs.auth_name = 'EPSG' and not crs.deprecated
  group by crs.code order by crs.code`;

const run = (command: string, ...words: string[]): string =>
  execFileSync(command, words, { encoding: 'utf8', maxBuffer: 2 ** 26 }).trim();

const rows: Record<string, string | number>[] = JSON.parse(run('sqlite3', '-json', process.argv[2], QUERY));
const lines = rows.flatMap(({ code, name, area, ...bounds }) => {
  const fields = [code, name, area, Object.values(bounds).join(' ')];
  if (`EPSG:${code}` in definitions) return [fields.join('|')];
  if (!NEWER_DATUMS.test(String(name))) return [];
  const definition = run('projinfo', '-q', '-o', 'PROJ', `EPSG:${code}`).replace(' +no_defs +type=crs', '');
  return /^\+proj=(utm|tmerc|lcc) /.test(definition) ? [[...fields, definition].join('|')] : [];
});
writeFileSync('src/formats/grids/epsg.json', `${JSON.stringify(lines, null, 2)}\n`);
