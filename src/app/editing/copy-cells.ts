import { countOf } from '../../common/format-number.ts';
import { withListed } from '../../scene/commands.ts';
import type { Waypoint } from '../../scene/scene.ts';
import { currentScene } from '../state/scene-store.ts';
import { selectedWaypoints } from '../state/selection-store.ts';
import { toCells } from './cells.ts';
import { copyText } from './copy-text.ts';
import { chosenAxes } from './globe.ts';

/** Cells have no place for holds and commands, so those wait here for the same cells to come back. */
let copied: { cells: string; waypoints: Waypoint[] } | undefined;

/** In the order of the list. A jump keeps its target only if that is among them. */
export const selectedForCopy = (): Waypoint[] =>
  withListed(
    currentScene(),
    selectedWaypoints().toSorted((a, b) => a - b),
  ).waypoints;

/** In the coordinates that the table shows. */
export function selectedAsCells(): string {
  const waypoints = selectedForCopy();
  copied = { cells: toCells(waypoints, currentScene().unit, chosenAxes()), waypoints };
  return copied.cells;
}

/** The waypoints that were read from this text, with their holds and commands if it was copied here. */
export function withCopiedTasks(text: string, read: Waypoint[]): Waypoint[] {
  const plain = (cells: string): string => cells.replaceAll('\r', '').trim();
  const originals = copied && plain(copied.cells) === plain(text) ? copied.waypoints : [];
  if (originals.length !== read.length) return read;
  return originals.map(({ holdSeconds, commands }, index) => ({
    ...read[index],
    ...(holdSeconds && { holdSeconds }),
    ...(commands && { commands }),
  }));
}

/** Returns whether it worked. */
export function copySelected(): boolean {
  const count = countOf(selectedWaypoints().length, 'waypoint');
  return copyText(selectedAsCells(), `${count} on the clipboard, as cells.`);
}
