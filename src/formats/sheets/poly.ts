import { InputError } from '../../scene/input-error.ts';
import type { Reading } from '../common/reading.ts';
import { hasReturnPoint, RETURN_POINT_NOTE, withoutClosingCorner } from '../outlines/rings.ts';
import { POLYGON_NOTE } from '../table/layers.ts';
import type { Row, Table } from '../table/table.ts';
import { findHeader } from './rows.ts';

export const isPoly = (text: string): boolean =>
  /^\s*"?#\s?saved\sby\s(mission|apm)\s?planner/i.test(text.slice(0, 200));

/** Mission Planner's `.poly`: a latitude and a longitude for each corner, and the first one again. Or its `.fen`. */
export function polyToTable(rows: Row[], reading: Reading): Table {
  reading.format = 'Mission Planner polygon';
  const corners = rows.slice(findHeader(rows) + 1).filter(({ cells }) => !String(cells[0]).startsWith('#'));
  const odd = corners.find(({ cells }) => cells.length !== 2);
  if (odd) throw new InputError(`${odd.place}: a corner is a latitude and a longitude.`);
  const isFence = hasReturnPoint(corners.map(({ cells }) => cells));
  if (isFence) {
    corners.shift();
    reading.note(RETURN_POINT_NOTE);
  }
  if (reading.purpose === 'zones') {
    const area = { place: corners[0]?.place ?? 'row 1', rings: () => [corners.map(({ cells }) => cells)] };
    return { columns: [], rows: [], areas: [{ ...area, isBoundary: isFence }], coordinates: 'lat-lon' };
  }
  reading.note(POLYGON_NOTE);
  return {
    columns: [
      { title: 'latitude', role: 'x' },
      { title: 'longitude', role: 'y' },
    ],
    rows: corners.slice(0, withoutClosingCorner(corners.map(({ cells }) => cells)).length),
    coordinates: 'lat-lon',
    closed: true,
  };
}
