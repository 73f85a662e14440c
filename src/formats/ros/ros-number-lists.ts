import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { type Fields, isFields } from '../containers/values.ts';
import { MAX_COLUMNS } from '../table/table.ts';
import { holdPosition, meaningOf } from '../table/titles.ts';
import { type Entry, isNumber } from './ros-pose.ts';

// ROS 2's parameters cannot nest, so they hold waypoints as one flat list, or as a list for each coordinate.

const LIST_KEY = /(points|poses|goals|path|route)$/i;

/** `waypoints: [x1, y1, x2, y2]`. Three numbers are one pose. */
export function isFlatList(value: unknown, path: string): value is unknown[] {
  return Array.isArray(value) && value.length > 3 && LIST_KEY.test(path) && isNumber(value[0]);
}

/** Nothing in the file tells where a point ends, so the user's columns must. */
export function cutFlatList(numbers: unknown[], path: string, reading: Reading): Entry[] {
  const width = reading.options.columns?.length;
  if (!width || numbers.length % width !== 0) {
    const cause = width
      ? `they do not divide into points of ${width}`
      : 'it is unclear where each point ends. Put each in brackets, or say what it holds';
    throw new ChoiceError(
      'columns',
      `${path}: this is a flat list of ${numbers.length} numbers, and ${cause}.`,
    );
  }
  reading.refuseTooManyPoints(numbers.length / width);
  return Array.from({ length: numbers.length / width }, (_, index) => ({
    place: `${path}[${index * width}]`,
    value: Object.fromEntries(
      numbers.slice(index * width, (index + 1) * width).map((number, at) => [`number ${at + 1}`, number]),
    ),
  }));
}

/** `x: [x1, x2]` beside `y: [y1, y2]`. Lists called north and east are more likely two poses. */
export function holdsParallelLists(value: unknown): value is Fields {
  if (!isFields(value)) return false;
  return holdPosition(listsIn(value).flatMap(([key]) => (/^north$/i.test(key) ? [] : meaningOf(key))));
}

export function zipParallelLists(fields: Fields, path: string, reading: Reading): Entry[] {
  const lists = listsIn(fields);
  const known = lists.filter(([key]) => meaningOf(key).role);
  const [[firstKey, { length }]] = known;
  const uneven = known.find(([, list]) => list.length !== length);
  const prefix = path && `${path}: `;
  if (uneven) throw new InputError(`${prefix}${quote(firstKey)} and ${quote(uneven[0])} differ in length.`);
  reading.refuseTooManyPoints(length);
  const columns = lists.filter(([, list]) => list.length === length);
  return Array.from({ length }, (_, index) => ({
    place: `${prefix}point ${index + 1}`,
    value: Object.fromEntries(columns.map(([key, list]) => [key, list[index]])),
  }));
}

function listsIn(fields: Fields): [key: string, list: unknown[]][] {
  return Object.entries(fields)
    .filter(
      (entry): entry is [string, unknown[]] => Array.isArray(entry[1]) && typeof entry[1][0] !== 'object',
    )
    .slice(0, MAX_COLUMNS);
}
