import { MAX_REVERSE_FACTOR } from '../cars/seam/vehicle.ts';
import { InputError } from '../scene/input-error.ts';
import { LIMITS } from '../scene/limits.ts';
import { nearestKey } from '../scene/nearest-key.ts';
import { bodySchema } from '../scene/schema.ts';
import { COORDINATES, DECIMALS, HEADINGS, type ReadOptions, type WriteOptions } from './common/options.ts';
import { listed, quote } from './common/wording.ts';
import { valueAt } from './containers/values.ts';
import { LENGTH_UNITS } from './measures/units.ts';
import { GOAL_TOLERANCE } from './nav2/controller.ts';

export interface Rule {
  /** Ends the sentence "It must be …". */
  demand: string;
  allows(value: unknown): boolean;
}

export const numberRule = (demand: string, allows: (value: number) => boolean): Rule => ({
  demand,
  allows: (value) => typeof value === 'number' && Number.isFinite(value) && allows(value),
});

export const wholeNumberRule = (min: number, max: number): Rule =>
  numberRule(
    `a whole number from ${min} to ${max}`,
    (value) => Number.isInteger(value) && value >= min && value <= max,
  );

const oneOf = (values: readonly string[]): Rule => ({
  demand: listed(values.map(quote), 'or'),
  allows: (value) => values.some((allowed) => allowed === value),
});

const positive = numberRule('a finite number greater than 0, such as 4.5', (value) => value > 0);
const lengthFromZero = numberRule('a finite length, 0 or more', (value) => value >= 0);
const text: Rule = { demand: 'text', allows: (value) => typeof value === 'string' };
const yesOrNo: Rule = { demand: 'true or false', allows: (value) => typeof value === 'boolean' };
const isWithin = (value: unknown, limit: number): boolean =>
  typeof value === 'number' && Math.abs(value) <= limit;
const origin: Rule = {
  demand: '{ lat, lon }, with a latitude (±90) and a longitude (±180)',
  allows: (value) => isWithin(valueAt(value, 'lat'), 90) && isWithin(valueAt(value, 'lon'), 180),
};

const body: Rule = {
  demand: '{ front, rear, width }: finite lengths, 0 or more, with a length and a width above 0',
  allows: (value) => bodySchema.safeParse(value).success,
};

export function isInputFile(value: unknown): boolean {
  const [name, bytes, sidecars = []] = ['name', 'bytes', 'sidecars'].map((key) => valueAt(value, key));
  return (
    typeof name === 'string' &&
    ArrayBuffer.isView(bytes) &&
    Array.isArray(sidecars) &&
    sidecars.every(isInputFile)
  );
}

/** A missing image gets a message of its own, which names it. */
const isMapFiles = (value: unknown): boolean =>
  isInputFile(valueAt(value, 'yaml')) && isInputFile(valueAt(value, 'image') ?? valueAt(value, 'yaml'));

/** What each option takes. The command checks its flags by the same rules. */
export const READ_RULES: Record<keyof ReadOptions, Rule> = {
  radius: positive,
  fovDeg: numberRule('a number of degrees from 0 to 360', (value) => value >= 0 && value <= 360),
  origin,
  reverseFactor: numberRule(
    `a number from 1 to ${MAX_REVERSE_FACTOR}`,
    (value) => value >= 1 && value <= MAX_REVERSE_FACTOR,
  ),
  cuspCost: lengthFromZero,
  forwardOnly: yesOrNo,
  clearance: lengthFromZero,
  body,
  steeringLength: lengthFromZero,
  order: oneOf(['given', 'best']),
  closed: yesOrNo,
  endAtLast: yesOrNo,
  k: wholeNumberRule(1, LIMITS.maxSectors),
  gap: numberRule(`a fraction of at least ${LIMITS.minGap}`, (value) => value >= LIMITS.minGap),
  layer: text,
  columns: {
    demand: 'a list of titles',
    allows: (value) => Array.isArray(value) && value.every(text.allows),
  },
  coordinates: oneOf(COORDINATES),
  unit: oneOf(LENGTH_UNITS),
  headings: oneOf(HEADINGS),
  decimal: oneOf(DECIMALS),
  encoding: text,
  thin: positive,
  crs: text,
  zones: {
    demand: 'a list of files, each as { name, bytes }',
    allows: (value) => Array.isArray(value) && value.every(isInputFile),
  },
  linesAndPoints: yesOrNo,
  vehicle: { demand: 'a file, as { name, bytes }', allows: isInputFile },
  boundary: { demand: 'a file, as { name, bytes }', allows: isInputFile },
  map: {
    demand: '{ yaml, image }, each a file as { name, bytes }, or a list of such',
    allows: (value) => [value].flat().every(isMapFiles),
  },
};

export const WRITE_RULES: Record<keyof WriteOptions, Rule> = {
  step: positive,
  goalTolerance: numberRule(
    `a number of metres from ${GOAL_TOLERANCE.least} to ${GOAL_TOLERANCE.most}`,
    (value) => value >= GOAL_TOLERANCE.least && value <= GOAL_TOLERANCE.most,
  ),
  origin,
  crs: text,
};

const RULES = new Map(Object.entries({ ...READ_RULES, ...WRITE_RULES }));

/** A program may hand one set of options to reading and writing alike, as the command does with its flags. */
export function checkOptions(options: ReadOptions & WriteOptions): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = RULES.get(name);
    if (!rule) {
      const nearest = nearestKey(name, [...RULES.keys()]);
      throw new InputError(`There is no option ${quote(name)}. Did you mean "${nearest}"?`);
    }
    if (!rule.allows(value))
      throw new InputError(`The option ${name} must be ${rule.demand}, but is ${quote(value)}.`);
  }
}
