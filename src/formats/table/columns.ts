import { countOf } from '../../common/format-number.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { listed, quote } from '../common/wording.ts';
import { type Column, columnLetters, type Table } from './table.ts';
import { holdPosition, meaningOf, ROLES, type Role } from './titles.ts';

/** In a list of columns, the title of one that is not read. */
export const SKIP = '-';

/** Each line lists rival ways to give one thing. The first that a table has is read. */
const RIVALS: Role[][][] = [
  [
    ['lat', 'lon'],
    ['x', 'y'],
  ],
  [['heading'], ['bearing'], ['yaw'], ['qz', 'qw']],
  [
    ['heading_min', 'heading_max'],
    ['bearing_min', 'bearing_max'],
    ['yaw_min', 'yaw_max'],
  ],
];

export function describeColumn(columns: Column[], index: number): string {
  const { title } = columns[index];
  return title ? quote(title) : columnLetters(index);
}

/** The columns with the user's choice applied, and with each role left to one column at most. */
export function settleColumns(table: Table, reading: Reading): Column[] {
  const asked = table.fixedColumns ? undefined : reading.options.columns;
  const claimed = asked ? retitle(table.columns, asked) : table.columns;
  const columns = withoutRivals(claimed);
  const examples = columns.map(
    (_, index) => table.rows.find(({ cells }) => cells[index] !== undefined)?.cells[index],
  );
  if (!table.fixedColumns) {
    reading.columns = columns.map(({ title, role }, index) => ({
      title: title || `Column ${columnLetters(index)}`,
      example: String(examples[index] ?? ''),
      role: asked?.[index] ?? role ?? SKIP,
    }));
  }
  if (asked && asked.length > columns.length) {
    throw new ChoiceError(
      'columns',
      `${asked.length} columns are named, but the file has ${columns.length}.`,
    );
  }
  refuseTwins(claimed);
  refuseMissing(claimed, table.doubt);
  refuseCaveats(columns);

  const skipped = columns.flatMap(({ role }, index) =>
    role || examples[index] === undefined ? [] : [describeColumn(columns, index)],
  );
  if (skipped.length > 0 && !asked) {
    const message = `Skipped ${countOf(skipped.length, 'column')}: ${listed(skipped)}.`;
    reading.note(message, table.fixedColumns ? undefined : 'columns');
  }
  return columns;
}

export function retitle(columns: Column[], titles: string[]): Column[] {
  const unknown = titles.find((title) => title !== SKIP && title !== '' && !meaningOf(title).role);
  if (unknown !== undefined) {
    const known = `${ROLES.join(', ')}, or ${SKIP} to skip one`;
    throw new ChoiceError('columns', `${quote(unknown)} is no kind of column. The kinds are ${known}.`);
  }
  return columns.map(({ title, unit }, index) => {
    const meaning = meaningOf(titles[index] ?? SKIP);
    return { title, role: meaning.role, unit: meaning.unit ?? unit };
  });
}

function withoutRivals(columns: Column[]): Column[] {
  const has = (role: Role): boolean => columns.some((column) => column.role === role);
  const losers = RIVALS.flatMap((ways) => {
    const winner = ways.find((roles) => roles.every(has));
    return ways.filter((roles) => winner && roles !== winner).flat();
  });
  if (losers.includes('qw') || !has('qw')) losers.push('qx', 'qy');
  return columns.map((column) => {
    const { role, rank = 0 } = column;
    const isOutranked = columns.some((other) => other.role === role && (other.rank ?? 0) < rank);
    return role && (losers.includes(role) || isOutranked) ? { title: column.title } : column;
  });
}

/** Two columns with an equal claim: to pick one would be a guess. */
function refuseTwins(columns: Column[]): void {
  columns.forEach(({ role, rank }, index) => {
    const first = columns.findIndex((other) => other.role === role && other.rank === rank);
    if (role && first < index && role !== 'name') {
      const letters = `${columnLetters(first)} and ${columnLetters(index)}`;
      throw new ChoiceError('columns', `Columns ${letters} both hold ${role}.`);
    }
  });
}

function refuseCaveats(columns: Column[]): void {
  const { title, caveat } = columns.find((column) => column.caveat) ?? {};
  if (caveat) {
    throw new ChoiceError(
      'columns',
      `Column ${quote(title)}: ${quote(caveat)} cannot be obeyed. Convert its numbers, or say what it holds.`,
    );
  }
}

function refuseMissing(columns: Column[], doubt: string | undefined): void {
  if (!holdPosition(columns)) {
    const titles = listed(columns.flatMap(({ title }) => (title ? [quote(title)] : [])));
    const found = titles ? ` The columns are ${titles}.` : doubt ? ` ${doubt}` : '';
    throw new ChoiceError('columns', `It is unclear which columns hold x and y, or lat and lon.${found}`);
  }
  for (const pair of RIVALS.slice(1).flat()) {
    const missing = pair.filter((role) => !columns.some((column) => column.role === role));
    if (missing.length === 1 && pair.length === 2) {
      throw new ChoiceError(
        'columns',
        `The column ${missing[0]} is missing: ${pair.join(' and ')} go together.`,
      );
    }
  }
}
