import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import type { Mark } from '../outlines/area.ts';
import { Cells } from './cells.ts';
import { settleColumns } from './columns.ts';
import { findDecimalMark } from './decimal-mark.ts';
import { withHemispheresJoined } from './hemispheres.ts';
import type { Row, Table } from './table.ts';

/** A plain list of points, as a file of zones: each row is a point. Of several blocks, the later ones are the first one's holes. */
export function withRowsAsOutlines(found: Table, reading: Reading): Table {
  if (found.areas || found.rows.length === 0) return found;
  const table = withColumnsSettled(withHemispheresJoined(found), reading);
  const cells = new Cells(table, findDecimalMark(table, reading));
  const roles = cells.column('lat') ? (['lon', 'lat'] as const) : (['x', 'y'] as const);
  const positionOf = (row: Row): number[] => roles.map((role) => cells.required(row, role).value);
  const system = roles[0] === 'lon' ? { coordinates: 'lon-lat' as const } : { unit: cells.column('x')?.unit };

  const rings: number[][][] = [];
  for (const row of table.rows) {
    if (row.block === undefined) continue;
    rings[row.block] ??= [];
    rings[row.block].push(positionOf(row));
  }
  if (rings.length > 0) return { ...table, ...system, areas: [{ place: 'block 1', rings: () => rings }] };
  const keys = table.columns.map(({ title, role }) => (role === 'name' ? role : title));
  const marks = table.rows.map(
    (row): Mark => ({
      kind: 'point',
      place: row.place,
      positions: [positionOf(row)],
      properties: keys.map((key, index) => [key, row.cells[index]]),
    }),
  );
  return { ...table, ...system, marks };
}

/** The option on columns is for the file of waypoints, so here the cure is a header. */
function withColumnsSettled(table: Table, reading: Reading): Table {
  try {
    return { ...table, columns: settleColumns(table, reading) };
  } catch (error) {
    if (!(error instanceof ChoiceError)) throw error;
    throw new InputError(`${error.message} Title its columns x and y, or lat and lon.`);
  }
}
