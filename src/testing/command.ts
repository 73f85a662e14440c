import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** The built command, as users get it. `npm test` builds it first. */
const COMMAND = resolve(process.env.WEDGEWAY_DIST ?? 'dist', 'node', 'cli.js');

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

export interface Run {
  child: ChildProcessWithoutNullStreams;
  finished: Promise<Outcome>;
  /** Resolves with the first match in either stream. */
  printed(pattern: RegExp): Promise<RegExpExecArray>;
}

interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  nodeFlags?: string[];
}

export function start(args: string[], { cwd, input, nodeFlags = [] }: RunOptions = {}): Run {
  const child = spawn(process.execPath, [...nodeFlags, COMMAND, ...args], {
    cwd,
    env: { ...process.env, TERM: 'xterm' },
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  const watchers: (() => void)[] = [];
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      output[name] += text;
      for (const watch of watchers) watch();
    });
  }
  // The command stops reading a stream that is past the limit.
  child.stdin.on('error', () => {}).end(input);
  const finished = new Promise<Outcome>((done) => child.on('close', (code) => done({ code, ...output })));
  const printed: Run['printed'] = (pattern) =>
    new Promise((found, fail) => {
      const watch = (): void => {
        const match = pattern.exec(output.stdout) ?? pattern.exec(output.stderr);
        if (match) found(match);
      };
      watchers.push(watch);
      watch();
      finished.then((outcome) => fail(new Error(`It ended without ${pattern}: ${JSON.stringify(outcome)}`)));
    });
  return { child, finished, printed };
}

/** Runs a line of words, none of which holds a space. */
export function wedgeway(line: string, options?: RunOptions): Promise<Outcome> {
  return start(line.split(' '), options).finished;
}

/** A folder with these files, removed after the test. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'wedgeway-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
