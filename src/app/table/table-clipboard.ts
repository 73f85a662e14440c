import type { ClipboardEvent, DOMAttributes } from 'react';
import { fromCells } from '../editing/cells.ts';
import { selectedAsCells } from '../editing/copy-cells.ts';
import { edit } from '../editing/edit.ts';
import { deleteSelection } from '../editing/selection-commands.ts';
import { dismissMessage, showMessage } from '../state/message-store.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectedWaypoints, selectWaypoints } from '../state/selection-store.ts';
import { cellOf, isAllSelected } from './cell-focus.ts';
import { fillCells } from './paste-cells.ts';
import type { Property } from './properties.ts';

/** A field keeps the clipboard for its own text, unless several rows are selected or several cells arrive. */
export function tableClipboard(rows: readonly number[], properties: Property[]): DOMAttributes<HTMLElement> {
  function copyRows(event: ClipboardEvent): boolean {
    const { target } = event;
    const isForRows =
      selectedWaypoints().length > 1 && target instanceof HTMLInputElement && isAllSelected(target);
    if (!isForRows) return false;
    event.clipboardData.setData('text/plain', selectedAsCells());
    event.preventDefault();
    return true;
  }

  function onPaste(event: ClipboardEvent): void {
    const cell = cellOf(event.target);
    const text = event.clipboardData.getData('text/plain');
    if (!cell || cell.column === 0 || !/[\t\n]/.test(text.replace(/[\r\n]+$/, ''))) return;
    const below = rows.slice(rows.indexOf(cell.index));
    const filling = fillCells(
      currentScene().waypoints,
      below,
      properties.slice(cell.column - 1),
      fromCells(text),
    );
    if (!filling) return;
    event.preventDefault();
    event.stopPropagation();
    dismissMessage('clipboard');
    if ('problem' in filling) {
      showMessage({ topic: 'clipboard', tone: 'error', text: `Nothing was pasted. ${filling.problem}` });
    } else if (edit((scene) => ({ ...scene, waypoints: filling.waypoints }))) {
      selectWaypoints(filling.filled);
    }
  }

  return { onCopy: copyRows, onCut: (event) => copyRows(event) && deleteSelection(), onPaste };
}
