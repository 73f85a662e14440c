import type { Result } from '../solver/result.ts';

const formats = new Map<string, Intl.NumberFormat>();

/** Building a formatter is far slower than using one. */
function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const formatter = formats.get(key) ?? new Intl.NumberFormat('en', options);
  formats.set(key, formatter);
  return formatter.format(value + 0).replace('E', 'e');
}

/** A number to so many significant digits, with no trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  const isExtreme = value !== 0 && (Math.abs(value) >= 1e9 || Math.abs(value) < 1e-4);
  return format(value, { maximumSignificantDigits: digits, notation: isExtreme ? 'scientific' : 'standard' });
}

export const withUnit = (figure: string, unit: string | undefined): string =>
  unit ? `${figure} ${unit}` : figure;

export const formatLength = (length: number, unit?: string): string => withUnit(formatNumber(length), unit);

export const countOf = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Six digits, trailing zeros kept, so that a changing figure holds still. */
function formatSteady(value: number): string {
  if (value === 0 || value >= 1e9 || value < 1e-2) return formatNumber(value, 5);
  const decimals = Math.max(0, 5 - Math.max(0, Math.floor(Math.log10(value))));
  return format(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** A gap this small is the rounding of floating point. */
const NO_GAP = 1e-9;

/** Rounded up, so that "at most" stays true. */
export function formatGap(gap: number | null): string {
  if (gap === null) return '–';
  if (gap <= NO_GAP) return '0%';
  const percent = 100 * gap;
  const step = Math.max(1e-4, 10 ** (Math.floor(Math.log10(percent)) - (percent < 1 ? 1 : 2)));
  return `${formatNumber(Math.ceil(percent / step - 1e-9) * step)}%`;
}

type Bounded = Pick<Result, 'length' | 'lowerBound' | 'gap'>;

/** The three headline figures. The bound is rounded down, unless it is the length itself. */
export function headlineFigures({ length, lowerBound, gap }: Bounded): Record<keyof Bounded, string> {
  const nearest = formatSteady(lowerBound);
  const shown = Number(nearest.replaceAll(',', ''));
  const magnitude = Math.floor(Math.log10(lowerBound));
  const isScientific = lowerBound >= 1e9 || lowerBound < 1e-2;
  const lastDigit = 10 ** (isScientific ? magnitude - 4 : Math.min(0, Math.max(0, magnitude) - 5));
  const isOverstated = shown > lowerBound && !isShortest(gap);
  return {
    length: formatSteady(length),
    lowerBound: isOverstated ? formatSteady(shown - lastDigit) : nearest,
    gap: formatGap(gap),
  };
}

const isShortest = (gap: number | null): boolean => gap !== null && gap <= NO_GAP;

/** What the gap proves, in plain words. */
export function gapSentence(gap: number | null): string {
  if (gap === null) return 'The route is drivable, but the lower bound is 0 and proves nothing about it.';
  if (isShortest(gap)) return 'This is the shortest possible route.';
  return `At most ${formatGap(gap)} longer than the shortest possible route.`;
}
