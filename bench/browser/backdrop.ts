import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { App } from '../../e2e/support/app.ts';
import { printTable } from '../../e2e/support/markdown-table.ts';
import { startTileServer, turnOnTiles } from '../../e2e/support/tile-server.ts';
import { generatedMap } from '../../src/testing/maps.ts';
import { circle, measure, quantile, rawMouse } from './gestures.ts';

const OPENINGS = 5;
const FOLDER = 'bench/.build/maps';
const BARE_SPOT = { x: 200, y: 250 };

declare global {
  var openedIn: number | undefined;
}

/** Runs in the page. From the choice of the files until the map is painted, with "Open the map" pressed at once. */
function timeOpening(): void {
  function onFrame(start: number): void {
    document.querySelector<HTMLElement>('[aria-label="Open the map"]')?.click();
    const isShown = document.querySelector('.backdrop-layer') !== null;
    requestAnimationFrame(() => {
      if (isShown) setTimeout(() => Object.assign(globalThis, { openedIn: performance.now() - start }));
      else onFrame(start);
    });
  }
  function onChange(): void {
    recording.longTasks = [];
    onFrame(performance.now());
  }
  addEventListener('change', onChange, { capture: true, once: true });
}

/** On a fresh page, so the time includes loading the code for it. */
async function openMap(app: App, seed: number): Promise<{ time: number; longestTask: number }> {
  const { yaml, image } = generatedMap('warehouse', seed);
  // From disk: Playwright would decode a buffer in the page, and that would be measured too.
  mkdirSync(FOLDER, { recursive: true });
  const paths = [yaml, image].map(({ name, bytes }) => {
    const path = join(FOLDER, basename(name));
    writeFileSync(path, bytes);
    return path;
  });
  await app.open({ turningRadius: 1, waypoints: [0, 5].map((x) => ({ x, y: 0 })) });
  await app.page.evaluate(timeOpening);
  const [chooser] = await Promise.all([
    app.page.waitForEvent('filechooser'),
    app.choose('Open', 'Open a file…'),
  ]);
  await chooser.setFiles(paths);
  await app.page.waitForFunction(() => globalThis.openedIn, undefined, { polling: 500 });
  return app.page.evaluate(() => ({ time: openedIn ?? 0, longestTask: Math.max(0, ...recording.longTasks) }));
}

async function panAndZoom(app: App, name: string): Promise<(number | string)[][]> {
  const pan = await circle(app, BARE_SPOT, false, 130);
  const { wheel } = await rawMouse(app);
  const zoom = await measure(app, (seconds) => wheel(450, 400, seconds % 2 < 1 ? -20 : 20));
  return [
    [`${name}: pan`, ...pan.slice(0, 2)],
    [`${name}: zoom`, ...zoom.slice(0, 2)],
  ];
}

/** The page needs the probe. */
export async function printBackdropTables(app: App): Promise<void> {
  const openings = [];
  for (let seed = 1; seed <= OPENINGS; seed++) openings.push(await openMap(app, seed));
  const rows = await panAndZoom(app, 'A map of 1.7 million cells');

  const tiles = await startTileServer();
  try {
    const waypoints = [0, 300].map((x) => ({ x, y: 0 }));
    await app.open({ origin: { lat: 47.4, lon: 8.5 }, turningRadius: 10, waypoints });
    await turnOnTiles(app, tiles);
    rows.push(...(await panAndZoom(app, 'Map tiles')));
  } finally {
    tiles.close();
  }

  const spread = (values: number[]): number[] => [quantile(values, 0.5), quantile(values, 1)];
  printTable(
    ['A map of 1.7 million cells', 'Median (ms)', 'Worst (ms)'],
    [
      ['From its files to the screen', ...spread(openings.map(({ time }) => time))],
      [
        'Longest task of the page (0: none over 50 ms)',
        ...spread(openings.map(({ longestTask }) => longestTask)),
      ],
    ],
  );
  console.log();
  printTable(['Backdrop', 'Frames/s', 'Tasks over 50 ms'], rows);
}
