/** The released library and today's, built the same way, to be run side by side. */

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { build } from 'vite';
import type * as Library from '../src/index.ts';
import { BUNDLED, FAST_OUTPUT } from '../vite.node.config.ts';

const RELEASED_COMMIT = '3718e4f';
const FOLDER = resolve('bench/.build/versions');

export type Version = 'released' | 'today';

/** The release took its grids from `proj4-list`, which is not installed. The benchmarks need only this one. */
const PROJ4_LIST = {
  'EPSG:27700': [
    'OSGB 1936 / British National Grid',
    '+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +datum=OSGB36 +units=m',
  ],
};

/** Returns the folder that holds the commit's `src`. */
function checkOutReleased(): string {
  const root = join(FOLDER, 'released-source');
  const zip = execFileSync('git', ['archive', '--format=zip', RELEASED_COMMIT, 'src', 'package.json'], {
    maxBuffer: 2 ** 28,
  });
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    if (!/\.(ts|json)$/.test(name) || name.endsWith('.test.ts')) continue;
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), bytes);
  }
  writeFileSync(join(FOLDER, 'proj4-list.json'), JSON.stringify(PROJ4_LIST));
  return root;
}

async function buildLibrary(version: Version): Promise<string> {
  const outDir = join(FOLDER, version);
  const src = join(version === 'released' ? checkOutReleased() : '.', 'src');
  const input = { index: `${src}/index.ts`, formats: `${src}/formats/index.ts`, cli: `${src}/cli/main.ts` };
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    ssr: { noExternal: version === 'today' ? BUNDLED : [] },
    resolve: { alias: { 'proj4-list': join(FOLDER, 'proj4-list.json') } },
    build: {
      ssr: true,
      target: 'es2023',
      outDir,
      rolldownOptions: { input, output: FAST_OUTPUT },
    },
  });
  return pathToFileURL(join(outDir, 'index.js')).href;
}

const built: Partial<Record<Version, Promise<string>>> = {};

/** The URL to import a version from. It is built on first need, with `formats.js` and `cli.js` beside it. */
export function libraryUrl(version: Version): Promise<string> {
  built[version] ??= buildLibrary(version);
  return built[version];
}

export async function loadLibrary(version: Version): Promise<typeof Library> {
  return import(await libraryUrl(version));
}
