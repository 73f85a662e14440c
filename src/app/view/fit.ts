import { boundsOf, routeOutline, scaleToFit } from '../../drawing/bounds.ts';
import { isInView, toScreen, type View } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { currentResult, useAnswer } from '../solving/answer-store.ts';
import { usePointer } from '../state/pointer-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { useSelection } from '../state/selection-store.ts';
import { currentView, reveal, setView, useViewStore } from '../state/view-store.ts';

/** In pixels: room for the wedges, and for what floats over the canvas. */
function margins(): { side: number; top: number; bottom: number } {
  const { width, height } = currentView();
  return {
    side: Math.min(110, width * 0.13),
    top: Math.min(110, height * 0.17),
    bottom: Math.min(120, height * 0.29),
  };
}

/** Frames the waypoints, and the route if it is known. */
export function fitView(): void {
  const { waypoints, turningRadius } = currentScene();
  const { width, height } = currentView();
  const { side, top, bottom } = margins();
  const result = currentResult();
  const bounds = boundsOf([...waypoints, ...(result ? routeOutline(result) : [])]);
  const scale = scaleToFit(bounds, width - 2 * side || 1, height - top - bottom || 1, turningRadius);
  setView({ x: bounds.centre.x, y: bounds.centre.y - (bottom - top) / 2 / scale, scale }, true);
}

export function resizeView(width: number, height: number): void {
  const { view, isFitted } = useViewStore.getState();
  // What is on screen stays where it is, measured from the top left corner.
  const middle = {
    x: view.x + (width - view.width) / 2 / view.scale,
    y: view.y - (height - view.height) / 2 / view.scale,
  };
  setView({ ...middle, width, height }, isFitted);
  // A card or a sheet that opens does not hide part of a scene that was all in sight.
  const isCutOff = !usePointer.getState().isDragging && showsAll(view) && !showsAll(currentView());
  if (isFitted || isCutOff) fitView();
  else if (width < view.width || height < view.height) revealInspectedLeg();
}

function showsAll(view: View): boolean {
  return currentScene().waypoints.every((waypoint) => isInView(view, toScreen(view, waypoint), -25));
}

/** Frames each scene as it opens, again if its route swings out of the frame, and each leg that is inspected. */
export function keepSubjectInView(): void {
  useSceneStore.subscribe(({ opened }, previous) => {
    if (opened !== previous.opened) fitView();
    else useViewStore.setState({ isFitted: false });
  });
  useAnswer.subscribe((state) => {
    const result = currentResult(state);
    if (!useViewStore.getState().isFitted || !result || state.isWorking) return;
    if (routeOutline(result).some(isNearEdge)) fitView();
  });
  useSelection.subscribe(({ legFrom }, previous) => {
    if (legFrom !== previous.legFrom && !useViewStore.getState().isFitted) revealInspectedLeg();
  });
}

function isNearEdge(point: Point): boolean {
  const view = currentView();
  const { side, top, bottom } = margins();
  const { x, y } = toScreen(view, point);
  return x < side / 2 || x > view.width - side / 2 || y < top * 0.6 || y > view.height - bottom * 0.6;
}

function revealInspectedLeg(): void {
  const result = currentResult();
  const leg = result?.legs.find(({ from }) => from === useSelection.getState().legFrom);
  if (result && leg) reveal([leg.start, ...routeOutline({ ...result, legs: [leg], relaxedLegs: [] })]);
}
