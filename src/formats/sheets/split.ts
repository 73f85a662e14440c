import Papa from 'papaparse';
import { InputError } from '../../scene/input-error.ts';
import { numberedLines } from '../containers/text.ts';
import { isWkt, WKT_START } from '../containers/wkt.ts';
import { gridRow, MAX_COLUMNS, type Row } from '../table/table.ts';
import { countNumbers, findHeader, HEAD_ROWS } from './rows.ts';

/** In order of preference. Spaces come before the comma so that "1,5 2,5" is two numbers. */
const SEPARATORS = ['\t', ';', '|', ' ', ',', 'brackets'] as const;
export type Separator = (typeof SEPARATORS)[number];

const HEAD_LENGTH = 50_000;
const MAX_LINE_LENGTH = 1_000_000;

/** Starts like "(1, 2)". */
const TUPLE = /\(\s*[-+−.\d]{1,40}[,; ][^()]{1,100}\)/;

/** The separator under which the text has a header, and the most numbers. */
export function findSeparator(text: string): Separator {
  const head = headOf(text.trimStart());
  const trials = SEPARATORS.filter((separator) => separator !== 'brackets' || TUPLE.test(head)).map(
    (separator) => {
      const rows = headRows(head, separator);
      const hasHeader = findHeader(rows) >= 0;
      const fit = rows.reduce((sum, row) => sum + fitOf(row), 0);
      // Spaces and brackets also occur in names, and commas in numbers, so a plainer separator outranks them.
      const isPlain = fit > 0 && ('\t;|'.includes(separator) || (separator === ',' && hasHeader));
      return { separator, rank: 2 * Number(hasHeader) + Number(isPlain), fit };
    },
  );
  const [best] = trials.sort((a, b) => b.rank - a.rank || b.fit - a.fit);
  const wktSeparator = best.rank < 2 && WKT_START.test(head) ? findWktSeparator(head) : undefined;
  if (wktSeparator) return wktSeparator;
  return best.rank > 0 || best.fit > 0 ? best.separator : ',';
}

/** One geometry can be longer than the head, and the cells after it tell the separator too, so long rings are cut short. */
function headOf(text: string): string {
  const head = text.slice(0, HEAD_LENGTH);
  if (!WKT_START.test(head)) return head;
  return text
    .replace(/\([-\d.e ]{3,80},[-\d.e, ]*/g, (ring) => (ring.length > 1000 ? '(0 0, 0 0' : ring))
    .slice(0, HEAD_LENGTH);
}

/** The parser holds all cells of a row at once. A long geometry is only one, or has a comma for each vertex. */
function isTooLong(line: string, delimiter: string): boolean {
  if (line.length <= MAX_LINE_LENGTH) return false;
  return (
    !WKT_START.test(line.slice(0, HEAD_LENGTH)) ||
    line.split(delimiter, MAX_LINE_LENGTH).length === MAX_LINE_LENGTH
  );
}

/** Geometries hold spaces and commas, so the separator is the one that leaves them whole, in the widest rows. */
function findWktSeparator(head: string): Separator | undefined {
  const trials = (['\t', ';', '|', ','] as const).flatMap((separator) => {
    const { cells } =
      headRows(head, separator).find((row) => row.cells.some((cell) => isWkt(String(cell)))) ?? {};
    if (!cells) return [];
    const geometry = String(cells.find((cell) => isWkt(String(cell))));
    const isWhole =
      /(\)|empty)$/i.test(geometry) && geometry.split('(').length === geometry.split(')').length;
    const isCutSrid = cells.some((cell) => /SRID=\d+$/i.test(String(cell)));
    return [{ separator, fit: isWhole && !isCutSrid ? cells.length : 0 }];
  });
  const [best] = trials.sort((a, b) => b.fit - a.fit);
  // A quoted geometry can be longer than the head, which then shows only the titles.
  if (!best && /"(SRID=\d+;)?[a-z ]+\([^"]*$/i.test(head.slice(head.lastIndexOf('"'))))
    return (['\t', ';'] as const).find((separator) => head.split('\n', 1)[0].includes(separator)) ?? ',';
  return best?.separator;
}

