import { create } from 'zustand';
import { distanceBetween, toScreen } from '../../drawing/view.ts';
import type { Point } from '../../geometry/path.ts';
import {
  isPlacing,
  type Picture,
  type PlacingTask,
  useBackdrop,
  useBackdropTask,
} from '../state/backdrop-store.ts';
import { moveSheet, useLayout } from '../state/layout-store.ts';
import { showMessage } from '../state/message-store.ts';
import { deselect } from '../state/selection-store.ts';
import { useTool } from '../state/tool-store.ts';
import { currentView, pin } from '../state/view-store.ts';
import { changeBackdrop, changePicture } from './change-backdrop.ts';
import { scaledAbout } from './pictures/frame.ts';

/** The points of the picture whose distance is to be given, or that are pinned: none, one or two. */
export const useMeasured = create<{ points: Point[] }>(() => ({ points: [] }));

/** What Cancel goes back to. */
let before: Picture | undefined;

/** Hands the canvas over to the picture, or to a new one. At all other times it is locked. */
export function startPlacing(task: PlacingTask, picture?: Picture): void {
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
  if (useBackdrop.getState().picture !== before) changeBackdrop({ picture: before });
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
  const isMap = useBackdrop.getState().picture?.isMap;
  changeBackdrop({ picture: undefined });
  if (isMap)
    showMessage({ tone: 'info', text: 'The picture was removed. Its walls stay, in the list of zones.' });
}

// Escape chooses a tool too.
useTool.subscribe(({ outline }, previous) => outline !== previous.outline && finishPlacing());
useBackdrop.subscribe(({ picture }) => (!picture || picture.isMap) && finishPlacing());
