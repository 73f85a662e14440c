import { type DOMAttributes, type FocusEvent, type KeyboardEvent, type MouseEvent, useState } from 'react';
import { flushSync } from 'react-dom';
import { clamp } from '../../common/clamp.ts';
import { moveSheet, useLayout } from '../state/layout-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectedWaypoints, selectWaypoints, toggleWaypoint } from '../state/selection-store.ts';
import { useTool } from '../state/tool-store.ts';
import { reveal } from '../state/view-store.ts';
import { type Cell, cellOf, focusCell, stepOf } from './cell-focus.ts';

type Handlers = Required<Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onClick' | 'onKeyDown'>>;

const within = (value: number, last: number): number => clamp(value, 0, last);

function selectOnly(index: number): void {
  selectWaypoints([index]);
  reveal([currentScene().waypoints[index]]);
}

/** Selecting and moving about in the table, which is one stop for Tab. `rows` holds each row's waypoint. */
export function useTableInput(rows: readonly number[], lastColumn: number): Handlers & { active: Cell } {
  const [wanted, setActive] = useState<Cell>({ index: 0, column: 0 });
  const active = { index: within(wanted.index, rows.length - 1), column: within(wanted.column, lastColumn) };

  /** From the first waypoint that was selected, which stays first. */
  function selectUpTo(index: number): void {
    const [from, to] = [selectedWaypoints()[0] ?? index, index].map((each) => rows.indexOf(each));
    selectWaypoints(from <= to ? rows.slice(from, to + 1) : rows.slice(to, from + 1).reverse());
  }

  function onFocus({ target }: FocusEvent): void {
    const cell = cellOf(target);
    if (cell) setActive(cell);
    if (!cell || cell.column === 0) return;
    if (!selectedWaypoints().includes(cell.index)) selectOnly(cell.index);
    // A keyboard is about to cover half of a phone's screen.
    if (useLayout.getState().isSheet && useLayout.getState().isNarrow) moveSheet('full');
  }

  function onClick({ target, shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const cell = cellOf(target);
    if (!cell || cell.column > 0) return;
    if (shiftKey) selectUpTo(cell.index);
    else if (ctrlKey || metaKey || useTool.getState().picksSeveral) toggleWaypoint(cell.index);
    else selectOnly(cell.index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [from, step] = [cellOf(event.target), stepOf(event)];
    if (!from || !step || event.defaultPrevented) return;
    event.preventDefault();
    // A value that went to several rows leaves them selected, for the next.
    if (event.key === 'Enter' && selectedWaypoints().length > 1) return;
    const index = rows[within(rows.indexOf(from.index) + step.down, rows.length - 1)];
    const to = { index, column: within(from.column + step.right, lastColumn) };
    const table = event.currentTarget;
    flushSync(() => {
      setActive(to);
      if (event.shiftKey && event.key !== 'Enter') selectUpTo(index);
      else if (index !== from.index) selectOnly(index);
    });
    focusCell(table, to);
  }

  return { active, onFocus, onClick, onKeyDown };
}
