import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../scene/input-error.ts';
import { codeOf, systemCause } from './terminal.ts';

const STANDARD_INPUT = 0;
const STANDARD_OUTPUT = 1;

export function writeStandardOutput(text: string): Promise<void> {
  return new Promise((done, fail) => {
    process.stdout.write(text, (error) => {
      // A reader that has seen enough, as `head` does, is no failure.
      if (!error || codeOf(error) === 'EPIPE' || codeOf(error) === 'EOF') done();
      else fail(cannotWrite('standard output', error));
    });
  });
}

/** Finds a bad output before the solve, rather than after it. */
export function checkOutput(path: string, inputPaths: string[]): void {
  const isInput = inputPaths.some((input) => isSameFile(path, input === '-' ? STANDARD_INPUT : input));
  if (isInput && fs.statSync(path).isFile()) {
    throw new InputError(`${path}: this is the input file, which is never overwritten. Choose another name.`);
  }
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error('it is a folder');
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (!existing || existing.isFile()) {
      const probe = temporaryBeside(targetOf(path));
      fs.writeFileSync(probe, '', { flag: 'wx' });
      fs.rmSync(probe);
    }
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

export function isStandardOutput(path: string): boolean {
  return path === '-' || isSameFile(path, STANDARD_OUTPUT);
}

/** One file can have many names: a link, another letter case, or a redirection. */
function isSameFile(path: string, other: string | number): boolean {
  try {
    const a = fs.statSync(path, { bigint: true });
    const b =
      typeof other === 'number'
        ? fs.fstatSync(other, { bigint: true })
        : fs.statSync(other, { bigint: true });
    return a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}

/** The file is replaced whole or not at all. A device or a pipe cannot be replaced, and is written to. */
export function writeOutput(path: string, text: string): void {
  let temporary: string | undefined;
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      fs.writeFileSync(path, text);
      return;
    }
    const target = targetOf(path);
    temporary = temporaryBeside(target);
    fs.writeFileSync(temporary, text, { flag: 'wx', flush: true });
    if (existing) fs.chmodSync(temporary, existing.mode);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (temporary) fs.rmSync(temporary, { force: true });
    if (codeOf(error) !== 'EPIPE') throw cannotWrite(path, error);
  }
}

/** A link stays a link, and the file that it names is replaced. */
function targetOf(path: string): string {
  return fs.existsSync(path) ? fs.realpathSync(path) : resolve(path);
}

function temporaryBeside(target: string): string {
  return join(dirname(target), `.wedgeway-${randomUUID()}.tmp`);
}

function cannotWrite(name: string, error: unknown): InputError {
  return new InputError(`${name}: it cannot be written: ${systemCause(error)}.`);
}
