import { parseDbf } from 'shpjs';
import type { Reading } from '../common/reading.ts';
import { chooseEncoding } from './text.ts';

/** The header has this many bytes for itself, and as many for each field. */
const BLOCK = 32;
const [END_OF_FIELDS, DELETED] = [0x0d, 0x2a];
/** The parser takes about a second for these. */
const MAX_CELLS = 400_000;

/** What `.cpg` files call encodings, where that is not a number of Windows' or a name that browsers know. */
const CODE_PAGES = new Map(
  Object.entries({ 65001: 'utf-8', 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' }),
);

/** The properties of each of a shapefile's records, or undefined for a deleted one. Undefined where they cannot be had. */
export function readDbf(
  bytes: Uint8Array,
  cpg: string | undefined,
  count: number,
  reading: Reading,
): ([string, unknown][] | undefined)[] | undefined {
  const skip = (cause: string): undefined =>
    void reading.note(`Its .dbf ${cause}, so the names and other properties were skipped.`);
  if (bytes.length <= BLOCK) return skip('is damaged');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [rowCount, start, width] = [
    view.getUint32(4, true),
    view.getUint16(8, true),
    view.getUint16(10, true),
  ];
  let [end, filled] = [BLOCK, 1];
  for (; end < start && bytes[end] !== END_OF_FIELDS; end += BLOCK) filled += bytes[end + 16];
  if (rowCount !== count) return skip('has another number of records than its .shp');
  if (!(filled <= width) || end >= start || start + count * width > bytes.length) return skip('is damaged');
  if ((end / BLOCK - 1) * count > MAX_CELLS)
    return skip(`has more than ${MAX_CELLS.toLocaleString('en')} cells`);

  // The parser expects the rows right after the fields, but a header may be padded.
  const rows = bytes.subarray(start, start + count * width);
  const tight = new Uint8Array(end + 1 + rows.length);
  tight.set(bytes.subarray(0, end + 1));
  tight.set(rows, end + 1);
  const encoding = new TextEncoder().encode(encodingOf(rows, cpg, reading));
  const parsed = end === BLOCK ? [] : parseDbf(tight.buffer, encoding.buffer);
  return Array.from({ length: count }, (_, index) =>
    rows[index * width] === DELETED
      ? undefined
      : Object.entries(parsed[index] ?? {}).filter(([, value]) => !Number.isNaN(value)),
  );
}

function encodingOf(rows: Uint8Array, cpg: string | undefined, reading: Reading): string {
  const named = cpg
    ?.slice(0, 40)
    .replace(/^(ANSI|OEM|CP) ?/i, '')
    .replace(/^(ISO)? ?8859[-_]?/i, 'iso-8859-');
  const stated = named && (CODE_PAGES.get(named) ?? named.replace(/^\d+$/, 'windows-$&'));
  const isStated = stated !== undefined && decodes(new Uint8Array(), stated);
  const known = isStated ? stated : decodes(rows, 'utf-8') ? 'utf-8' : undefined;
  if (known && reading.options.encoding === undefined) return known;
  if (!known)
    reading.assume(
      'encoding',
      'Its .dbf is not UTF-8, and no .cpg names its encoding, so it was read as Windows-1252.',
    );
  return chooseEncoding(known ?? 'windows-1252', reading);
}

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
