import { countOf } from '../../drawing/figures.ts';
import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { unitNamed } from '../common/units.ts';
import { listed, quote } from '../common/wording.ts';
import { retitle } from './columns.ts';
import { isNumeric, parseQuantity } from './numbers.ts';
import { type Cell, type Column, columnLetters, columnTitled, type Row, type Table } from './table.ts';
import { holdPosition, isPosition } from './titles.ts';

/** The header, or else the first point, is among this many rows that are not blank. */
export const HEAD_ROWS = 100;

interface Layout {
  columns: Column[];
  /** The rows above the table. */
  above: Row[];
  body: Row[];
}

/** Finds the table in a sheet or a text: below its title, and without its comments and totals. No row is blank. */
export function gridToTable(rows: Row[], reading: Reading): Table {
  const header = findHeader(rows);
  const { columns, above, body } =
    header < 0 ? layoutWithoutHeader(rows, reading) : layoutBelow(rows, header);
  const asked = reading.options.columns;
  const positions = (asked ? retitle(columns, asked) : columns).flatMap(({ role }, index) =>
    isPosition(role) ? [index] : [],
  );
  const isPoint = ({ cells }: Row): boolean =>
    positions.length > 0 && positions.every((index) => isNumeric(cells[index]));

  const comments = new Set(body.filter((row) => isComment(row) && !isPoint(row)));
  const points = body.filter((row) => !comments.has(row));
  const totals = endsInTotals(points, positions) ? points.splice(-1) : [];
  noteSkipped(above, 'above the table', reading);
  noteSkipped([...comments], 'of comment', reading);
  noteSkipped(totals, 'of totals', reading);
  for (const row of points) refuseOverhang(row, columns.length);
  return { columns, rows: points };
}

function noteSkipped(rows: Row[], what: string, reading: Reading): void {
  if (rows.length === 0) return;
  reading.note(`Skipped ${countOf(rows.length, 'row')} ${what} (${listed(rows.map(({ place }) => place))}).`);
}

/** The index of the row that titles both coordinates, or −1. */
export function findHeader(rows: Row[]): number {
  const isHeader = (row: Row | undefined): boolean => row !== undefined && holdPosition(titlesOf(row));
  const index = rows.slice(0, HEAD_ROWS).findIndex(isHeader);
  // A title such as "x y positions" can pass for the header that is below it.
  return index >= 0 && isHeader(rows[index + 1]) ? index + 1 : index;
}

export function countNumbers({ cells }: Row): number {
  return cells.filter(isNumeric).length;
}

function titlesOf({ cells }: Row): Column[] {
  return cells.map((cell) => columnTitled(String(cell ?? '')));
}

function layoutBelow(rows: Row[], header: number): Layout {
  const columns = titlesOf(rows[header]);
  const above = rows.slice(0, header);
  const units = unitsIn(rows.at(header + 1)?.cells ?? [], columns);
  if (!units) return { columns, above, body: rows.slice(header + 1) };
  const withUnits = columns.map((column, index) => ({ ...column, unit: units[index] ?? column.unit }));
  return { columns: withUnits, above, body: rows.slice(header + 2) };
}

/** Each column's unit, if this is a row of units. A dash is none, and dashes also rule off a Markdown header. */
function unitsIn(cells: Cell[], columns: Column[]): (string | undefined)[] | undefined {
  const words = cells.map((cell) => String(cell ?? '').replace(/[()[\] ]/g, ''));
  const isUnitOrDash = (word: string): boolean => unitNamed(word) !== undefined || /^:?[-=]+:?$/.test(word);
  const fits = (word: string, index: number): boolean =>
    isUnitOrDash(word) || /^(units?:?)?$/i.test(word) || !columns[index]?.role;
  return !cells.some(isNumeric) && words.some(isUnitOrDash) && words.every(fits)
    ? words.map(unitNamed)
    : undefined;
}

