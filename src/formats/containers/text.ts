import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../choice-error.ts';
import type { Reading } from '../reading.ts';
import { quote } from '../wording.ts';

const COMMON_ENCODINGS = [
  'utf-8',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

/** A file's text, with `\n` for each line end, and with no byte-order mark. */
export function decodeText(bytes: Uint8Array, reading: Reading): string {
  const text = decodeMarked(bytes, reading) ?? decodeUnmarked(bytes, reading);
  if (text.includes('\0')) throw new InputError('This is not a text file, a workbook (.xlsx) or a KMZ.');
  return withoutCodeFence(text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'));
}

/** Text whose bytes tell their encoding: UTF-16, and whatever is valid UTF-8. */
function decodeMarked(bytes: Uint8Array, reading: Reading): string | undefined {
  if (reading.options.encoding !== undefined) return undefined;
  const [first, second] = bytes;
  // Without a byte-order mark, UTF-16 shows by the empty half of its first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return decode(bytes, 'utf-16le');
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return decode(bytes, 'utf-16be');
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function decodeUnmarked(bytes: Uint8Array, reading: Reading): string {
  const start = decode(bytes.subarray(0, 200), 'windows-1252');
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)/i.exec(start)?.[1].toLowerCase();
  const assumed = declared ?? 'windows-1252';
  const values = new Set([...COMMON_ENCODINGS, assumed, reading.options.encoding ?? assumed]);
  const encoding = reading.choose('encoding', assumed, [...values]);
  if (!declared) reading.assume('encoding', 'The text is not UTF-8, so it was read as Windows-1252.');
  const hasUtf8Mark = start.startsWith('ï»¿');
  return decode(bytes.subarray(hasUtf8Mark ? 3 : 0), encoding);
}

function decode(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no € and no curly quotes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new ChoiceError('encoding', `The encoding ${quote(encoding)} is unknown.`);
  }
}

/** Text copied from a chat or a README. The fence's first line stays, empty, so that line numbers hold. */
function withoutCodeFence(text: string): string {
  const trimmed = text.trimEnd();
  if (!/^\s*```/.test(text) || !trimmed.endsWith('\n```')) return text;
  return trimmed.slice(0, -3).replace(/```.*/, '');
}

/** Each line with its number from 1, without holding them all. */
export function* numberedLines(text: string): Generator<[line: string, number: number]> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield [text.slice(start, end), number];
    start = end + 1;
  }
}
