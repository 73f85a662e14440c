import { InvalidArgumentError } from 'commander';
import { numberRule, type Rule, wholeNumberRule } from '../formats/check-options.ts';
import { readOrigin } from '../formats/table/origin.ts';
import type { Body } from '../geometry/body.ts';
import { LIMITS } from '../scene/limits.ts';
import type { Origin } from '../scene/scene.ts';

/** Stricter than `Number`, which takes "" and "0x10". */
function toNumber(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : Number.NaN;
}

export function numberBy({ allows, demand }: Rule): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!allows(value)) throw new InvalidArgumentError(`It must be ${demand}.`);
    return value;
  };
}

export const parseSeconds = numberBy(numberRule('a number of seconds, 0 or more', (value) => value >= 0));
export const parsePort = numberBy(wholeNumberRule(0, 65_535));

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

export function parseBody(text: string): Body {
  const figures = text.split(',').map(toNumber);
  if (figures.length !== 3) throw new InvalidArgumentError('It must be FRONT,REAR,WIDTH, as in 3.6,0.9,1.8.');
  const [front, rear, width] = figures;
  const body = { front, rear, width };
  for (const [name, figure] of Object.entries(body)) {
    if (!(Number.isFinite(figure) && figure >= 0))
      throw new InvalidArgumentError(`Its ${name} must be a finite length, 0 or more.`);
  }
  if (width === 0) throw new InvalidArgumentError('Its width must be greater than 0.');
  if (front + rear === 0) throw new InvalidArgumentError('Its front or its rear must be greater than 0.');
  return body;
}

export function parseColumns(text: string): string[] {
  return text.split(',').map((title) => title.trim());
}

/** A second value would otherwise take the place of the first, and its walls would be lost unnoticed. */
export function onlyOnce(text: string, previous?: string): string {
  if (previous !== undefined) throw new InvalidArgumentError('The flag can be given only once.');
  return text;
}
