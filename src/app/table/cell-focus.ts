import type { KeyboardEvent } from 'react';

/** Column 0 is the row's number, and the fields follow. */
export interface Cell {
  index: number;
  column: number;
}

const CONTROLS = 'button, input';
const ROWS_IN_A_PAGE = 10;

export function cellOf(target: EventTarget): Cell | undefined {
  const row = target instanceof Element ? target.closest<HTMLElement>('tr[data-index]') : null;
  if (!row) return undefined;
  const controls: EventTarget[] = [...row.querySelectorAll(CONTROLS)];
  return { index: Number(row.dataset.index), column: controls.indexOf(target) };
}

export function focusCell(table: Element, { index, column }: Cell): void {
  table.querySelector(`[data-index="${index}"]`)?.querySelectorAll<HTMLElement>(CONTROLS)[column]?.focus();
}

/** As it is on arriving in a field, before the user places the caret. */
export const isAllSelected = ({ selectionStart, selectionEnd, value }: HTMLInputElement): boolean =>
  selectionStart === 0 && selectionEnd === value.length;

/** How far a key moves the focus. Left and right leave a field only where the caret has no use for them. */
export function stepOf(event: KeyboardEvent): { down: number; right: number } | undefined {
  const { key, target, shiftKey, altKey, ctrlKey, metaKey } = event;
  const field = target instanceof HTMLInputElement ? target : undefined;
  const isAt = (end: number): boolean =>
    !field || isAllSelected(field) || (field.selectionStart === end && field.selectionEnd === end);
  if (altKey) return undefined;
  if (ctrlKey || metaKey) {
    const down = { Home: -Infinity, End: Infinity }[key];
    return down ? { down, right: 0 } : undefined;
  }
  if (key === 'ArrowLeft' && !shiftKey && isAt(0)) return { down: 0, right: -1 };
  if (key === 'ArrowRight' && !shiftKey && isAt(field?.value.length ?? 0)) return { down: 0, right: 1 };
  const enter = field && (shiftKey ? -1 : 1);
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -ROWS_IN_A_PAGE, PageDown: ROWS_IN_A_PAGE, Enter: enter }[
    key
  ];
  return down ? { down, right: 0 } : undefined;
}
