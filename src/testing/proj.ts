import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rounded } from '../formats/measures/units.ts';
import type { Point } from '../geometry/path.ts';
import type { Origin } from '../scene/scene.ts';

// PROJ's own programs, from the PATH, are the truth on grids.

const OUTPUT = { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' } as const;

/** Some shifts drift with the plates. */
const YEAR = 2020;

export const hasProj = (): boolean =>
  ['projinfo', 'gie', 'sqlite3'].every((name) => !spawnSync(name, ['--version']).error);

export const projinfo = (words: string): string => execFileSync('projinfo', words.split(' '), OUTPUT).trim();

/** Asks PROJ's copy of the EPSG dataset. */
export function query<Row>(sql: string): Row[] {
  const database = projinfo('--searchpaths')
    .split('\n')
    .map((folder) => join(folder, 'proj.db'))
    .find(existsSync);
  if (!database) throw new Error('projinfo knows of no proj.db. Set PROJ_DATA to its folder.');
  return JSON.parse(execFileSync('sqlite3', ['-readonly', '-json', database, sql], OUTPUT));
}

/** As it lies beside a shapefile. Undefined where ESRI's dialect cannot hold the grid. */
export function prjOf(code: string, dialect = 'WKT1_ESRI'): string | undefined {
  const { stdout } = spawnSync('projinfo', ['-q', '--single-line', '-o', dialect, code], OUTPUT);
  return /^\w+\[.*/m.exec(stdout)?.[0];
}

/** Near the middle of a grid's area, and towards two corners. */
export function placesIn([west, south, east, north]: number[]): Origin[] {
  const width = east - west + (east < west ? 360 : 0);
  return [
    [0.52, 0.53],
    [0.23, 0.78],
    [0.81, 0.2],
  ].map(([across, up]) => ({
    lat: rounded(south + up * (north - south), 5),
    lon: rounded(((west + across * width + 540) % 360) - 180, 5),
  }));
}

/** Each grid's places in that grid, by one run of PROJ. Those that it cannot convert are left out. */
export function inGrids(asked: { code: string; places: Origin[] }[]): (Point & Origin)[][] {
  const northFirst = new Set(
    query<{ code: number }>(
      `select crs.code from (select auth_name, code, coordinate_system_code from projected_crs
        union all select auth_name, code, coordinate_system_code from geodetic_crs) crs
      join axis using (auth_name, coordinate_system_code)
      where auth_name = 'EPSG' and coordinate_system_order = 1 and (axis.name like '%thing' or axis.name like '%latitude')`,
    ).map(({ code }) => `EPSG:${code}`),
  );
  const lines = ['<gie>'];
  const lineNumbers = asked.map(({ code, places }) => {
    lines.push('crs_src EPSG:4326', `crs_dst ${code}`);
    // gie is PROJ's tester. It tells what it got in place of what was expected.
    return places.map(({ lat, lon }) => lines.push(`accept ${lat} ${lon} 0 ${YEAR}`, 'expect 0.123 0.456'));
  });
  const folder = mkdtempSync(join(tmpdir(), 'grids-'));
  writeFileSync(join(folder, 'grids.gie'), [...lines, '</gie>\n'].join('\n'));
  const { stdout } = spawnSync('gie', ['grids.gie'], { ...OUTPUT, cwd: folder });
  rmSync(folder, { recursive: true });
  const answers = stdout.matchAll(/\((\d+)\):\s+expected:.*\s+got: +(-?[\d.]+) +(-?[\d.]+)/g);
  const got = new Map([...answers].map(([, line, ...pair]) => [Number(line), pair.map(Number)]));
  return asked.map(({ code, places }, grid) =>
    places.flatMap((place, index) => {
      const pair = got.get(lineNumbers[grid][index]);
      if (!pair) return [];
      const [x, y] = northFirst.has(code) ? pair.toReversed() : pair;
      return [{ x, y, ...place }];
    }),
  );
}
