import Papa from 'papaparse';
import { hasPrice } from '../../src/cars/seam/vehicle.ts';
import type { Point } from '../../src/geometry/path.ts';
import { NoRouteError } from '../../src/result/no-route-error.ts';
import { solve } from '../../src/solver/solve.ts';
import { distanceToZones } from '../../src/testing/check-clear.ts';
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

/**
 * Among zones a search may end anywhere, so this asks only for the truth: the exported route keeps its clearance,
 * and neither the app's bound nor a fresh one is above the other's route.
 */
export async function expectResultAmongZones(app: App): Promise<void> {
  await expect(app.result).toHaveAttribute('aria-busy', 'false', { timeout: 60_000 });
  const scene = await app.scene();
  const context = JSON.stringify(scene);
  const fresh = await solve(scene, { timeLimitSeconds: 2 }).catch((error) => {
    if (error instanceof NoRouteError) return error;
    throw error;
  });
  const isProvedNone = fresh instanceof NoRouteError && fresh.proved;
  if ((await app.result.getAttribute('data-status')) === 'no-route') {
    const isShownProved = await app.result.getByText('proved', { exact: true }).isVisible();
    expect(isShownProved, context).toBe(isProvedNone);
    return;
  }
  expect(isProvedNone, context).toBe(false);
  if (!(fresh instanceof NoRouteError)) {
    const cost = await app.figure(hasPrice(scene) ? 'Cost' : 'Length');
    expect(await app.figure('Lower bound'), context).toBeLessThanOrEqual(
      (fresh.cost ?? fresh.length) * (1 + 1e-9),
    );
    expect(cost, context).toBeGreaterThanOrEqual(fresh.lowerBound * (1 - 1e-5));
  }
  await app.exportAs('CSV');
  const csv = await app.download(() => app.button('Download').click());
  const { data } = Papa.parse<Point>(csv, { header: true, dynamicTyping: true, skipEmptyLines: true });
  const least = Math.min(...data.map((pose) => distanceToZones(scene, pose)));
  expect(least, context).toBeGreaterThanOrEqual((scene.clearance ?? 0) - 1e-5);
}

/** The colour that the picture has at a point of the scene, as `#rrggbbaa`. */
export async function colourAt(app: App, point: Point): Promise<string> {
  return app.canvas.locator('.picture-layer').evaluate(
    (canvas: HTMLCanvasElement, { x, y }) => {
      const box = canvas.getBoundingClientRect();
      const ratio = canvas.width / box.width;
      const pixel = canvas.getContext('2d')?.getImageData((x - box.x) * ratio, (y - box.y) * ratio, 1, 1);
      return `#${[...(pixel?.data ?? [])].map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
    },
    await app.pixel(point),
  );
}
