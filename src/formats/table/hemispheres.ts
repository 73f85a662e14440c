import type { Table } from './table.ts';

const LETTERS = { lat: /^[NS]$/i, lon: /^[EW]$/i };

/** GPS loggers put N or S, and E or W, in the column after the degrees. To skip it would mirror the points. */
export function withHemispheresJoined(table: Table): Table {
  let { rows } = table;
  table.columns.forEach(({ role }, index) => {
    if ((role !== 'lat' && role !== 'lon') || table.columns[index + 1]?.role) return;
    if (!rows.every(({ cells }) => LETTERS[role].test(String(cells[index + 1])))) return;
    rows = rows.map(({ place, cells }) => {
      const joined = cells[index] === undefined ? undefined : `${cells[index]} ${cells[index + 1]}`;
      return { place, cells: cells.toSpliced(index, 2, joined, undefined) };
    });
  });
  return { ...table, rows };
}
