import { countOf } from '../../common/format-number.ts';
import type { Reading } from '../common/reading.ts';
import { listed } from '../common/wording.ts';
import { isNumeric } from '../table/numbers.ts';
import { type Column, columnTitled, type Row, type Table } from '../table/table.ts';
import { holdPosition } from '../table/titles.ts';

/** The header, or else the first point, is among this many rows that are not blank. */
export const HEAD_ROWS = 100;

export interface Layout {
  columns: Column[];
  /** The rows above the table. */
  above: Row[];
  body: Row[];
  doubt?: Table['doubt'];
}

/** The index of the row that titles both coordinates, or −1. */
export function findHeader(rows: Row[]): number {
  const isHeader = (row: Row | undefined): boolean => row !== undefined && holdPosition(titlesOf(row));
  const index = rows.slice(0, HEAD_ROWS).findIndex(isHeader);
  // A title such as "x y positions" can pass for the header that is below it.
  return index >= 0 && isHeader(rows[index + 1]) ? index + 1 : index;
}

export function titlesOf({ cells }: Row): Column[] {
  return cells.map((cell) => columnTitled(String(cell ?? '')));
}

export function countNumbers({ cells }: Row): number {
  return cells.filter(isNumeric).length;
}

/** "# a remark" or "#saved by hand", but not a name such as #12, nor a spreadsheet's #N/A. */
export function isComment(row: Row): boolean {
  const first = String(row.cells[0] ?? '');
  if (/^(#|\/\/)(\s|$)/.test(first)) return true;
  if (!/^(#(?![A-Z/0_]+[!?]?$)|\/\/)/.test(first)) return false;
  return row.cells.length === 1 || (!/^#\d/.test(first) && countNumbers(row) === 0);
}

/** The number that a row holds alone, as the count of the rows below it does. */
export function loneCount({ cells }: Row): number | undefined {
  return cells.length === 1 && /^\d+$/.test(String(cells[0])) ? Number(cells[0]) : undefined;
}

export function noteSkipped(rows: Row[], what: string, reading: Reading): void {
  if (rows.length === 0) return;
  reading.note(`Skipped ${countOf(rows.length, 'row')} ${what} (${listed(rows.map(({ place }) => place))}).`);
}
