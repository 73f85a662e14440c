import { hasPrice } from '../../src/cars/seam/vehicle.ts';
import type { Point } from '../../src/geometry/path.ts';
import { solve } from '../../src/solver/solve.ts';
import type { App } from './app.ts';
import { expect } from './test.ts';

/** To within what a pointer can aim at. */
export function expectNear(actual: Point, expected: Point): void {
  expect(Math.hypot(actual.x - expected.x, actual.y - expected.y), JSON.stringify(actual)).toBeLessThan(0.3);
}

/** The figures on screen are those of the saved scene, solved afresh outside the browser. */
export async function expectResultOfSavedScene(app: App): Promise<void> {
  await app.solved();
  const scene = await app.scene();
  const context = JSON.stringify(scene);
  const fresh = await solve(scene);
  const { lowerBound, guarantee, cost = fresh.length } = fresh;
  const shown = {
    cost: await app.figure(hasPrice(scene) ? 'Cost' : 'Length'),
    bound: await app.figure('Lower bound'),
  };
  // At one k the bound is exact, and with a gap it is within that gap.
  const slack = guarantee === undefined ? 1.2e-4 : 1.1e-5;
  expect(shown.bound, context).toBeGreaterThanOrEqual(lowerBound * (1 - slack));
  expect(shown.bound, context).toBeLessThanOrEqual(Math.min(cost * (1 + 1e-9), lowerBound * (1 + slack)));
  expect(shown.cost, context).toBeGreaterThanOrEqual(lowerBound * (1 - 1e-5));
  expect(Math.abs(shown.cost - cost), context).toBeLessThanOrEqual(slack * cost);
}

/** The colour that the picture has at a point of the scene, as `#rrggbbaa`. */
export async function colourAt(app: App, point: Point): Promise<string> {
  return app.canvas
    .locator('canvas')
    .first()
    .evaluate(
      (canvas: HTMLCanvasElement, { x, y }) => {
        const box = canvas.getBoundingClientRect();
        const ratio = canvas.width / box.width;
        const pixel = canvas.getContext('2d')?.getImageData((x - box.x) * ratio, (y - box.y) * ratio, 1, 1);
        return `#${[...(pixel?.data ?? [])].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
      },
      await app.pixel(point),
    );
}
