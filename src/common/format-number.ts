const formats = new Map<string, Intl.NumberFormat>();

/** Building a formatter is far slower than using one. */
function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const formatter = formats.get(key) ?? new Intl.NumberFormat('en', options);
  formats.set(key, formatter);
  return formatter.format(value + 0).replace('E', 'e');
}

/** A lower bound is rounded down and an upper one up, so that the figure shown is a bound too. */
type Rounding = 'halfExpand' | 'floor' | 'ceil';

/** A number to so many significant digits, with no trailing zeros. */
export function formatNumber(value: number, digits = 4, roundingMode: Rounding = 'halfExpand'): string {
  const isExtreme = value !== 0 && (Math.abs(value) >= 1e9 || Math.abs(value) < 1e-4);
  const notation = isExtreme ? 'scientific' : 'standard';
  return format(value, { maximumSignificantDigits: digits, notation, roundingMode });
}

export const withUnit = (figure: string, unit: string | undefined): string =>
  unit ? `${figure} ${unit}` : figure;

export const formatLength = (length: number, unit?: string): string => withUnit(formatNumber(length), unit);

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Six digits, trailing zeros kept, so that a changing figure holds still. Metres, if named, end at the centimetre. */
export function formatSteady(value: number, roundingMode: Rounding = 'halfExpand', unit?: string): string {
  if (unit === 'm' && value >= 1 && value < 1e3)
    return format(value, { minimumFractionDigits: 2, maximumFractionDigits: 2, roundingMode });
  if (value >= 1e9 || value < 1e-2) return formatNumber(value, 5, roundingMode);
  if (value >= 1 && value < 1e5) {
    return format(value, { minimumSignificantDigits: 6, maximumSignificantDigits: 6, roundingMode });
  }
  const decimals = value < 1 ? 5 : 0;
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals, roundingMode });
}

/** A gap this small is the rounding of floating point. */
const NO_GAP = 1e-9;
/** The finest gap that can be asked for. */
const LEAST_SHOWN_GAP = 1e-6;

export const isShortest = (gap: number | null): boolean => gap !== null && gap <= NO_GAP;

/** Rounded up, so that "at most" stays true. */
export function formatGap(gap: number | null): string {
  if (gap === null) return '–';
  if (isShortest(gap)) return '0%';
  return format(Math.max(gap, LEAST_SHOWN_GAP), {
    style: 'percent',
    maximumSignificantDigits: gap < 1e-5 ? 1 : gap < 1e-2 ? 2 : 3,
    notation: gap < 1e4 ? 'standard' : 'scientific',
    roundingMode: 'ceil',
  });
}
