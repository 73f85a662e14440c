import { MAX_RADIANS } from '../table/angles.ts';
import { SITE_IN_DEGREES } from '../table/doubt-plane.ts';
import { isFinerThan, spreadOf } from '../table/numbers.ts';
import { areAltitudes, areRoundHeadings, numbersIn } from '../table/spare-columns.ts';
import type { Row } from '../table/table.ts';

/** Seconds since 1970 have been past this since 2001, and no coordinate in metres comes near. */
const TIME_STAMP = 1e9;
/** Larger whole numbers are more likely eastings than a surveyor's point numbers. */
const MAX_POINT_NUMBER = 100_000;

export interface Numbering {
  what: 'point numbers' | 'time stamps';
  /** Otherwise it is only possible, and x is the better guess. */
  isLikely: boolean;
}

/** Whether the first of three columns of numbers labels the rows, given that it may just as well be a rising x. */
export function findNumbering(rows: Row[], [first, second, third]: number[]): Numbering | undefined {
  if (rows.length < 2) return undefined;
  const [labels, seconds, thirds] = [first, second, third].map((index) => numbersIn(rows, index));
  if (labels.length < rows.length) return undefined;
  const steps = labels.slice(1).map((label, index) => label - labels[index]);
  const isWhole = labels.every((label) => Number.isInteger(label) && label >= 0);
  const isRising = steps.every((step) => step > 0);
  const numbers = (isLikely: boolean): Numbering => ({ what: 'point numbers', isLikely });

  if (
    labels.every((label) => label >= TIME_STAMP) &&
    seconds.every((value) => Math.abs(value) < TIME_STAMP / 10)
  )
    return { what: 'time stamps', isLikely: true };
  if ((labels[0] === 0 || labels[0] === 1) && steps.every((step) => step === 1)) return numbers(true);
  if (!isWhole) return isClock(labels, steps) ? { what: 'time stamps', isLikely: false } : undefined;
  const isSmall = labels.every((label) => label < MAX_POINT_NUMBER);
  const isBeforeGrid = isSmall && [...seconds, ...thirds].every((value) => Math.abs(value) >= 1000);
  if (
    isBeforeGrid &&
    spreadOf(thirds) > 0.3 * spreadOf(seconds) &&
    (isRising || haveDecimals(rows, [second, third]))
  )
    return numbers(true);
  const isBeforeDegrees =
    Math.hypot(seconds[0], thirds[0]) > 3 &&
    [seconds, thirds].every(
      (values) => spreadOf(values) < SITE_IN_DEGREES && values.some((value) => isFinerThan(3, value)),
    );
  if (isBeforeDegrees) return numbers(true);
  if (!isRising) {
    const areDistinct = isSmall && new Set(labels).size === labels.length;
    return areDistinct && !haveDecimals(rows, [first]) && haveDecimals(rows, [second, third])
      ? numbers(false)
      : undefined;
  }

  const isCounting = 2 * steps.filter((step) => step === 1).length >= steps.length;
  if (spreadOf(thirds) === 0) return numbers(isBeforeGrid);
  if (isCounting && labels[0] >= 100) return numbers(true);
  // Weaker signs count only where the first column is written as a count is, without ".0".
  if (haveDecimals(rows, [first])) return isBeforeGrid ? numbers(true) : undefined;
  if (labels[0] === 0 || areRoundHeadings(thirds)) return numbers(false);
  if (areAltitudes(thirds) && !areAltitudes(seconds)) return numbers(false);
  const isBeforeDecimals = isSmall && haveDecimals(rows, [second, third]);
  const mayBeYaw = thirds.every((value) => Math.abs(value) <= MAX_RADIANS);
  return numbers(
    isBeforeGrid ||
      (mayBeYaw ? isCounting && isBeforeDecimals : (isCounting && rows.length > 2) || isBeforeDecimals),
  );
}

function haveDecimals(rows: Row[], indices: number[]): boolean {
  return indices.every((index) => rows.some(({ cells }) => /[.,]\d/.test(String(cells[index]))));
}

/** A logger's seconds from its start: even steps of less than one. */
function isClock(labels: number[], steps: number[]): boolean {
  return (
    labels[0] === 0 && steps.length > 1 && steps[0] > 0 && steps[0] < 1 && spreadOf(steps) < 0.1 * steps[0]
  );
}
