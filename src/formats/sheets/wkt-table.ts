import type { Reading } from '../common/reading.ts';
import { isWkt, parseWkt, type WktShape } from '../containers/wkt.ts';
import { describedBy } from '../outlines/area.ts';
import { withoutClosingCorner } from '../outlines/rings.ts';
import { Layers } from '../table/layers.ts';
import { isNumeric } from '../table/numbers.ts';
import type { Property } from '../table/records.ts';
import type { Column, Row, Table } from '../table/table.ts';
import { isPosition } from '../table/titles.ts';
import { HEAD_ROWS, isComment, noteSkipped, titlesOf } from './rows.ts';

const WGS_84 = 4326;

/** The first cell that holds a geometry in well-known text. */
export function findWkt(rows: Row[]): { row: number; column: number } | undefined {
  for (const [row, { cells }] of rows.slice(0, HEAD_ROWS).entries()) {
    const column = cells.findIndex((cell) => typeof cell === 'string' && isWkt(cell));
    if (column >= 0) return { row, column };
  }
  return undefined;
}

/** The column of geometries becomes two, x and y. As in a map file, only single points take their row's other cells. */
export function wktToTable(rows: Row[], reading: Reading): Table {
  const { row: first, column } = findWkt(rows) ?? { row: 0, column: 0 };
  const hasGeometry = ({ cells }: Row): boolean => !/^(null)?$/i.test(String(cells[column] ?? ''));
  const header = rows.findLastIndex((row, index) => index < first && hasGeometry(row) && !isComment(row));
  noteSkipped(rows.slice(0, Math.max(header, 0)), 'above the table', reading);
  const body = rows.slice(header + 1);

  const layers = new Layers<WktShape['kind']>(['point', 'line', 'polygon']);
  const [comments, empty]: Row[][] = [[], []];
  const others = header < 0 ? untitled(rows[first], column) : titlesOf(rows[header]);
  const keys = others.map(({ title, role }) => (role === 'name' && !/^id$/i.test(title) ? 'name' : title));
  let system: number | undefined;
  for (const row of body) {
    const text = String(row.cells[column]);
    if (isComment(row) && !isWkt(text)) {
      comments.push(row);
      continue;
    }
    const { shapes, srid } = hasGeometry(row) ? parseWkt(text, row.place) : { shapes: [], srid: undefined };
    if (shapes.length === 0) empty.push(row);
    if (system !== WGS_84) system = srid || system;
    const properties = keys.map((key, index): Property => [key, row.cells[index]]);
    for (const { kind, parts } of shapes) {
      const add = layers.start(kind);
      if (kind === 'polygon')
        layers.addArea({ place: row.place, rings: () => parts, ...describedBy(properties) }, parts.length);
      const cells = kind === 'point' ? row.cells : new Array(column + 1);
      for (const [index, position] of (kind === 'polygon'
        ? withoutClosingCorner(parts[0])
        : parts[0]
      ).entries()) {
        const place = kind === 'point' ? row.place : `${row.place}, point ${index + 1}`;
        add({ place, cells: cells.toSpliced(column, 1, ...position) }, properties);
      }
    }
  }
  noteSkipped(comments, 'of comment', reading);
  noteSkipped(empty, 'without a geometry', reading);
  const chosen = layers.choose(reading, ({ cells }) => cells.slice(column));

  const columns = others
    .map((other): Column => (isPosition(other.role) ? { title: other.title } : other))
    .toSpliced(column, 1, { title: 'WKT x', role: 'x' }, { title: 'WKT y', role: 'y' });
  const table = { ...chosen, columns, favoursDegrees: true };
  if (system === WGS_84) return { ...table, coordinates: 'lon-lat' };
  return system ? { ...table, crs: `EPSG:${system}` } : table;
}

function untitled({ cells }: Row, wktColumn: number): Column[] {
  const name = cells.findIndex(
    (cell, index) => index !== wktColumn && cell !== undefined && !isNumeric(cell),
  );
  return cells.map((_, index) => ({ title: '', ...(index === name && { role: 'name' }) }));
}
