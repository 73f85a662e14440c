import { strFromU8, strToU8, zipSync } from 'fflate';
import readWorkbook, { type Sheet } from 'read-excel-file/universal';
import { InputError } from '../../scene/input-error.ts';
import type { Reading } from '../common/reading.ts';
import { causeOf, listed, quote } from '../common/wording.ts';
import { visitXml } from '../containers/xml.ts';
import { columnLetters, gridRow, type Row, type Table } from '../table/table.ts';
import { gridToTable } from './grid.ts';
import { countNumbers, findHeader, HEAD_ROWS } from './rows.ts';
import { findWkt } from './wkt-table.ts';

/** The parser fills each sheet's whole rectangle, so one far cell in a tiny file could take gigabytes. */
const MAX_CELLS = 5_000_000;

/** Takes a workbook's entries, already unpacked within the size limit. */
export async function readXlsx(entries: Map<string, Uint8Array>, reading: Reading): Promise<Table> {
  reading.format = 'Excel workbook';
  // A sheet that is only a chart has no data.
  const sheets = (await parseSheets(entries)).map(({ sheet, data = [] }) => ({
    name: sheet,
    rows: toRows(data),
  }));
  const filled = sheets.filter(({ rows }) => rows.length > 0);
  if (filled.length === 0) throw new InputError('The workbook is empty.');
  const likeliest =
    filled.find(({ rows }) => reading.purpose === 'zones' && findWkt(rows)) ??
    filled.find(({ rows }) => findHeader(rows) >= 0) ??
    filled.find(({ rows }) => findWkt(rows)) ??
    filled.find(({ rows }) => rows.slice(0, HEAD_ROWS).some((row) => countNumbers(row) >= 2)) ??
    filled[0];
  const names = filled.map(({ name }) => name);
  const chosen = reading.choose('layer', likeliest.name, names);
  const others = names.filter((name) => name !== chosen);
  if (others.length > 0)
    reading.assume('layer', `Read the sheet ${quote(chosen)}, and skipped ${listed(others.map(quote))}.`);
  return gridToTable(filled[names.indexOf(chosen)].rows, reading);
}

async function parseSheets(entries: Map<string, Uint8Array>): Promise<Sheet[]> {
  const parts = [...entries].map(([name, bytes]) => [name, withAddresses(strFromU8(bytes))] as const);
  refuseVastSheets(parts.map(([, xml]) => xml));
  const marked = parts.map(([name, xml]) => [name, strToU8(withFaultsAsText(xml))]);
  try {
    return await readWorkbook(
      new Blob([zipSync(Object.fromEntries(marked), { level: 0 }) as Uint8Array<ArrayBuffer>]),
    );
  } catch (error) {
    throw new InputError(
      `The workbook is damaged: ${error instanceof TypeError ? 'a part of it is missing' : causeOf(error)}.`,
    );
  }
}

const columnNumber = (letters: string): number =>
  [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);

/** A row or a cell without an address follows the one before it, but the parser needs them all. */
function withAddresses(xml: string): string {
  if (!/<(\w+:)?sheetData\b/.test(xml)) return xml;
  let [row, column] = [0, 0];
  return xml.replace(
    /<((?:\w{1,20}:)?(row|c))(?=[\s/>])([^<>]*)>/g,
    (tag, name: string, kind: string, rest: string) => {
      const [address, letters, digits] = /\sr\s*=\s*["']([A-Z]{0,3})(\d*)/.exec(rest) ?? [];
      if (kind === 'row') [row, column] = [address ? Number(digits) : row + 1, 0];
      else column = address ? columnNumber(letters) : column + 1;
      return address ? tag : `<${name} r="${kind === 'row' ? '' : columnLetters(column - 1)}${row}"${rest}>`;
    },
  );
}

/** The parser takes #DIV/0!, or a formula that was never calculated, for an empty cell. As text, each gets its error. */
function withFaultsAsText(xml: string): string {
  const uncalculated = /<c (r="\w+")(?: s="\d+")?(?: t="n")?><f>([^<]*)<\/f>(?:<v ?\/>|<v><\/v>)?<\/c>/g;
  return xml.replace(/ t=(["'])e\1/g, ' t="str"').replace(uncalculated, '<c $1 t="str"><v>=$2</v></c>');
}

/** The parser holds every row, and the rectangle of the filled cells. A cell may have only a format. */
function cellsHeldFor(xml: string): number {
  let [rowCount, height, width] = [0, 0, 0];
  visitXml(xml, ({ name, attributes, parent }) => {
    if (name === 'row') rowCount = Math.max(rowCount + 1, Number(attributes.r) || 0);
    if (parent?.name !== 'c') return;
    const [, letters, digits] = /^(\D*)(.*)$/s.exec(parent.attributes.r ?? '') ?? [];
    height = Math.max(height, rowCount + 1, Number(digits) || 0, Number(parent.parent?.attributes.r) || 0);
    width = Math.max(width, columnNumber(letters));
  });
  return Math.max(rowCount, height * Math.max(width, 1));
}

function refuseVastSheets(parts: string[]): void {
  const cellCount = parts.reduce((sum, xml) => sum + cellsHeldFor(xml), 0);
  if (cellCount > MAX_CELLS) {
    throw new InputError(
      `The sheets span more than the limit of ${MAX_CELLS.toLocaleString('en')} cells. Copy the waypoints to a new workbook.`,
    );
  }
}

function toRows(data: Sheet['data']): Row[] {
  return data.flatMap((values, index) => {
    // A number that a spreadsheet mistook for a date must show as one.
    const plain = values.map((value) =>
      value instanceof Date ? (value.toJSON()?.slice(0, 10) ?? 'a date') : value,
    );
    return gridRow(index + 1, plain) ?? [];
  });
}
