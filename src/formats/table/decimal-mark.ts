import { ChoiceError } from '../common/choice-error.ts';
import { DECIMALS } from '../common/options.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { type DecimalMark, parseQuantity } from './numbers.ts';
import type { Table } from './table.ts';

/** Only a mark before just three digits may separate thousands. */
const MAY_GROUP = /[.,]\p{N}{3}(?!\p{Nd})/u;

/** A cell such as "1,234", which is a number with either decimal mark. */
interface Doubt {
  place: string;
  cell: string;
}

interface Evidence {
  /** The mark of the first cell that can be read only one way. */
  proven?: DecimalMark;
  doubtfulComma?: Doubt;
  doubtfulPoint?: Doubt;
}

/** One decimal mark for the whole table. */
export function findDecimalMark(table: Table, reading: Reading): DecimalMark {
  const evidence = weighCells(table);
  const { proven, doubtfulComma, doubtfulPoint } = evidence;
  const assumed = proven ?? likelyMark(evidence, table);
  // The cell that is most likely to be misread. Between semicolons, even "1.234" may be in the thousands.
  const mayGroupByPoints = assumed === 'comma' || (!proven && table.favoursDecimalComma);
  const doubt = (mayGroupByPoints ? doubtfulPoint : undefined) ?? doubtfulComma;
  if (assumed === 'point' && !doubt && !reading.options.decimal) return 'point';

  const mark = reading.choose('decimal', assumed, DECIMALS);
  if (mark === undefined) {
    const cause = 'the mark in it may be a decimal mark, or may separate thousands';
    throw new ChoiceError('decimal', `${doubt?.place}: ${quote(doubt?.cell)} is ambiguous: ${cause}.`);
  }
  reading.assume(
    'decimal',
    doubt
      ? `${quote(doubt.cell)} (${doubt.place}) was read as ${parseQuantity(doubt.cell, mark)?.value}.`
      : 'Commas in numbers were read as decimal marks.',
  );
  return mark;
}

function likelyMark({ doubtfulComma, doubtfulPoint }: Evidence, table: Table): DecimalMark | undefined {
  if (!doubtfulComma) return 'point';
  return table.favoursDecimalComma && !doubtfulPoint ? 'comma' : undefined;
}

function weighCells({ columns, rows }: Table): Evidence {
  const evidence: Evidence = {};
  for (const { place, cells } of rows) {
    columns.forEach(({ role }, index) => {
      const cell = cells[index];
      if (!role || role === 'name' || typeof cell !== 'string' || !/[.,]/.test(cell)) return;
      const written = cell.includes(',') ? 'comma' : 'point';
      const kind = written === 'comma' ? 'doubtfulComma' : 'doubtfulPoint';
      // No angle runs into the thousands.
      const isLength = role === 'x' || role === 'y';
      if (evidence.proven && (!isLength || evidence[kind] || !MAY_GROUP.test(cell))) return;
      const marks = DECIMALS.filter((mark) => parseQuantity(cell, mark));
      if (marks.length === 1) evidence.proven ??= marks[0];
      else if (marks.length === 2 && !isLength) evidence.proven ??= written;
      else if (marks.length === 2) evidence[kind] ??= { place, cell };
    });
  }
  return evidence;
}
