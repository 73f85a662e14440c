import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const CHECKOUT = resolve(import.meta.dirname, '..', '..');

/** Runs Node in a folder, and returns its standard output. A failure throws all that it printed. */
export function node(cwd: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}

/** By way of its script, since on Windows `npm` itself needs a shell. */
export function npm(cwd: string, ...args: string[]): string {
  const script = process.env.npm_execpath;
  if (!script) throw new Error('Run this as "npm run check:package".');
  return node(cwd, script, ...args);
}

export function writeFiles(folder: string, files: Record<string, string>): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
