import { InputError } from '../../scene/input-error.ts';
import { ChoiceError } from '../common/choice-error.ts';
import type { Reading } from '../common/reading.ts';
import { quote } from '../common/wording.ts';
import { parseQuantity } from '../table/numbers.ts';
import { Records } from '../table/records.ts';
import { type Table, toCell } from '../table/table.ts';
import { chooseList } from './ros-lists.ts';
import { type Entry, flattenPose, QUATERNION, THIRD } from './ros-pose.ts';

const ORDERS = ['wxyz', 'xyzw'] as const;
type Order = (typeof ORDERS)[number];

/** Waypoints in ROS's many YAML layouts, and `nav_msgs/Path`. The layouts are told by their keys. */
export function readRos(documents: unknown[], reading: Reading): Table {
  reading.format = 'ROS waypoints';
  const entries = chooseList(documents, reading);
  const poses = entries.map(flattenPose);
  const order = findQuaternionOrder(entries, poses, reading);
  refuseMixedFrames(entries, poses);

  const records = new Records();
  const rows = poses.map((pose, index) => {
    const values = [...pose].flatMap(([key, value]): [string, unknown][] => {
      if (key === QUATERNION) return [...order].map((axis, at) => [`q${axis}`, (value as unknown[])[at]]);
      if (key === THIRD && pose.has(QUATERNION)) return [];
      // These belong to every message, and a notice that they were skipped would only be noise.
      return /^header\.|(^|\.)frame_id$|(position|pose)\.z$/i.test(key) ? [] : [[key, value]];
    });
    return records.row(entries[index].place, values);
  });
  const table = { columns: records.columns, rows, unit: 'm' };
  settleThirdNumber(table, reading);
  return table;
}

/** In [x, y, third], the third is a yaw. But where it is 0 throughout, or a yaw is given too, it is a height. */
function settleThirdNumber({ columns, rows }: Table, reading: Reading): void {
  const index = columns.findIndex(({ title }) => title === THIRD);
  const hasHeading = columns.some(({ role }) => role && ['heading', 'bearing', 'yaw', 'qw'].includes(role));
  if (index < 0 || hasHeading || rows.every(({ cells }) => Number(cells[index] ?? 0) === 0)) return;
  columns[index].role = 'yaw';
  reading.assume('columns', 'The third number of each point was read as its yaw, not as its height.');
}

/** Four bare numbers may have w first or last. A car stands upright, so the right order has x and y near 0. */
function findQuaternionOrder(entries: Entry[], poses: Map<string, unknown>[], reading: Reading): Order {
  const quaternions = poses.flatMap((pose) => {
    const parts = pose.get(QUATERNION) as unknown[] | undefined;
    return parts ? [parts.map((part) => parseQuantity(toCell(part), 'point')?.value ?? 0)] : [];
  });
  if (quaternions.every((parts) => parts.every((part) => part === 0))) return 'xyzw';
  const [firstTilt, lastTilt] = ORDERS.map((order) => worstTilt(quaternions, order));
  const isRvizPanel = entries.every(({ key }) => /^waypoint\d+$/i.test(key ?? ''));
  let assumed: Order | undefined;
  if ((isRvizPanel && firstTilt < 0.1) || 5 * firstTilt + 1e-6 < lastTilt) assumed = 'wxyz';
  else if (5 * lastTilt + 1e-6 < firstTilt) assumed = 'xyzw';
  const order = reading.choose('headings', assumed, [...ORDERS, 'ignore']);
  if (order === undefined) {
    const { place } = entries[poses.findIndex((pose) => pose.has(QUATERNION))];
    throw new ChoiceError(
      'headings',
      `${place}: it is unclear whether the quaternions have w first or last.`,
    );
  }
  if (order === 'ignore') return 'xyzw';
  reading.assume('headings', `Quaternions were read as ${[...order].join(', ')}.`);
  return order;
}

function worstTilt(quaternions: number[][], order: Order): number {
  const tiltOf = (parts: number[]): number =>
    Math.hypot(parts[order.indexOf('x')], parts[order.indexOf('y')]) / (Math.hypot(...parts) || 1);
  return quaternions.reduce((worst, parts) => Math.max(worst, tiltOf(parts)), 0);
}

function refuseMixedFrames(entries: Entry[], poses: Map<string, unknown>[]): void {
  const frames = poses.map((pose) =>
    toCell(pose.get('header.frame_id') ?? pose.get('frame_id'))
      ?.toString()
      .replace(/^\//, ''),
  );
  const first = frames.find(Boolean);
  const other = frames.findIndex((frame) => frame && frame !== first);
  if (other >= 0) {
    throw new InputError(
      `${entries[other].place}: its frame is ${quote(frames[other])}, but the poses before it are in ${quote(first)}.`,
    );
  }
}
