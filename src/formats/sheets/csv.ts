import { InputError } from '../../scene/input-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { isWkt } from '../containers/wkt.ts';
import type { Row, Table } from '../table/table.ts';
import { isPosition } from '../table/titles.ts';
import { gridToTable } from './grid.ts';
import { gridTitleOf } from './grid-title.ts';
import { isPoly, polyToTable } from './poly.ts';
import { HEAD_ROWS } from './rows.ts';
import { findSeparator, split } from './split.ts';

/** CSV, TSV, pasted cells, and points typed with spaces or brackets. */
export function readCsv(text: string, reading: Reading): Table {
  reading.format = 'Table';
  // Excel's hint at the separator. Its line stays, empty, so that row numbers hold.
  const unhinted = text.replace(/^"?sep=.?"?$/im, '');
  const title = gridTitleOf(unhinted);
  const body = withGeometriesUnwrapped(title ? unhinted.replace(title.line, '') : unhinted);
  if (title) reading.note(`Skipped its first row, ${quote(title.line)}, which names a grid.`);
  const separator = findSeparator(body);
  const rows: Row[] = [];
  let pointCount = 0;
  split(body, separator, (row) => {
    rows.push(row);
    // Reading stops soon after the limit. Comments do not count, until there are absurdly many.
    if (!String(row.cells[0]).startsWith('#') || rows.length > 5 * reading.maxPoints) pointCount++;
    return pointCount <= reading.maxPoints + 2 * HEAD_ROWS;
  });
  const table = isPoly(text) ? polyToTable(rows, reading) : gridToTable(rows, reading);
  reading.refuseTooManyPoints(pointCount - 2 * HEAD_ROWS);
  if (separator === ' ' && (reading.purpose === 'waypoints' || !table.areas)) refuseShiftedCells(table);
  return { ...(title && { crs: title.crs }), ...table, favoursDecimalComma: separator === ';' };
}

/** A bare geometry may be laid out over many lines. */
function withGeometriesUnwrapped(text: string): string {
  return isWkt(text.trimStart())
    ? text.replace(/(?<=[(,] ?)\n(?=[ \t]{0,80}[-+.\d(])|\n(?=[ \t]{0,80}\))/g, ' ')
    : text;
}

/** Spaces cannot mark an empty cell, so in a short row there is no telling which one is missing. */
function refuseShiftedCells({ columns, rows }: Table): void {
  const optional = columns.filter(({ role }) => !isPosition(role)).length;
  const endsInOptional = !isPosition(columns.at(-1)?.role);
  const mayLackLast = endsInOptional && columns.slice(0, 2).every(({ role }) => isPosition(role));
  const short = rows.find(({ cells }) => cells.length < columns.length);
  if (short && optional > 0 && !mayLackLast) {
    throw new InputError(
      `${short.place}: a cell is missing, and with spaces between the cells it is unclear which.`,
    );
  }
}