/** The first two columns of numbers are x and y, and a column of text holds names. */
function layoutWithoutHeader(rows: Row[], reading: Reading): Layout {
  const first = rows.slice(0, HEAD_ROWS).findIndex((row) => countNumbers(row) >= 2);
  if (first < 0) {
    throw new InputError(
      'No points were found: it is in no known format, and has no rows of x and y, or lat and lon.',
    );
  }
  const { cells } = rows[first];
  const numeric = cells.flatMap((cell, index) => (isNumeric(cell) ? [index] : []));
  // A row with a number where x or y belongs is a point with a bad cell, and no title.
  const start = rows.findIndex(
    (row, index) =>
      index === first || (!isComment(row) && numeric.some((column) => isNumeric(row.cells[column]))),
  );
  const [above, body] = [rows.slice(0, start), rows.slice(start)];
  const width = body.reduce(
    (widest, row) => (isComment(row) ? widest : Math.max(widest, row.cells.length)),
    cells.length,
  );

  const titles = above.at(-1)?.cells ?? [];
  if (numeric.slice(0, 2).every((index) => titles[index] !== undefined) && !isComment(above[start - 1])) {
    // A header in words that we do not know may well mean latitude and longitude, so the user must say.
    const columns = Array.from({ length: width }, (_, index) => columnTitled(String(titles[index] ?? '')));
    return { columns, above: above.slice(0, -1), body };
  }
  const columns = Array.from({ length: width }, (): Column => ({ title: '' }));
  const [x, y] = numeric;
  if (!reading.options.columns) refusePointsInRows(body, numeric.length);
  // Row numbers may stand before x and y, or may be x itself.
  const mayBeNumbered = numeric.length > 2 && body.length > 1 && countsRows(body.map((row) => row.cells[x]));
  if (!mayBeNumbered && !reading.options.columns) {
    const name = cells.findIndex((cell) => cell !== undefined && !isNumeric(cell));
    [columns[x].role, columns[y].role] = ['x', 'y'];
    if (name >= 0) columns[name].role = 'name';
    reading.assume(
      'columns',
      `There is no header, so columns ${columnLetters(x)} and ${columnLetters(y)} were read as x and y.`,
    );
    const uneven = body.find((row) => !isComment(row) && countNumbers(row) > numeric.length);
    if (uneven)
      throw new ChoiceError('columns', `${uneven.place}: it has more numbers than ${rows[first].place}.`);
  }
  return { columns, above, body };
}

/** Points that run along a row would be read as one point, and some columns to skip. */
function refusePointsInRows(body: Row[], numberCount: number): void {
  const titles = body.slice(0, HEAD_ROWS).map((row) => titlesOf(row)[0]);
  if (holdPosition(titles) && titles.every(({ role }) => role)) {
    throw new InputError(
      'The titles run down the first column. Transpose the table, so that each point is a row.',
    );
  }
  if (body.length === 1 && numberCount > 2) {
    throw new InputError(
      `${body[0].place}: it is unclear how its ${numberCount} numbers make points. Give each point a row, below a header such as x,y.`,
    );
  }
}

function countsRows(cells: Cell[]): boolean {
  const first = Number(cells[0]);
  return (first === 0 || first === 1) && cells.every((cell, index) => Number(cell) === first + index);
}

/** "# a remark", but not a name such as #12, nor a spreadsheet's #N/A. */
function isComment({ cells }: Row): boolean {
  const first = String(cells[0] ?? '');
  return /^(#|\/\/)(\s|$)/.test(first) || (cells.length === 1 && /^(#(?![A-Z/0_]+[!?]?$)|\/\/)/.test(first));
}

/** The last row says "Total", and a coordinate in it is its column's sum. */
function endsInTotals(rows: Row[], positions: number[]): boolean {
  const last = rows.at(-1)?.cells ?? [];
  if (!last.some((cell) => /^((grand )?totals?|sum):?$/i.test(String(cell)))) return false;
  const numberIn = (cell: Cell): number =>
    (parseQuantity(cell, 'point') ?? parseQuantity(cell, 'comma'))?.value ?? Number.NaN;
  return positions.some((index) => {
    const sum = rows.slice(0, -1).reduce((total, { cells }) => total + numberIn(cells[index]), 0);
    return Math.abs(sum - numberIn(last[index])) <= 1e-3 * Math.abs(sum);
  });
}

function refuseOverhang({ place, cells }: Row, width: number): void {
  const extra = cells.slice(width).find((cell) => cell !== undefined);
  if (extra !== undefined) {
    throw new InputError(
      `${place}: ${quote(extra)} lies beyond the header's ${countOf(width, 'column')}. A cell that holds the separator, as a decimal comma can, needs quotes.`,
    );
  }
}
