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
  const { length, lowerBound } = await solve(await app.scene());
  const shown = await app.figure('Length');
  expect(shown).toBeGreaterThanOrEqual(lowerBound * (1 - 1e-5));
  expect(shown).toBeLessThanOrEqual(length * (1 + 1.2e-4));
  expect(await app.figure('Lower bound')).toBeLessThanOrEqual(length * (1 + 1e-5));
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
