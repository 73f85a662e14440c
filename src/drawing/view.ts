import type { Point } from '../geometry/path.ts';

/** A window on the plane: the point (x, y) is in its middle, and one unit is `scale` pixels. */
export interface View extends Point {
  scale: number;
  width: number;
  height: number;
}

export function toScreen(view: View, { x, y }: Point): Point {
  return { x: view.width / 2 + (x - view.x) * view.scale, y: view.height / 2 - (y - view.y) * view.scale };
}

export function toWorld(view: View, { x, y }: Point): Point {
  return { x: view.x + (x - view.width / 2) / view.scale, y: view.y - (y - view.height / 2) / view.scale };
}

/** Whether anything within `reach` pixels of a pixel could show. */
export function isInView(view: View, { x, y }: Point, reach = 0): boolean {
  return x >= -reach && x <= view.width + reach && y >= -reach && y <= view.height + reach;
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
}

/** The least of 1, 2, 5, 10, 20, … (or 0.5, 0.2, …) that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= least) ?? steps[3];
}
