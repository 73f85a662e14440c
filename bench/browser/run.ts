import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import type { App } from '../../e2e/support/app.ts';
import { printTable } from '../../e2e/support/markdown-table.ts';
import { withApp } from '../../e2e/support/session.ts';
import { rectangle } from '../../src/app/editing/zone-edits.ts';
import type { Point } from '../../src/geometry/path.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { bodyScene } from '../../src/testing/body-scenes.ts';
import { obstacleScene } from '../../src/testing/obstacle-scenes.ts';
import { printBackdropTables } from './backdrop.ts';
import { circle, flick, measure, quantile, rawMouse, timeToProof } from './gestures.ts';
import { installProbe } from './probe.ts';
import { inGivenOrder, largestMap } from './scenes.ts';
import { printSteadyTable } from './steady.ts';

// Words given as arguments pick the rows whose names hold one of them, or the tables of the "backdrop" and the
// "warehouse". With --map FOLDER, that is the one whose warehouse.yaml lies there.
const {
  positionals: wanted,
  values: { map: mapFolder },
} = parseArgs({ options: { map: { type: 'string' } }, allowPositionals: true });
const isWanted = (name: string): boolean => wanted.length === 0 || wanted.some((word) => name.includes(word));

type Rows<Figures> = Record<string, (app: App) => Promise<Figures>>;

const EMPTY_CANVAS = { x: 90, y: 330 };
const MIDDLE = { x: 450, y: 400 };

/** With zones a solve may go on for a long time, so a first route will do. */
async function showRoute(app: App, scene: Scene): Promise<void> {
  await app.visit(scene);
  await app.control('Lower bound').filter({ hasText: /\d/ }).waitFor();
  if (!scene.obstacles) await app.solved(scene.steeringLength ? 'stalled' : 'solved');
}

async function dragIn(app: App, scene: Scene, point: Point, radius?: number) {
  await showRoute(app, scene);
  return circle(app, await app.pixel(point), true, radius);
}

const dragWaypoint = (scene: Scene) => (app: App) => dragIn(app, scene, scene.waypoints[10]);

/** The circle goes up from the kerb, and the body has room all along it. */
async function dragParkedCar(app: App) {
  const scene = bodyScene('parallel');
  await showRoute(app, scene);
  return circle(app, await app.pixel(scene.waypoints[1]), true, -0.8 * (await app.view()).scale);
}

async function resizeZone(app: App) {
  const shed = rectangle({ x: 20, y: 10 }, { x: 30, y: 20 });
  const waypoints = [
    { x: 0, y: 0 },
    { x: 60, y: 40 },
  ];
  await app.open({ turningRadius: 3, waypoints, obstacles: [shed] });
  await app.click({ x: 25, y: 15 });
  const corner = await app.pixel({ x: 30, y: 20 });
  await app.findHandle(corner, /resize/);
  return circle(app, corner, true, 25);
}

async function openMap(app: App): Promise<void> {
  await app.open(inGivenOrder('paper-01'));
  const buffer = Buffer.from(JSON.stringify(largestMap()));
  await app.page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'map.json', mimeType: 'application/json', buffer });
  await app.page.getByText('to place the first waypoint').waitFor();
  await app.button('Select').click();
}

async function wheelAt(
  app: App,
  { x, y }: Point,
  deltaAt = (seconds: number): number => (seconds % 2 < 1 ? -20 : 20),
) {
  const { wheel } = await rawMouse(app);
  return measure(app, (seconds) => wheel(x, y, deltaAt(seconds)));
}

const thousand = inGivenOrder('thousand');
const yard = obstacleScene('yard');

const GESTURES: Rows<(number | string)[]> = {
  '20 waypoints: drag': dragWaypoint(inGivenOrder('paper-01')),
  '20 waypoints with a price: drag': dragWaypoint(
    inGivenOrder('paper-01', { reverseFactor: 2, cuspCost: 50 }),
  ),
  '20 waypoints, forward only: drag': dragWaypoint(inGivenOrder('paper-01', { forwardOnly: true })),
  '20 waypoints, smooth steering: drag': dragWaypoint(inGivenOrder('paper-01', { steeringLength: 30 })),
  '1,000 waypoints: drag': dragWaypoint(thousand),
  '1,000 waypoints: pan': (app) => app.open(thousand).then(() => circle(app, EMPTY_CANVAS, false)),
  '1,000 waypoints: zoom': (app) => app.open(thousand).then(() => wheelAt(app, MIDDLE)),
  '1,000 waypoints: scroll the table': (app) =>
    app.open(thousand).then(() => wheelAt(app, { x: 1100, y: 700 }, () => 40)),
  // Both circles stay clear of the other waypoints and zones, so every move has a route.
  'Yard: drag a waypoint': (app) => dragIn(app, yard, yard.waypoints[4], 22),
  'Yard: drag a zone': (app) => dragIn(app, yard, { x: 59, y: 38 }, 14),
  'Parallel parking, with a body: drag the goal': dragParkedCar,
  'A shed: resize it': resizeZone,
  '50,000 vertices: pan': (app) => openMap(app).then(() => circle(app, { x: 400, y: 150 }, false, 160)),
  '50,000 vertices: zoom': (app) => openMap(app).then(() => wheelAt(app, MIDDLE)),
};

const WAITS: Rows<number[]> = {
  '1,000 waypoints: proved after the release': async (app) => {
    await app.open(thousand);
    const times: number[] = [];
    // Each time is some whole frames, so the median of a few would jump by a tenth from run to run.
    for (let index = 10; index < thousand.waypoints.length; index += 40) {
      times.push(
        await timeToProof(app, async () => flick(app, await app.pixel(thousand.waypoints[index]), 30)),
      );
    }
    return times;
  },
  '20 waypoints: first best order on a fresh page': async (app) => {
    const times: number[] = [];
    for (const name of ['paper-01', 'paper-02', 'paper-03', 'paper-04', 'paper-05']) {
      await app.open(inGivenOrder(name, { closed: true }));
      times.push(await timeToProof(app, () => app.control('Best order').click()));
    }
    return times;
  },
};

async function run<Figures>(app: App, rows: Rows<Figures>): Promise<[string, Figures][]> {
  const found: [string, Figures][] = [];
  for (const [name, take] of Object.entries(rows)) {
    if (isWanted(name)) found.push([name, await take(app)]);
  }
  return found;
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
  console.log(`First load: ${await firstLoadKilobytes(app)} kB of gzipped script, the worker's included`);
  await page.addInitScript(installProbe);

  console.log();
  printTable(
    [
      'Gesture',
      'Frames/s',
      'Tasks over 50 ms',
      'Script a frame (ms)',
      'Route lag, median (ms)',
      '95th percentile (ms)',
    ],
    (await run(app, GESTURES)).map(([gesture, figures]) => [gesture, ...figures]),
  );
  console.log();
  printTable(
    ['Wait', 'Median (ms)', 'Worst (ms)'],
    (await run(app, WAITS)).map(([wait, times]) => [wait, quantile(times, 0.5), quantile(times, 1)]),
  );
  console.log();
  if (isWanted('warehouse')) await printSteadyTable(app, mapFolder);
  if (isWanted('backdrop')) await printBackdropTables(app);
});
