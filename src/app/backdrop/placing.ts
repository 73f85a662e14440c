import { create } from 'zustand';
import { distanceBetween, toScreen } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import { type Picture, useBackdrop, useBackdropTask } from '../state/backdrop-store.ts';
import { moveSheet, useLayout } from '../state/layout-store.ts';
import { showMessage } from '../state/message-store.ts';
import { currentScene, useSceneStore } from '../state/scene-store.ts';
import { deselect } from '../state/selection-store.ts';
import { useTool } from '../state/tool-store.ts';
import { currentView, pin } from '../state/view-store.ts';
import { fitView } from '../view/fit.ts';
import { changeBackdrop, changePicture, isEmpty } from './keep-backdrop.ts';
import { scaledAbout } from './pictures/frame.ts';

/** The points of the picture whose distance is to be given: none, one or two. */
export const useMeasured = create<{ points: Point[] }>(() => ({ points: [] }));

/** What Cancel goes back to. */
let before: Picture | undefined;

export const isPlacing = ({ task } = useBackdropTask.getState()): boolean =>
  task === 'placing' || task === 'measuring';

/** Hands the canvas over to the picture, or to a new one. At all other times it is locked. */
export function startPlacing(task: 'placing' | 'measuring', picture?: Picture): void {
  if (!isPlacing()) before = useBackdrop.getState().picture;
  if (picture) changeBackdrop({ picture });
  deselect();
  useMeasured.setState({ points: [] });
  useBackdropTask.setState({ task });
  if (useLayout.getState().isSheet) moveSheet('low');
}

export function finishPlacing(): void {
  if (isPlacing()) useBackdropTask.setState({ task: undefined });
}

export function cancelPlacing(): void {
  changeBackdrop({ picture: before });
  finishPlacing();
}

/** A third point starts again. */
export function addMeasuredPoint(point: Point): void {
  const { points } = useMeasured.getState();
  const isSecond = points.length === 1 && distanceBetween(points[0], point) > 0;
  useMeasured.setState({ points: isSecond ? [points[0], point] : [point] });
}

/** Scales the picture about the first point. The view is scaled against it, so that the picture holds still. */
export function setMeasuredDistance(distance: number): void {
  const [first, second] = useMeasured.getState().points;
  const { picture } = useBackdrop.getState();
  if (!picture || !second) return;
  const factor = distance / distanceBetween(first, second);
  const view = currentView();
  changePicture({ frame: scaledAbout(picture.frame, first, factor) });
  pin(first, toScreen(view, first), view.scale / factor);
  startPlacing('placing');
}

export function removePicture(): void {
  const { picture } = useBackdrop.getState();
  const { opened } = useSceneStore.getState();
  finishPlacing();
  changeBackdrop({ picture: undefined });
  function bringBack(): void {
    if (useSceneStore.getState().opened !== opened) return;
    changeBackdrop({ picture });
    if (isEmpty(currentScene())) fitView();
  }
  const text = `The picture was removed.${picture?.isMap ? ' Its walls stay, as zones.' : ''}`;
  showMessage({ topic: 'picture', tone: 'info', text, action: { label: 'Bring it back', run: bringBack } });
}

// Escape chooses a tool too.
useTool.subscribe(({ outline }, previous) => outline !== previous.outline && finishPlacing());
