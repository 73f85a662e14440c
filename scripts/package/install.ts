import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { devDependencies, name, version } from '../../package.json';
import { CHECKOUT, npm, writeFiles } from './run.ts';

/** Builds the package, and returns the path of its tarball. */
export function pack(folder: string): string {
  npm(CHECKOUT, 'pack', '--pack-destination', folder);
  return join(folder, `${name}-${version}.tgz`);
}

export async function checkWithPublint(tarball: string): Promise<void> {
  const { buffer } = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: buffer }, level: 'warning', strict: true });
  assert.deepEqual(messages, []);
}

/** Makes a new project that depends on Wedgeway alone. */
export function install(spec: string, project: string): void {
  writeFiles(project, { 'package.json': '{ "private": true, "type": "module" }' });
  npm(project, 'install', spec, '--prefer-offline', '--no-audit', '--no-fund');
}

export function checkDependencies(project: string): void {
  const isInstalled = (dependency: string): boolean => existsSync(join(project, 'node_modules', dependency));
  assert.deepEqual(['react', 'konva', ...Object.keys(devDependencies)].filter(isInstalled), []);
}

export function checkNotices(project: string): void {
  const notices = readFileSync(join(project, 'node_modules', name, 'dist', 'app', 'notices.txt'), 'utf8');
  assert.match(notices, /owned by IOGP[\s\S]*^highs \d/m);
}
