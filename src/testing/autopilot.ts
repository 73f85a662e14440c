/** Reads and runs an exported mission as an autopilot would. It shares no code with the product. */
import type { Point } from '../geometry/path.ts';
import type { Command, Origin } from '../scene/scene.ts';
import { eastNorth } from './files.ts';

/** The items after home, of a plan or a waypoint list. The first has the number 1. */
export function itemsOf(text: string): Command[] {
  if (text.startsWith('{')) return JSON.parse(text).mission.items;
  const rows = text.trim().split('\n').slice(2);
  return rows
    .map((row) => row.split('\t').map(Number))
    .map((cells) => ({
      command: cells[3],
      frame: cells[2],
      params: cells.slice(4, 11).map((param) => (Number.isNaN(param) ? null : param)),
    }));
}

/** An item as it is carried out, with where the rover then is. */
export interface Deed extends Command, Point {
  isReverse: boolean;
}

export function runMission(text: string, origin: Origin): Deed[] {
  const items = itemsOf(text);
  const repeats = items.map(({ params }) => params[1] ?? 0);
  const deeds: Deed[] = [];
  let [here, isReverse] = [{ x: Number.NaN, y: Number.NaN }, false];
  for (let at = 0; at < items.length; at++) {
    const { command, frame, params } = items[at];
    if (command === 16) here = eastNorth(origin, { lat: params[4] ?? 0, lon: params[5] ?? 0 });
    if (command === 194) isReverse = params[0] === 1;
    deeds.push({ command, frame, params, ...here, isReverse });
    if (command === 177 && repeats[at]-- > 0) at = (params[0] ?? 0) - 2;
  }
  return deeds;
}
