import { create } from 'zustand';
import { clamp } from '../../common/clamp.ts';
import { boundsOf } from '../../drawing/bounds.ts';
import { toScreen, toWorld, type View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { LIMITS } from '../../scene/limits.ts';

interface ViewState {
  view: View;
  /** The user has neither moved the view nor edited since it was fitted, so it may be fitted again. */
  isFitted: boolean;
  /** A picture lies under the scene, so the grid gives way and the marks get a casing. */
  isOverPicture: boolean;
}

export const useViewStore = create<ViewState>(() => ({
  view: { x: 0, y: 0, scale: 1, width: 0, height: 0 },
  isFitted: true,
  isOverPicture: false,
}));

export const currentView = (): View => useViewStore.getState().view;

export const useView = (): View => useViewStore(({ view }) => view);

export function setView(change: Partial<View>, isFitted = false): void {
  const view = { ...currentView(), ...change };
  useViewStore.setState({ view: { ...view, scale: allowedScale(view, view.scale) }, isFitted });
}

/** From the whole range of coordinates in view, to a pixel that floating point can just tell from the next. */
function allowedScale({ x, y }: Point, scale: number): number {
  const finest = Math.max(LIMITS.minRadius / 1e3, 1e-14 * Math.max(Math.abs(x), Math.abs(y)));
  return clamp(scale, 10 / LIMITS.maxCoordinate, 1 / finest);
}

/** Puts a point of the scene under a pixel. Every pan, zoom and pinch comes down to this. */
export function pin(point: Point, pixel: Point, wantedScale = currentView().scale): void {
  const scale = allowedScale(point, wantedScale);
  const offset = toWorld({ ...currentView(), x: 0, y: 0, scale }, pixel);
  setView({ x: point.x - offset.x, y: point.y - offset.y, scale });
}

export function zoomBy(factor: number, pixel?: Point): void {
  const view = currentView();
  const about = pixel ?? toScreen(view, view);
  pin(toWorld(view, about), about, view.scale * factor);
}

/** Pans as little as will show the points with `margin` pixels around them, or as much of them as fits. */
export function reveal(points: readonly Point[], margin = 50): void {
  const view = currentView();
  const { centre, width, height } = boundsOf(points);
  const nearest = (now: number, middle: number, pixels: number, extent: number): number => {
    const slack = Math.abs((pixels - 2 * margin) / view.scale - extent) / 2;
    return clamp(now, middle - slack, middle + slack);
  };
  const x = nearest(view.x, centre.x, view.width, width);
  const y = nearest(view.y, centre.y, view.height, height);
  if (Math.hypot(x - view.x, y - view.y) * view.scale >= 1) setView({ x, y });
}
