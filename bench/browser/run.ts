import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { App } from '../../e2e/support/app.ts';
import { printTable } from '../../e2e/support/markdown-table.ts';
import { referenceScene } from '../../e2e/support/scenes.ts';
import { withApp } from '../../e2e/support/session.ts';
import type { Point } from '../../src/geometry/path.ts';
import { installProbe } from './probe.ts';

const SECONDS = 4;
const INPUTS_PER_SECOND = 60;

const quantile = (values: number[], share: number): number =>
  Math.round(values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]);

/** Sends input at a mouse's pace whether or not the page keeps up, and reports how it did. */
async function measure(app: App, input: (seconds: number) => Promise<unknown>, followsRoute = false) {
  const play = async (seconds: number): Promise<void> => {
    const start = performance.now();
    const sent: Promise<unknown>[] = [];
    for (let step = 0; step < seconds * INPUTS_PER_SECOND; step++) {
      await sleep(Math.max(0, start + (1000 * step) / INPUTS_PER_SECOND - performance.now()));
      sent.push(input(step / INPUTS_PER_SECOND));
    }
    await Promise.all(sent);
  };
  await play(3);
  await app.page.evaluate(() => Object.assign(recording, { frames: [], longTasks: [], latencies: [] }));
  await play(SECONDS);
  const { frames, longTasks, latencies } = await app.page.evaluate(() => recording);
  return [
    Math.round((1000 * (frames.length - 1)) / (frames[frames.length - 1] - frames[0])),
    longTasks.length,
    ...[0.5, 0.95].map((share) => (followsRoute ? quantile(latencies, share) : '–')),
  ];
}

/** Raw events: Playwright's own mouse runs scripts in the page at every move, which would be measured too. */
async function rawMouse({ page }: App) {
  const devtools = await page.context().newCDPSession(page);
  return {
    dragTo: (x: number, y: number) =>
      devtools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, button: 'left', buttons: 1 }),
    wheel: (x: number, y: number, deltaY: number) =>
      devtools.send('Input.dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX: 0, deltaY }),
  };
}

/** Presses at a pixel and goes round a circle through it, once a second. */
async function circle(app: App, from: Point, followsRoute: boolean) {
  const { dragTo } = await rawMouse(app);
  await app.hold([from]);
  const around = (seconds: number) =>
    dragTo(from.x + 60 * Math.sin(2 * Math.PI * seconds), from.y + 60 - 60 * Math.cos(2 * Math.PI * seconds));
  const figures = await measure(app, around, followsRoute);
  await app.page.mouse.up();
  await app.solved();
  return figures;
}

async function firstLoadKilobytes(app: App): Promise<number> {
  const sizes: Promise<number>[] = [];
  app.page.on('response', (response) => {
    if (/\.(js|wasm)$/.test(response.url()))
      sizes.push(response.body().then((body) => gzipSync(body).length));
  });
  await app.open();
  await app.page.waitForLoadState('networkidle');
  app.page.removeAllListeners('response');
  return Math.round((await Promise.all(sizes)).reduce((a, b) => a + b) / 1000);
}

await withApp({}, async (app) => {
  const { page } = app;
  console.log(
    `Chromium ${page.context().browser()?.version()}, headless, 1280 × 800, ${cpus().length} × ${cpus()[0].model}`,
  );
  console.log(
    `First load: ${await firstLoadKilobytes(app)} kB of gzipped script, the worker's included (target: 300)`,
  );
  await page.addInitScript(installProbe);
  const rows: Record<string, (number | string)[]> = {};

  for (const name of ['paper-01', 'thousand']) {
    const scene = { ...referenceScene(name), order: 'given' as const, solver: undefined };
    await app.open(scene);
    rows[`${scene.waypoints.length} waypoints: drag`] = await circle(
      app,
      await app.pixel(scene.waypoints[10]),
      true,
    );
  }
  rows['1000 waypoints: pan'] = await circle(app, { x: 60, y: 200 }, false);
  const { wheel } = await rawMouse(app);
  rows['1000 waypoints: zoom'] = await measure(app, (seconds) => wheel(470, 400, seconds % 2 < 1 ? -20 : 20));
  rows['1000 waypoints: scroll the table'] = await measure(app, () => wheel(1100, 700, 40));

  console.log();
  printTable(
    ['Gesture', 'Frames/s', 'Tasks over 50 ms', 'Route lag, median (ms)', '95th percentile (ms)'],
    Object.entries(rows).map(([gesture, figures]) => [gesture, ...figures]),
  );
  console.log(
    '\nTargets. 20 waypoints: 60 frames/s, lag within 50 ms, no task over 50 ms. 1,000: 30 frames/s.',
  );
});
