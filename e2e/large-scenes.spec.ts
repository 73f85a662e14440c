import type { Point } from '../src/geometry/path.ts';
import type { App } from './support/app.ts';
import { expect, test } from './support/test.ts';

/** How opaque a layer is at a point of the scene, from 0 to 255, wherever its image has slid. */
async function opacityAt(app: App, layer: string, point: Point): Promise<number> {
  return app.canvas
    .locator(`.${layer}-layer`)
    .first()
    .evaluate(
      (canvas: HTMLCanvasElement, { x, y }) => {
        const box = canvas.getBoundingClientRect();
        const ratio = canvas.width / box.width;
        const pixels = canvas
          .getContext('2d')
          ?.getImageData((x - box.x) * ratio - 1, (y - box.y) * ratio - 1, 3, 3);
        return Math.max(...(pixels?.data ?? []).filter((_, index) => index % 4 === 3));
      },
      await app.pixel(point),
    );
}

test('in a long route, the legs beside a dragged waypoint follow it, and the rest stays', async ({
  app,
  page,
}) => {
  const waypoints = Array.from({ length: 300 }, (_, index) => ({ x: index, y: 0, headingDeg: 0 }));
  await app.open({ turningRadius: 0.1, waypoints });
  const [onNewLeg, farAlong] = [
    { x: 150, y: 25 },
    { x: 40.5, y: 0 },
  ];
  await app.hold([await app.pixel(waypoints[150]), await app.pixel({ x: 150, y: 100 })]);
  await expect.poll(() => opacityAt(app, 'overlay', onNewLeg)).toBeGreaterThan(100);
  expect(await opacityAt(app, 'picture', onNewLeg)).toBe(0);
  expect(await opacityAt(app, 'picture', farAlong)).toBeGreaterThan(100);
  // The pointer rests, so the proof comes: the row of 299 has gained two legs of about 100.
  await expect(app.control('Lower bound')).toHaveText(/^49\d\./);
  await page.mouse.up();
  await app.solved();
  await expect.poll(() => opacityAt(app, 'picture', onNewLeg)).toBeGreaterThan(100);
  await expect.poll(() => opacityAt(app, 'overlay', onNewLeg)).toBe(0);
});

test('a map is in its place all through a long pan, which may start on a wall', async ({ app }) => {
  const obstacles = Array.from({ length: 400 }, (_, index) => {
    const [x, y] = [(index % 20) * 10, Math.floor(index / 20) * 10];
    return {
      polygon: [
        [x, y],
        [x + 5, y],
        [x + 5, y + 5],
        [x, y + 5],
      ] as [number, number][],
    };
  });
  await app.open({ turningRadius: 1, waypoints: [], obstacles });
  await app.button('View').click();
  await app.control('Grid').uncheck();
  await app.press('Escape');
  await app.canvas.focus();
  await app.press('v', '+', '+', '+', '+', '+');
  const [wall, gap] = [
    { x: 152.5, y: 62.5 },
    { x: 157.5, y: 67.5 },
  ];
  const from = await app.pixel({ x: 122.5, y: 80 });
  await app.hold([from, ...[1, 2, 3].map((step) => ({ x: from.x - 210 * step, y: from.y - 130 * step }))]);
  await expect.poll(() => opacityAt(app, 'ground', wall)).toBeGreaterThan(100);
  expect(await opacityAt(app, 'ground', gap)).toBe(0);
  expect((await app.view()).x).toBeGreaterThan(130);
});
