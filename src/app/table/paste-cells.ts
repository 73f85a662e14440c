import type { Waypoint } from '../../scene/scene.ts';
import type { Property } from './properties.ts';

export type Filling =
  | { waypoints: Waypoint[]; filled: number[] }
  | { problem: string }
  /** The cells have titles, or are a file's text: that is for the importer. */
  | undefined;

/** Such as JSON, XML, YAML or comma-separated values, which a column of names would take for names. */
const FILE_START = /^\s*[[{<#]|[,;].*[,;]|\w[,;]\w|:\s*$|^QGC WPL|^NAME\s*:/;

/**
 * Fills cells as a spreadsheet does: across `properties`, and down the waypoints at `indices`.
 * Rows that are left over become new waypoints. One bad cell refuses them all.
 */
export function fillCells(
  list: readonly Waypoint[],
  indices: readonly number[],
  properties: readonly Property[],
  rows: readonly string[][],
): Filling {
  if (rows.some((cells) => cells.length > properties.length)) return undefined;
  if (rows[0].length === 1 && FILE_START.test(rows[0][0])) return undefined;
  const waypoints = [...list];
  const filled: number[] = [];
  for (const [row, cells] of rows.entries()) {
    const index = indices[row] ?? waypoints.length;
    const places = properties.filter(({ isPlace }, column) => isPlace && cells[column]?.trim());
    if (index === waypoints.length && places.length < 2) {
      return {
        problem: `Row ${row + 1} is past the table’s end, and a new waypoint needs both coordinates.`,
      };
    }
    let waypoint = waypoints[index] ?? { x: 0, y: 0 };
    for (const [column, cell] of cells.entries()) {
      const reading = properties[column].read(cell);
      if ('value' in reading) waypoint = reading.value(waypoint, index);
      else if (cell.trim() === '') continue;
      else if (row === 0) return undefined;
      else return { problem: `Row ${row + 1}, ${properties[column].label}, “${cell}”: ${reading.problem}` };
    }
    waypoints[index] = waypoint;
    filled.push(index);
  }
  return { waypoints, filled };
}
