import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';

/** A ROS path of 10,000 poses has about 170,000. */
export const MAX_VALUES = 1_500_000;

/** An object from JSON or YAML. */
export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at a path of keys, or undefined where the path breaks off. */
export function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((inner, key) => (isFields(inner) ? inner[key] : undefined), value);
}

/** Counts the marks that start a value, before a parser spends memory on them. */
export function refuseTooManyValues(text: string, marks: RegExp): void {
  for (let count = 1; marks.test(text); count++) {
    if (count > MAX_VALUES) {
      const [values, waypoints] = [MAX_VALUES, LIMITS.waypointsInGivenOrder].map((n) =>
        n.toLocaleString('en'),
      );
      throw new InputError(
        `It holds more than ${values} values, far more than the limit of ${waypoints} waypoints needs.`,
      );
    }
  }
}