function headRows(head: string, separator: Separator): Row[] {
  const rows: Row[] = [];
  try {
    split(head, separator, (row) => rows.push(row) < HEAD_ROWS);
  } catch (error) {
    // The rows above a fault still tell the separator. The full reading then reports the fault.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** A row of a point counts by its numbers. Of two ways to find as many, the one that leaves fewer scraps wins. */
function fitOf(row: Row): number {
  const numbers = countNumbers(row);
  return numbers < 2 ? 0 : numbers - (row.cells.length - numbers) / (2 * MAX_COLUMNS);
}

/** Hands over each row that is not blank, for as long as `take` returns true. */
export function split(text: string, separator: Separator, take: (row: Row) => boolean): void {
  const offer = (number: number, values: string[]): boolean => {
    const row = gridRow(number, values);
    return row === undefined || take(row);
  };
  if (separator !== ' ' && separator !== 'brackets') {
    splitDelimited(text, separator, offer);
    return;
  }
  for (const [line, number] of numberedLines(text)) {
    const rows = separator === ' ' ? [splitAtSpaces(line)] : splitBrackets(line);
    for (const values of rows) if (!offer(number, values)) return;
  }
}

function splitDelimited(
  text: string,
  delimiter: string,
  offer: (number: number, values: string[]) => boolean,
): void {
  for (const [line, number] of numberedLines(text)) {
    if (isTooLong(line, delimiter))
      throw new InputError(`row ${number}: it is too long for a row of a table.`);
  }
  let number = 0;
  // A space between a separator and a quote would make the quote part of the cell.
  const tight = text.includes('"') ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text;
  // Cells copied from a spreadsheet keep their own quotes as they are, as in: "Big" barn.
  const hasLooseQuotes = delimiter === '\t' && /(^|\t)"[^"\t\n]*"[^"\t\n]/m.test(text);
  Papa.parse<string[]>(tight, {
    quoteChar: hasLooseQuotes ? '\0' : '"',
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors }, parser) {
      number++;
      if (errors.length > 0)
        throw new InputError(`row ${number}: a quote is not closed where its cell ends.`);
      if (!offer(number, data)) parser.abort();
    },
  });
}

/** Keeps "quoted names" whole, a unit in brackets with its title, and a hemisphere with its degrees. */
function splitAtSpaces(line: string): string[] {
  const cells: string[] = [];
  for (const [word] of line.matchAll(/"[^"]*"|[^ \t]+/g)) {
    const previous = cells.at(-1) ?? '';
    const isUnit = previous !== '' && /^[([]\D+[)\]]$/.test(word);
    const isHemisphere = previous.includes('°') && /^[NSEW]$/.test(word);
    if (isUnit || isHemisphere) cells[cells.length - 1] += ` ${word}`;
    else cells.push(word.replace(/^"(.*)"$/, '$1'));
    if (cells.length > MAX_COLUMNS) break;
  }
  // NumPy writes its header as "# x y".
  return cells[0] === '#' && findHeader([{ place: '', cells }]) === 0 ? cells.slice(1) : cells;
}

/** "(1, 2), (3, 4)" is two rows, and "Gate: (1, 2)" has a name. */
function* splitBrackets(line: string): Generator<string[]> {
  const splitInner = (inner: string): string[] =>
    inner.split(/;/.test(inner) ? ';' : /,/.test(inner) ? ',' : ' ', MAX_COLUMNS + 1);
  if (!line.includes('(')) {
    if (/[^\s[\],]/.test(line)) yield line.split(',', MAX_COLUMNS + 1);
    return;
  }
  let end = 0;
  for (const { 0: tuple, 1: inner, index } of line.matchAll(/\(([^()]*)\)/g)) {
    const label = line.slice(end, index).match(/[^\s[\],;:=-](.{0,200}[^\s[\],;:=-])?/)?.[0];
    yield [...splitInner(inner.trim()), ...(label ? [label] : [])];
    end = index + tuple.length;
  }
  if (/[^\s[\],;.]/.test(line.slice(end))) yield [line.slice(end)];
}
