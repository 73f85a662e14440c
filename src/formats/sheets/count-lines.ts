import { countOf } from '../../common/format-number.ts';
import { InputError } from '../../scene/input-error.ts';
import type { Reading } from '../common/reading.ts';
import { isNumeric } from '../table/numbers.ts';
import type { Row } from '../table/table.ts';
import { countNumbers, findHeader, HEAD_ROWS, isComment, loneCount, noteSkipped } from './rows.ts';

const MAX_BLOCKS = 1000;

interface Block {
  countLine: Row;
  points: Row[];
}

/** Some programs count the rows before they list them. AgOpenGPS has such a block for each ring of a boundary. */
export function withoutCountLines(rows: Row[], reading: Reading): Row[] {
  const header = findHeader(rows);
  const first = rows.slice(0, HEAD_ROWS).findIndex((row, index) => index > header && countNumbers(row) >= 2);
  const start = rows.findLastIndex((row, index) => index < first && !isComment(row));
  const count = start > header ? loneCount(rows[start]) : undefined;
  if (count === undefined) return rows;

  const blocks = findBlocks(rows.slice(start).filter((row) => !isComment(row)));
  if (!blocks) {
    // Below a header it is a point that lacks a cell, and above names it is a title.
    if (header >= 0 || !isNumeric(rows[first].cells[0])) return rows;
    // A file past the limit was not read to its end.
    reading.refuseTooManyPoints(rows.length - first);
    throw new InputError(
      `${rows[start].place}: a lone ${count} is no point, and does not count the rows of points below it. Mend it, or remove it.`,
    );
  }
  if (blocks.length === 1) {
    noteSkipped([blocks[0].countLine], 'that counts the points', reading);
    return rows.toSpliced(start, 1);
  }
  if (reading.purpose === 'zones')
    return [
      ...rows.slice(0, start),
      ...blocks.flatMap(({ points }, block) => points.map((row) => ({ ...row, block }))),
    ];
  const names = blocks.map((_, index) => `block-${index + 1}`);
  const { points } = blocks[names.indexOf(reading.choose('layer', names[0], names))];
  reading.assume(
    'layer',
    `Read the first of ${countOf(blocks.length, 'block')} of points, and skipped the rest.`,
  );
  return [...rows.slice(0, start), ...points];
}

/** Undefined unless every count is right. Rows without numbers may stand between blocks. */
function findBlocks(rows: Row[]): Block[] | undefined {
  const blocks: Block[] = [];
  for (let at = 0; at < rows.length; ) {
    const count = loneCount(rows[at]);
    if (count === undefined) {
      if (countNumbers(rows[at++]) > 0) return undefined;
      continue;
    }
    const points = rows.slice(at + 1, at + 1 + count);
    if (points.length < count || blocks.length === MAX_BLOCKS) return undefined;
    if (count > 0) blocks.push({ countLine: rows[at], points });
    at += 1 + count;
  }
  return blocks.length > 0 ? blocks : undefined;
}
