import { boundsOf, routeOutline, scaleToFit } from '../../drawing/bounds.ts';
import { isInView, toScreen } from '../../drawing/view.ts';
import { currentResult, useAnswer } from '../solving/answer-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { currentView, setView, useViewStore } from '../state/view-store.ts';

/** Frames the waypoints, and the route if it is known, clear of what floats over the canvas. */
export function fitView(): void {
  const { waypoints, turningRadius } = currentScene();
  const { width, height } = currentView();
  const result = currentResult();
  const bounds = boundsOf([...waypoints, ...(result ? routeOutline(result) : [])]);
  const room = (side: number, share: number): number => Math.max(1, side - 2 * Math.min(120, side * share));
  setView(
    { ...bounds.centre, scale: scaleToFit(bounds, room(width, 0.12), room(height, 0.17), turningRadius) },
    true,
  );
}

export function resizeView(width: number, height: number): void {
  const { view, isFitted } = useViewStore.getState();
  // What is on screen stays where it is, measured from the top left corner.
  const middle = {
    x: view.x + (width - view.width) / 2 / view.scale,
    y: view.y - (height - view.height) / 2 / view.scale,
  };
  setView({ ...middle, width, height }, isFitted);
  if (isFitted) fitView();
}

/** Frames each scene as it opens, and again if its route turns out to swing out of view. */
export function fitScenesAsTheyOpen(): void {
  useSceneStore.subscribe(({ opened }, previous) => {
    if (opened !== previous.opened) fitView();
    else useViewStore.setState({ isFitted: false });
  });
  useAnswer.subscribe((state) => {
    const { view, isFitted } = useViewStore.getState();
    const result = currentResult(state);
    if (!isFitted || !result || state.isWorking) return;
    if (routeOutline(result).some((point) => !isInView(view, toScreen(view, point), -30))) fitView();
  });
}
