import { InputError } from '../../scene/input-error.ts';
import { type Reading, refuseTooManyToThin } from '../common/reading.ts';
import { listed, quote } from '../common/wording.ts';
import { isFields } from '../containers/values.ts';
import { cutFlatList, holdsParallelLists, isFlatList, zipParallelLists } from './ros-number-lists.ts';
import { type Entry, isPoseLike, unwrapName } from './ros-pose.ts';
import { findPlainLists, isListOfNames, NamedPoses } from './ros-visits.ts';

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
  const likeliestPath = paths[names.indexOf(likeliest)];
  const named = new NamedPoses(namedEntries(lists.get(likeliestPath) ?? [], likeliestPath));
  const plainLists =
    documents.length === 1 ? findPlainLists(documents[0]).filter(({ path }) => !lists.has(path)) : [];
  const visits = plainLists.filter((list) => named.areNamedIn(list));
  const orders = visits.filter((list) => named.areOrderedBy(list));
  const layers = [...names, ...visits.map(({ path }) => path)];
  const chosen = reading.choose('layer', orders.length === 1 ? orders[0].path : likeliest, layers);
  const order = visits.find(({ path }) => path === chosen);
  const others = layers.filter((name) => name !== chosen && !(order && name === likeliest));
  const read = order ? `the poses in the order of ${quote(chosen)}` : quote(chosen);
  if (order || others.length > 0)
    reading.assume(
      'layer',
      `Read ${read}${others.length > 0 ? `, and skipped ${listed(others.map(quote))}` : ''}.`,
    );

  const path = order ? likeliestPath : paths[names.indexOf(chosen)];
  const list = lists.get(path) ?? [];
  const unread = holdsParallelLists(list) ? [] : plainLists.filter((plain) => !visits.includes(plain));
  if (unread.length > 0) reading.note(`Skipped ${listed(unread.map((plain) => quote(plain.path)))}.`);
  if (documents.length === 1 && list !== documents[0]) noteSettings(documents[0], reading);
  if (order) {
    reading.refuseTooManyPoints(order.values.length);
    noteSettings(list, reading);
    return named.inOrderOf(order);
  }
  if (isFlatList(list, path)) return cutFlatList(list, path, reading);
  if (holdsParallelLists(list)) return zipParallelLists(list, path, reading);
  if (isLonePose(list)) return [{ place: path || 'the pose', value: list }];
  return entriesOfList(list, path, reading);
}

export function holdsWaypoints(document: unknown): boolean {
  const lists = new Map<string, object>();
  findLists(document, '', 0, lists);
  return lists.size > 0;
}

function entriesOfList(list: object, path: string, reading: Reading): Entry[] {
  if (Array.isArray(list)) reading.refuseTooManyPoints(list.length);
  noteSettings(list, reading);
  const poses = posesOf(list, path);
  reading.refuseTooManyPoints(poses.length);
  return poses;
}

/** A map of poses may have settings among them, such as `frame_id: map` or a list of names. */
function posesOf(list: object, path: string): Entry[] {
  return entriesOf(list, path)
    .filter(({ key, value }) => key === undefined || (typeof value === 'object' && !isListOfNames(value)))
    .map(unwrapName);
}

function namedEntries(list: object, path: string): Entry[] {
  return isFlatList(list, path) || holdsParallelLists(list) || isLonePose(list) ? [] : posesOf(list, path);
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
