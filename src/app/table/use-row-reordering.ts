import type { DOMAttributes, KeyboardEvent, PointerEvent, RefObject } from 'react';
import { flushSync } from 'react-dom';
import { clamp } from '../../common/clamp.ts';
import { edit } from '../editing/edit.ts';
import { withMoved } from '../editing/list-edits.ts';
import { commitScene, currentScene, showDraft } from '../state/scene-store.ts';
import { selectWaypoints } from '../state/selection-store.ts';

/** Rows scroll by at this pace while one is held beyond the table's end. */
const SCROLL_INTERVAL_MS = 90;

function gripIndex({ target }: KeyboardEvent | PointerEvent): number | undefined {
  const row = target instanceof Element ? target.closest('.row-grip')?.closest('tr') : undefined;
  return row ? Number(row.dataset.index) : undefined;
}

/** Handlers for the table's scroller. They sit there since rows come and go as it scrolls. */
export function useRowReordering(
  scroller: RefObject<HTMLElement | null>,
  rowHeight: number,
): Required<Pick<DOMAttributes<HTMLElement>, 'onKeyDown' | 'onPointerDown'>> {
  const focusGrip = (index: number): void =>
    scroller.current?.querySelector<HTMLElement>(`[data-index="${index}"] .row-grip`)?.focus();

  function onKeyDown(event: KeyboardEvent): void {
    const from = gripIndex(event);
    if (from === undefined || event.altKey || event.shiftKey || !['ArrowUp', 'ArrowDown'].includes(event.key))
      return;
    event.preventDefault();
    const to = from + (event.key === 'ArrowUp' ? -1 : 1);
    if (!(to in currentScene().waypoints)) return;
    flushSync(() => {
      edit((scene) => withMoved(scene, from, to));
      selectWaypoints([to]);
    });
    focusGrip(to);
  }

  function onPointerDown(event: PointerEvent): void {
    const from = gripIndex(event);
    if (from === undefined || event.button !== 0 || !scroller.current) return;
    // A field that is being typed in commits as it loses the focus.
    focusGrip(from);
    dragRow(from, event.clientY, scroller.current, rowHeight, focusGrip);
  }

  return { onKeyDown, onPointerDown };
}

function dragRow(
  from: number,
  startY: number,
  scroller: HTMLElement,
  rowHeight: number,
  onDrop: (to: number) => void,
): void {
  const start = currentScene();
  let [to, pointerY] = [from, startY];

  function follow(): void {
    const { top, bottom } = scroller.getBoundingClientRect();
    // Half a row beyond either end reaches the next row, and selecting that scrolls it into view.
    const y = clamp(pointerY, top + rowHeight / 2, bottom + rowHeight / 2);
    const row = Math.floor((y - top + scroller.scrollTop) / rowHeight) - 1;
    const next = clamp(row, 0, start.waypoints.length - 1);
    if (next === to || pointerY === startY) return;
    to = next;
    showDraft(withMoved(start, from, to));
    selectWaypoints([to]);
  }

  const dragging = new AbortController();
  const scrolling = setInterval(follow, SCROLL_INTERVAL_MS);
  function end(isDropped: boolean): void {
    dragging.abort();
    clearInterval(scrolling);
    commitScene(isDropped ? currentScene() : start);
    onDrop(isDropped ? to : from);
  }

  const options = { signal: dragging.signal, capture: true };
  addEventListener(
    'pointermove',
    ({ clientY }) => {
      pointerY = clientY;
      follow();
    },
    options,
  );
  addEventListener('pointerup', () => end(true), options);
  addEventListener('pointercancel', () => end(false), options);
  addEventListener('keydown', ({ key }) => key === 'Escape' && end(false), options);
}
