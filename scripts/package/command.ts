import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { deflateSync } from 'node:zlib';
import { bin } from '../../package.json';
import { commandsIn, copyExamples } from '../../src/testing/doc-examples.ts';
import { JOURNEYS } from '../../src/testing/journeys.ts';
import { withPage } from './browser.ts';
import { checkParked, checkSolved, PARKING, SCENE } from './problem.ts';
import { npm, writeFiles } from './run.ts';

export function checkSolving(project: string): void {
  writeFiles(project, { 'scene.json': JSON.stringify(SCENE), 'parking.json': JSON.stringify(PARKING) });
  const solved = (file: string): string =>
    npm(project, 'exec', '--no', '--', 'wedgeway', 'solve', file, '--format', 'result');
  checkSolved(solved('scene.json'));
  checkParked(solved('parking.json'));
}

/** The recipes of the manual: a robot's map, a geofence and a national grid, each with its own lazy dependencies. */
export function checkRecipes(project: string): void {
  copyExamples(project);
  for (const [page, check] of Object.entries(JOURNEYS)) {
    for (const [line] of commandsIn(page)) npm(project, 'exec', '--no', '--', 'wedgeway', ...line.split(' '));
    check(project);
  }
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
    const parking = `#scene=3.${deflateSync(JSON.stringify(PARKING)).toString('base64url')}`;
    await withPage(address, (page) => page.locator('[data-status="solved"]').waitFor());
    // Some way over the 24 m from start to goal, so that it is this scene's route, and round the zone.
    await withPage(address + parking, (page) =>
      page.locator('[data-figure="Length"] output', { hasText: /^2[4-9]\.\d*[1-9]/ }).waitFor(),
    );
  } finally {
    server.kill();
    await closed;
  }
}
