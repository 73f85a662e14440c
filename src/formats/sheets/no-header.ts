import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { isNumeric } from '../table/numbers.ts';
import { type Column, columnLetters, columnTitled, type Row } from '../table/table.ts';
import { holdPosition } from '../table/titles.ts';
import { findNumbering } from './numbering.ts';
import { countNumbers, HEAD_ROWS, isComment, type Layout, titlesOf } from './rows.ts';

/** The first two columns of numbers are x and y, and a column of text holds names. */
export function layoutWithoutHeader(rows: Row[], reading: Reading): Layout {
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
  if (
    numeric.slice(0, 2).every((index) => titles[index] !== undefined) &&
    !isRemark(above[start - 1], width)
  ) {
    // A header in words that we do not know may well mean latitude and longitude, so the user must say.
    const columns = Array.from({ length: width }, (_, index) => columnTitled(String(titles[index] ?? '')));
    return { columns, above: above.slice(0, -1), body };
  }
  const columns = Array.from({ length: width }, (): Column => ({ title: '' }));
  const [x, y] = numeric;
  if (reading.options.columns) return { columns, above, body };
  refusePointsInRows(body, numeric.length);
  const points = body.filter((row) => !isComment(row));
  const numbering = numeric.length > 2 ? findNumbering(points, numeric) : undefined;
  const doubt = `There is no header, and column ${columnLetters(x)} may hold ${numbering?.what} rather than x.`;
  if (numbering?.isLikely) return { columns, above, body, doubt };

  const name = cells.findIndex((cell) => cell !== undefined && !isNumeric(cell));
  [columns[x].role, columns[y].role] = ['x', 'y'];
  if (name >= 0) columns[name].role = 'name';
  const though = numbering ? `, though ${columnLetters(x)} may hold ${numbering.what}` : '';
  reading.assume(
    'columns',
    `There is no header, so columns ${columnLetters(x)} and ${columnLetters(y)} were read as x and y${though}.`,
    numbering?.what === 'point numbers' && numeric[2] === 2 ? 'name,x,y' : undefined,
  );
  const uneven = points.find((row) => countNumbers(row) > numeric.length);
  if (uneven)
    throw new ChoiceError('columns', `${uneven.place}: it has more numbers than ${rows[first].place}.`);
  return { columns, above, body };
}

/** "#Breite Länge" is a header if it has a title for each column, and "#saved by a planner 1.3" is none. */
function isRemark({ cells }: Row, width: number): boolean {
  const first = String(cells[0] ?? '');
  return (
    /^(#|\/\/)(\s|$)/.test(first) ||
    (/^(#|\/\/)/.test(first) && (cells.length !== width || /\s\S+\s/.test(first)))
  );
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
