/** The released library and today's, built the same way, to be run side by side. */

import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { build } from 'vite';
import type * as Library from '../src/index.ts';
import { FAST_OUTPUT } from '../vite.node.config.ts';

const RELEASED_COMMIT = '3718e4f';
const FOLDER = resolve('bench/.build/versions');

export type Version = 'released' | 'today';

/** Returns the folder that holds the commit's `src`. */
function checkOutReleased(): string {
  const root = join(FOLDER, 'released-source');
  const zip = execFileSync('git', ['archive', '--format=zip', RELEASED_COMMIT, 'src'], {
    maxBuffer: 2 ** 28,
  });
  for (const [name, bytes] of Object.entries(unzipSync(zip))) {
    if (!name.endsWith('.ts') || name.endsWith('.test.ts')) continue;
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), bytes);
  }
  return root;
}

async function buildLibrary(version: Version): Promise<string> {
  const outDir = join(FOLDER, version);
  const index = join(version === 'released' ? checkOutReleased() : '.', 'src/index.ts');
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    build: {
      ssr: true,
      target: 'es2023',
      outDir,
      rolldownOptions: { input: { index }, output: FAST_OUTPUT },
    },
  });
  return pathToFileURL(join(outDir, 'index.js')).href;
}

const built: Partial<Record<Version, Promise<string>>> = {};

/** The URL to import a version from. It is built on first need. */
export function libraryUrl(version: Version): Promise<string> {
  built[version] ??= buildLibrary(version);
  return built[version];
}

export async function loadLibrary(version: Version): Promise<typeof Library> {
  return import(await libraryUrl(version));
}
