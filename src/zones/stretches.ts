import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP } from './capsules.ts';
import { polygonAt } from './point-queries.ts';

/** The points (x + t dx, y + t dy), where (dx, dy) is a unit vector. */
export interface Line {
  x: number;
  y: number;
  dx: number;
  dy: number;
}

/** A range of t along a line. Its ends may be infinite. */
export type Stretch = [from: number, to: number];

/** The parts of a stretch that are outside every zone and clear of every capsule, in ascending order. */
export function freeStretches(tree: CapsuleTree, line: Line, [from, to]: Stretch, margin: number): Stretch[] {
  const gaps: Stretch[] = [];
  let start = from;
  for (const [enters, leaves] of blockedStretches(tree, line, [from, to], margin)) {
    if (enters >= start && start <= to) gaps.push([start, Math.min(enters, to)]);
    start = Math.max(start, leaves);
  }
  if (start <= to) gaps.push([start, to]);
  // No edge crosses a gap, so one point of it tells whether it lies in a zone.
  return gaps.filter(([low, high]) => {
    const inset = Math.min(1, (high - low) / 2);
    const t = Math.max(low + inset, Math.min(0, high - inset));
    return polygonAt(tree, line.x + t * line.dx, line.y + t * line.dy) === undefined;
  });
}

function blockedStretches(tree: CapsuleTree, line: Line, [from, to]: Stretch, margin: number): Stretch[] {
  const { values, boxes, after, capsuleAt } = tree;
  const { x, y, dx, dy } = line;
  const blocked: Stretch[] = [];
  for (let node = 0; node < after.length; ) {
    const offX = boxes[4 * node + MID_X] - x;
    const offY = boxes[4 * node + MID_Y] - y;
    const width = boxes[4 * node + HALF_WIDTH] + Math.max(0, margin);
    const height = boxes[4 * node + HALF_HEIGHT] + Math.max(0, margin);
    const along = offX * dx + offY * dy;
    const reach = width * Math.abs(dx) + height * Math.abs(dy);
    const isBeside = Math.abs(offY * dx - offX * dy) > width * Math.abs(dy) + height * Math.abs(dx);
    if (isBeside || along + reach < from || along - reach > to) {
      node = after[node];
      continue;
    }
    const at = capsuleAt[node++];
    const stretch = at < 0 ? undefined : stretchInCapsule(line, values, at, values[at + KEEP] + margin);
    if (stretch) blocked.push(stretch);
  }
  return blocked.sort((a, b) => a[0] - b[0]);
}

/** A capsule is convex, and its rim is two half circles and two straight sides. */
function stretchInCapsule(
  { x, y, dx, dy }: Line,
  values: Float64Array,
  at: number,
  keep: number,
): Stretch | undefined {
  const alongA = (values[at + AX] - x) * dx + (values[at + AY] - y) * dy;
  const acrossA = (values[at + AY] - y) * dx - (values[at + AX] - x) * dy;
  const alongB = (values[at + BX] - x) * dx + (values[at + BY] - y) * dy;
  const acrossB = (values[at + BY] - y) * dx - (values[at + BX] - x) * dy;
  if (keep <= 0 || Math.min(acrossA, acrossB) >= keep || Math.max(acrossA, acrossB) <= -keep)
    return undefined;
  const meetings: number[] = [];
  const meetEnd = (along: number, across: number): void => {
    const half = Math.sqrt((keep - across) * (keep + across));
    if (half > 0) meetings.push(along - half, along + half);
  };
  meetEnd(alongA, acrossA);
  meetEnd(alongB, acrossB);
  const run = alongB - alongA;
  const rise = acrossB - acrossA;
  const scale = keep / Math.sqrt(run * run + rise * rise);
  for (let side = -1; side <= 1; side += 2) {
    const share = -(acrossA + side * scale * run) / rise;
    if (share >= 0 && share <= 1) meetings.push(alongA - side * scale * rise + share * run);
  }
  return meetings.length > 0 ? [Math.min(...meetings), Math.max(...meetings)] : undefined;
}
