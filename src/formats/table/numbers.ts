import type { DECIMALS } from '../common/options.ts';
import { rounded, unitNamed } from '../measures/units.ts';
import type { Cell } from './table.ts';

export type DecimalMark = (typeof DECIMALS)[number];

export interface Quantity {
  value: number;
  /** Typed in the cell, as in "90°" or "12 m". */
  unit?: string;
  hemisphere?: string;
}

const MAX_LENGTH = 100;

const DIGITS = {
  point: /^(\d+|[1-9]\d{0,2}([,' ]\d{3})+)?(\.\d*)?(e[+-]?\d+)?$/i,
  comma: /^(\d+|[1-9]\d{0,2}([.' ]\d{3})+)?(,\d+)?(e[+-]?\d+)?$/i,
};
const WITH_UNIT = /^([+-]?)([.,]?\d[\d.,' ]*?(?:e[+-]?\d+)?) ?(°|[a-z]*)$/i;
const SEXAGESIMAL =
  /^([+-]?)([\d.,]+) ?°? ?(?:(?<=[° ])([\d.,]+) ?['′’]? ?(?:(?<=['′’ ])([\d.,]+) ?(?:["”]|''|′′)?)?)?$/;

/** A number as people type it: "1 234,5", "−3e2", "90°", "47°23'52.1"N". Undefined for anything else. */
export function parseQuantity(cell: Cell, mark: DecimalMark): Quantity | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? { value: cell } : undefined;
  if (cell === undefined || cell.length > MAX_LENGTH) return undefined;
  if (mark === 'point' && /^-?\d+(\.\d+)?$/.test(cell)) return { value: Number(cell) };
  const text = cell.replace(/[º˚]/g, '°').normalize('NFKC').replace(/[−–]/g, '-');
  const quantity = parseWithUnit(text, mark) ?? parseSexagesimal(text, mark);
  return quantity && Number.isFinite(quantity.value) ? quantity : undefined;
}

export function isNumeric(cell: Cell): boolean {
  return (parseQuantity(cell, 'point') ?? parseQuantity(cell, 'comma')) !== undefined;
}

/** For a look at a cell before the table's decimal mark is known. NaN for what is no number. */
export function roughNumber(cell: Cell): number {
  return (parseQuantity(cell, 'point') ?? parseQuantity(cell, 'comma'))?.value ?? Number.NaN;
}

/** Whether a value needs more than so many decimals. */
export function isFinerThan(decimals: number, value: number): boolean {
  return value !== rounded(value, decimals);
}

export function spreadOf(values: number[]): number {
  return (
    values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity)
  );
}

function parseWithUnit(text: string, mark: DecimalMark): Quantity | undefined {
  const [, sign, digits, word] = WITH_UNIT.exec(text) ?? [];
  const unit = word ? unitNamed(word) : undefined;
  if (digits === undefined || (word && !unit)) return undefined;
  return { value: (sign === '-' ? -1 : 1) * parseDigits(digits, mark), unit };
}

/** Degrees with minutes and seconds, or with a hemisphere. */
function parseSexagesimal(text: string, mark: DecimalMark): Quantity | undefined {
  const hemisphere = /^[NSEW]|[NSEW]$/i.exec(text)?.[0];
  const [, sign, ...parts] = SEXAGESIMAL.exec(text.replace(hemisphere ?? '', '').trim()) ?? [];
  if (parts.length === 0 || (hemisphere ? sign : !text.includes('°'))) return undefined;
  const [degrees, minutes, seconds] = parts.map((part) => parseDigits(part ?? '0', mark));
  if (minutes >= 60 || seconds >= 60) return undefined;
  const isNegative = sign === '-' || /[SW]/i.test(hemisphere ?? '');
  const value = (isNegative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
  return { value, unit: 'deg', hemisphere: hemisphere?.toUpperCase() };
}

function parseDigits(digits: string, mark: DecimalMark): number {
  if (!DIGITS[mark].test(digits)) return Number.NaN;
  return Number(
    mark === 'point' ? digits.replace(/[,' ]/g, '') : digits.replace(/[.' ]/g, '').replace(',', '.'),
  );
}
