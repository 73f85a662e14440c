import type { PointerEvent as ReactPointerEvent } from 'react';
import { clamp } from '../../common/clamp.ts';
import { moveSheet, SHEET_HEIGHTS, type SheetHeight, useLayout } from '../state/layout-store.ts';

/** The parts of the sheet that do not scroll. */
const GRIPS = '.sheet-handle, .result, .tab-bar, .inspected > header';
const LEAST_DRAG_PX = 8;
/** A swipe this long reaches the next height, however far off that is. */
const LEAST_SWIPE_PX = 36;

export function stepSheet(): void {
  const place = SHEET_HEIGHTS.indexOf(useLayout.getState().sheetHeight);
  moveSheet(SHEET_HEIGHTS[(place + 1) % SHEET_HEIGHTS.length]);
}

/** The three heights in pixels, as the style sheet has them in this window. */
function measureHeights(sheet: HTMLElement): number[] {
  const current = sheet.dataset.height;
  const heights = SHEET_HEIGHTS.map((height) => {
    sheet.dataset.height = height;
    return sheet.offsetHeight;
  });
  sheet.dataset.height = current;
  return heights;
}

function restingHeight(heights: number[], from: SheetHeight, raisedBy: number): SheetHeight {
  const start = SHEET_HEIGHTS.indexOf(from);
  const distances = heights.map((height) => Math.abs(heights[start] + raisedBy - height));
  const nearest = distances.indexOf(Math.min(...distances));
  const isSwipe = nearest === start && Math.abs(raisedBy) >= LEAST_SWIPE_PX;
  return SHEET_HEIGHTS[isSwipe ? start + Math.sign(raisedBy) : nearest] ?? from;
}

/** The sheet follows the finger over the canvas, which changes size only once, on release. */
export function dragSheet({
  target,
  currentTarget: sheet,
  clientY: startY,
}: ReactPointerEvent<HTMLElement>): void {
  if (!(target instanceof Element && target.closest(GRIPS))) return;
  const startHeight = sheet.offsetHeight;
  const dragging = new AbortController();
  let heights: number[] | undefined;

  function follow({ clientY, pointerId }: PointerEvent): void {
    if (!heights && Math.abs(clientY - startY) < LEAST_DRAG_PX) return;
    heights ??= measureHeights(sheet);
    // With the pointer captured, the release is no click on what was pressed.
    sheet.setPointerCapture(pointerId);
    sheet.style.height = `${clamp(startHeight + startY - clientY, heights[0], heights[2])}px`;
  }

  function end({ type, clientY }: PointerEvent): void {
    dragging.abort();
    sheet.style.height = '';
    if (heights && type === 'pointerup')
      moveSheet(restingHeight(heights, useLayout.getState().sheetHeight, startY - clientY));
  }

  addEventListener('pointermove', follow, dragging);
  addEventListener('pointerup', end, dragging);
  addEventListener('pointercancel', end, dragging);
}
