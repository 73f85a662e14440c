import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '../../e2e/support/app.ts';
import type { Point } from '../../src/geometry/path.ts';

const SECONDS = 4;
const INPUTS_PER_SECOND = 60;

export const quantile = (values: number[], share: number): number =>
  Math.round(values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))]);

/** Sends input at a mouse's pace whether or not the page keeps up, and reports how it did. */
export async function measure(app: App, input: (seconds: number) => Promise<unknown>, followsRoute = false) {
  const play = async (seconds: number): Promise<void> => {
    const start = performance.now();
    const sent: Promise<unknown>[] = [];
    for (let step = 0; step < seconds * INPUTS_PER_SECOND; step++) {
      await sleep(Math.max(0, start + (1000 * step) / INPUTS_PER_SECOND - performance.now()));
      sent.push(input(step / INPUTS_PER_SECOND));
    }
    await Promise.all(sent);
  };
  // In the page's own processor time, which other programs do not change.
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const scriptSeconds = async (): Promise<number> =>
    (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration')
      ?.value ?? 0;
  await play(3);
  const before = await scriptSeconds();
  await app.page.evaluate(() => Object.assign(recording, { frames: [], longTasks: [], latencies: [] }));
  await play(SECONDS);
  const { frames, longTasks, latencies } = await app.page.evaluate(() => recording);
  const scriptMs = 1000 * ((await scriptSeconds()) - before);
  await devtools.detach();
  return [
    Math.round((1000 * (frames.length - 1)) / (frames[frames.length - 1] - frames[0])),
    longTasks.length,
    (scriptMs / frames.length).toFixed(1),
    ...[0.5, 0.95].map((share) => (followsRoute ? quantile(latencies, share) : '–')),
  ];
}

/** Raw events: Playwright's own mouse runs scripts in the page at every move, which would be measured too. */
export async function rawMouse({ page }: App) {
  const devtools = await page.context().newCDPSession(page);
  return {
    dragTo: (x: number, y: number) =>
      devtools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y, button: 'left', buttons: 1 }),
    wheel: (x: number, y: number, deltaY: number) =>
      devtools.send('Input.dispatchMouseEvent', { type: 'mouseWheel', x, y, deltaX: 0, deltaY }),
  };
}

/** Presses at a pixel and goes round a circle through it, once a second. */
export async function circle(app: App, from: Point, followsRoute: boolean, radius = 60) {
  const { dragTo } = await rawMouse(app);
  await app.hold([from]);
  const around = (seconds: number) =>
    dragTo(
      from.x + radius * Math.sin(2 * Math.PI * seconds),
      from.y + radius - radius * Math.cos(2 * Math.PI * seconds),
    );
  const figures = await measure(app, around, followsRoute);
  await app.page.mouse.up();
  return figures;
}

/** In milliseconds: from the release of the button in `act` until the solve that it starts has been painted. */
export async function timeToProof(app: App, act: () => Promise<void>): Promise<number> {
  await app.page.evaluate(() => Object.assign(recording, { proofs: [] }));
  await act();
  await app.page.waitForFunction(() => recording.proofs.length > 0, undefined, { polling: 200 });
  await app.solved();
  return app.page.evaluate(() => recording.proofs[0]);
}

/** Drags at a mouse's pace for a third of a second, and lets go while still moving. */
export async function flick(app: App, from: Point, right: number): Promise<void> {
  const { dragTo } = await rawMouse(app);
  await app.hold([from]);
  for (let step = 1; step <= 20; step++) {
    await Promise.all([dragTo(from.x + (right * step) / 20, from.y), sleep(1000 / INPUTS_PER_SECOND)]);
  }
  await app.page.mouse.up();
}
