import { countOf } from '../../common/format-number.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectedWaypoints } from '../state/selection-store.ts';
import { toCells } from './cells.ts';
import { copyText } from './copy-text.ts';
import { chosenAxes } from './globe.ts';

/** In the order of the list, and in the coordinates that the table shows. */
export function selectedAsCells(): string {
  const { waypoints, unit } = currentScene();
  const chosen = selectedWaypoints()
    .toSorted((a, b) => a - b)
    .map((index) => waypoints[index]);
  return toCells(chosen, unit, chosenAxes());
}

/** Returns whether it worked. */
export function copySelected(): boolean {
  const count = countOf(selectedWaypoints().length, 'waypoint');
  return copyText(selectedAsCells(), `${count} on the clipboard, as cells.`);
}
