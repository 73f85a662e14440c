import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { bin } from '../../package.json';
import { withPage } from './browser.ts';
import { checkSolved, SCENE } from './problem.ts';
import { npm, writeFiles } from './run.ts';

export function checkSolving(project: string): void {
  writeFiles(project, { 'scene.json': JSON.stringify(SCENE) });
  checkSolved(npm(project, 'exec', '--no', '--', 'wedgeway', 'solve', 'scene.json', '--format', 'result'));
}

export async function checkServing(project: string): Promise<void> {
  // Not through npm, which would leave the server running when it is stopped.
  const command = join(project, 'node_modules', 'wedgeway', bin.wedgeway);
  const server = spawn(process.execPath, [command, '--port', '0', '--no-open'], { cwd: project });
  const closed = once(server, 'close');
  try {
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const address = /http:\S+/.exec(line)?.[0];
    assert(address, 'wedgeway printed no address');
    await withPage(address, (page) => page.locator('[data-status="solved"]').waitFor());
  } finally {
    server.kill();
    await closed;
  }
}
