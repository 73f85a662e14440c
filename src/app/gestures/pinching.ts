import { distanceBetween, toWorld } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { currentView, pin } from '../state/view-store.ts';

const between = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Given where two fingers came down, returns what to call as they move. */
export function pinching(startA: Point, startB: Point): (a: Point, b: Point) => void {
  const view = currentView();
  const held = toWorld(view, between(startA, startB));
  const spread = (a: Point, b: Point): number => Math.max(1, distanceBetween(a, b));
  return (a, b) => pin(held, between(a, b), (view.scale * spread(a, b)) / spread(startA, startB));
}
