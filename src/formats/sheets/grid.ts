import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { unitNamed } from '../measures/units.ts';
import { retitle } from '../table/columns.ts';
import { isNumeric, roughNumber } from '../table/numbers.ts';
import type { Cell, Column, Row, Table } from '../table/table.ts';
import { isPosition } from '../table/titles.ts';
import { withoutCountLines } from './count-lines.ts';
import { layoutWithoutHeader } from './no-header.ts';
import { findHeader, isComment, type Layout, noteSkipped, titlesOf } from './rows.ts';
import { findWkt, wktToTable } from './wkt-table.ts';

/** Finds the table in a sheet or a text: below its title, and without its comments and totals. No row is blank. */
export function gridToTable(allRows: Row[], reading: Reading): Table {
  if ((reading.purpose === 'zones' || findHeader(allRows) < 0) && findWkt(allRows))
    return wktToTable(allRows, reading);
  const takesPoints = reading.options.boundary || reading.options.linesAndPoints;
  if (reading.purpose === 'zones' && !takesPoints) return { columns: [], rows: [] };
  const rows = withoutCountLines(allRows, reading);
  const header = findHeader(rows);
  const { columns, above, body, doubt } =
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
  return { columns, rows: points, doubt };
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

/** The last row says "Total", and a coordinate in it is its column's sum. */
function endsInTotals(rows: Row[], positions: number[]): boolean {
  const last = rows.at(-1)?.cells ?? [];
  if (!last.some((cell) => /^((grand )?totals?|sum):?$/i.test(String(cell)))) return false;
  return positions.some((index) => {
    const sum = rows.slice(0, -1).reduce((total, { cells }) => total + roughNumber(cells[index]), 0);
    return Math.abs(sum - roughNumber(last[index])) <= 1e-3 * Math.abs(sum);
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
