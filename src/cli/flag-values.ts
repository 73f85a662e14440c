import { InvalidArgumentError } from 'commander';
import { readOrigin } from '../formats/table/origin.ts';
import { LIMITS } from '../scene/limits.ts';
import type { Origin } from '../scene/scene.ts';

/** Stricter than `Number`, which takes "" and "0x10". */
function toNumber(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
}

function numberParser(isAllowed: (value: number) => boolean, demand: string): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(`It must be ${demand}.`);
    return value;
  };
}

function wholeNumberParser(min: number, max: number): (text: string) => number {
  return numberParser(
    (value) => Number.isInteger(value) && value >= min && value <= max,
    `a whole number from ${min} to ${max}`,
  );
}

export const parsePositive = numberParser(
  (value) => value > 0,
  'a finite number greater than 0, such as 4.5',
);
export const parseSeconds = numberParser((value) => value >= 0, 'a number of seconds, 0 or more');
export const parseFov = numberParser(
  (value) => value >= 0 && value <= 360,
  'a number of degrees from 0 to 360',
);
export const parseSectors = wholeNumberParser(1, LIMITS.maxSectors);
export const parsePort = wholeNumberParser(0, 65_535);

/** The % is required, because a bare 0.01 could mean 1% or 0.01%. */
export function parseGap(text: string): number {
  if (!text.endsWith('%')) throw new InvalidArgumentError('It needs its % sign, as in 0.01%.');
  const gap = Number((toNumber(text.slice(0, -1)) / 100).toPrecision(15));
  if (!(Number.isFinite(gap) && gap >= LIMITS.minGap)) {
    throw new InvalidArgumentError('It must be a finite percentage, and at least the limit of 0.0001%.');
  }
  return gap;
}

export function parseOrigin(text: string): Origin {
  const origin = readOrigin(text);
  if (origin) return origin;
  throw new InvalidArgumentError('It must be a latitude (±90) and a longitude (±180), as in 47.3977,8.5456.');
}

export function parseColumns(text: string): string[] {
  return text.split(',').map((title) => title.trim());
}
