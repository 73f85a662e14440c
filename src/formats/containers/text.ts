import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';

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
  const plain = text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  if (plain.includes('\0')) {
    throw new InputError(
      `line ${lineAt(plain, plain.indexOf('\0'))}: there is a NUL character, so this is not a text file, or it is damaged.`,
    );
  }
  return withoutCodeFence(plain);
}

/** The number, from 1, of the line that holds an offset. */
export function lineAt(text: string, end: number): number {
  let line = 1;
  for (let at = 0; at < end; at++) if (text[at] === '\n') line++;
  return line;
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
  const asUtf8 = decode(bytes, 'utf-8');
  const assumed = declared ?? (start.startsWith('ï»¿') || isMostlyValid(asUtf8) ? 'utf-8' : 'windows-1252');
  const encoding = chooseEncoding(assumed, reading);
  if (assumed === 'utf-8') {
    reading.assume(
      'encoding',
      `Line ${lineAt(asUtf8, asUtf8.indexOf('\ufffd'))} has a byte that is not UTF-8, which was read as \ufffd.`,
    );
  } else if (!declared) reading.assume('encoding', 'The text is not UTF-8, so it was read as Windows-1252.');
  return decode(bytes, encoding);
}

/** The user's encoding, which must be a known one, or else the assumed one. */
export function chooseEncoding(assumed: string, reading: Reading): string {
  const values = new Set([...COMMON_ENCODINGS, assumed, reading.options.encoding ?? assumed]);
  const encoding = reading.choose('encoding', assumed, [...values]);
  decode(new Uint8Array(), encoding);
  return encoding;
}

/** UTF-8 with a stray byte, rather than another encoding. */
function isMostlyValid(asUtf8: string): boolean {
  let balance = 0;
  for (let at = 0; at < asUtf8.length; at++) {
    const code = asUtf8.charCodeAt(at);
    if (code > 127) balance += code === 0xfffd ? -2 : 1;
  }
  return balance > 0;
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
