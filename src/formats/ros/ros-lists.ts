import { InputError } from '../../scene/input-error.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { listed, quote } from '../common/wording.ts';
import { isFields } from '../containers/values.ts';
import { cutFlatList, holdsParallelLists, isFlatList, zipParallelLists } from './ros-number-lists.ts';
import { type Entry, isPoseLike, unwrapName } from './ros-pose.ts';

const MAX_DEPTH = 6;
const MAX_LISTS = 1000;

/** The entries of the list, or the map, of poses that the file is about. */
export function chooseList(documents: unknown[], reading: Reading): Entry[] {
  const lists = new Map<string, object>();
  // `ros2 topic echo` writes a document for each message.
  if (documents.length === 1) findLists(documents[0], '', 0, lists);
  else findLists(documents, 'messages', 0, lists);
  const paths = [...lists.keys()];
  if (paths.length === 0) {
    throw new InputError(
      'No waypoints were found: no list has entries with x and y, latitude and longitude, or a pose.',
    );
  }
  const names = paths.map((path) => path || 'top');
  const likeliest = names.find((name) => /(waypoints|poses|goals|path)$/i.test(name)) ?? names[0];
  const chosen = reading.choose('layer', likeliest, names);
  const others = names.filter((name) => name !== chosen);
  if (others.length > 0)
    reading.assume('layer', `Read ${quote(chosen)}, and skipped ${listed(others.map(quote))}.`);

  const path = paths[names.indexOf(chosen)];
  const list = lists.get(path) ?? [];
  if (documents.length === 1 && list !== documents[0]) noteSettings(documents[0], reading);
  if (isFlatList(list, path)) return cutFlatList(list, path, reading);
  if (holdsParallelLists(list)) return zipParallelLists(list, path, reading);
  if (isLonePose(list)) return [{ place: path || 'the pose', value: list }];
  return entriesOfList(list, path, reading);
}

function entriesOfList(list: object, path: string, reading: Reading): Entry[] {
  if (Array.isArray(list)) reading.refuseTooManyPoints(list.length);
  const entries = entriesOf(list, path);
  // A map of poses may have plain settings among them, such as `frame_id: map`.
  noteSettings(list, reading);
  const poses = entries.filter(({ key, value }) => key === undefined || typeof value === 'object');
  reading.refuseTooManyPoints(poses.length);
  return poses.map(unwrapName);
}

/** One such as `angle_unit: deg` may change what the numbers mean. */
function noteSettings(value: unknown, reading: Reading): void {
  if (!isFields(value)) return;
  const keys = Object.keys(value).filter((key) => typeof value[key] !== 'object');
  if (keys.length > 0) reading.note(`Skipped ${listed(keys.map(quote))}.`);
}

function findLists(value: unknown, path: string, depth: number, lists: Map<string, object>): void {
  if (typeof value !== 'object' || value === null || depth > MAX_DEPTH || lists.size >= MAX_LISTS) return;
  if (Array.isArray(value)) refuseTooManyToThin(value.length);
  // A list of poses outranks its neighbours, such as a lone `start` pose.
  const holdsList =
    isFields(value) &&
    Object.entries(value).some(
      ([key, child]) => holdsPoses(child) || isFlatList(child, key) || holdsParallelLists(child),
    );
  if (isFlatList(value, path) || holdsParallelLists(value)) lists.set(path, value);
  else if (!holdsList && (isLonePose(value) || holdsPoses(value))) lists.set(path, value);
  else if (Object.values(value).some((child) => typeof child === 'object')) {
    for (const { place, value: child } of entriesOf(value, path)) findLists(child, place, depth + 1, lists);
  }
}

function isLonePose(value: unknown): boolean {
  return isFields(value) && isPoseLike(value);
}

function holdsPoses(value: unknown): boolean {
  if (Array.isArray(value))
    return value.some((child) => isPoseLike(unwrapName({ place: '', value: child }).value));
  return isFields(value) && !isPoseLike(value) && Object.values(value).some(isPoseLike);
}

function entriesOf(list: object, path: string): Entry[] {
  if (Array.isArray(list)) return list.map((value, index) => ({ place: `${path}[${index}]`, value }));
  return Object.entries(list).map(([key, value]) => ({
    place: (path ? `${path}.${key}` : key).trim(),
    value,
    key,
  }));
}
