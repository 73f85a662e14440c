import { InputError } from '../../scene/input-error.ts';
import { quote } from '../common/wording.ts';
import { type Fields, isFields } from '../containers/values.ts';
import { isNumeric } from '../table/numbers.ts';
import { toCell } from '../table/table.ts';

/** The key of four numbers whose order is yet to be found. */
export const QUATERNION = 'quaternion[]';
/** The key of the third of three bare numbers, which may be a yaw or a height. */
export const THIRD = '3rd number';

const POSITION_KEY = /^(pose|position|pos|point|translation|location|xy|xyz)$/i;
const ORIENTATION_KEY = /^(orientation|quaternion|quat|rotation|q)$/i;
const COORDINATE_KEY = /^((pos(e|ition)?_?)?[xy]|lat(itude)?|lon(gitude)?|lng)(_[a-z]+)?$/i;
const MAX_DEPTH = 4;

/** One member of a list or a map of poses. */
export interface Entry {
  place: string;
  value: unknown;
  /** In a map, the key is the waypoint's name. */
  key?: string;
}

export function isPoseLike(value: unknown): boolean {
  if (Array.isArray(value))
    return value.length >= 2 && value.length <= 7 && value.slice(0, 2).every(isNumber);
  return (
    isFields(value) &&
    Object.entries(value).some(([key, inner]) =>
      POSITION_KEY.test(key)
        ? isPoseLike(inner)
        : COORDINATE_KEY.test(key) && (inner === null || typeof inner !== 'object'),
    )
  );
}

export function isNumber(value: unknown): boolean {
  return typeof value !== 'object' && isNumeric(toCell(value));
}

/** Some lists wrap each pose in its name: `- dock: {x: 1, y: 2}`. */
export function unwrapName(entry: Entry): Entry {
  const inner = isFields(entry.value) && !isPoseLike(entry.value) ? Object.entries(entry.value) : [];
  if (inner.length !== 1 || !isPoseLike(inner[0][1])) return entry;
  const [[key, value]] = inner;
  return { place: entry.place, key, value };
}

/** A pose's values by their paths, such as `pose.position.x`. The paths then serve as a table's titles. */
export function flattenPose({ place, value, key }: Entry): Map<string, unknown> {
  if (typeof value !== 'object' || value === null) {
    const hint = value === '...' ? ' ROS cut this list short: echo it again with --full-length.' : '';
    throw new InputError(`${place}: a pose is expected here, not ${quote(value ?? '')}.${hint}`);
  }
  const values = new Map<string, unknown>();
  const walk = (inner: unknown, path: string[]): void => {
    const name = path.at(-1) ?? 'pose';
    if (isFields(inner) && path.length < MAX_DEPTH) {
      const fields = ORIENTATION_KEY.test(name) ? withOmittedZ(inner) : inner;
      for (const [childName, child] of Object.entries(fields)) walk(child, [...path, childName]);
    } else if (Array.isArray(inner) && ORIENTATION_KEY.test(name)) {
      if (inner.length !== 4) throw new InputError(`${place}.${path.join('.')}: a quaternion has 4 numbers.`);
      values.set(QUATERNION, inner);
    } else if (Array.isArray(inner) && POSITION_KEY.test(name)) {
      if (inner.length > 7) throw new InputError(`${place}: a pose has 7 numbers at most.`);
      for (const [title, number] of titleNumbers(inner, /^pose$/i.test(name))) values.set(title, number);
    } else values.set(path.join('.'), inner);
  };
  walk(value, []);
  if (key !== undefined && ![...values.keys()].some((path) => /^name$/i.test(path))) values.set('name', key);
  return values;
}

/** ROS takes an omitted x, y or z as 0, so `{w: 1}` is whole. An omitted w is 0 in ROS 1 and 1 in ROS 2, so it is needed. */
function withOmittedZ(orientation: Fields): Fields {
  const keys = Object.keys(orientation).map((key) => key.toLowerCase());
  return keys.includes('w') && !keys.includes('z') ? { ...orientation, z: 0 } : orientation;
}

/** [x, y], [x, y, yaw or z], or [x, y, z] and a quaternion. Other lengths leave the rest to the user. */
function titleNumbers([x, y, ...rest]: unknown[], mayHoldYaw: boolean): [string, unknown][] {
  const position: [string, unknown][] = [
    ['x', x],
    ['y', y],
  ];
  if (rest.length === 5) return [...position, [QUATERNION, rest.slice(1)]];
  if (rest.length === 1) return mayHoldYaw ? [...position, [THIRD, rest[0]]] : position;
  return [...position, ...rest.map((number, index): [string, unknown] => [`number ${index + 3}`, number])];
}
