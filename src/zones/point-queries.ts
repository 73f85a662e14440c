import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y, squaredToBox } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, nearestShare, OUTLINE, type Outline, squaredToSegment } from './capsules.ts';

/** The capsule that leaves a point least room. */
export interface Nearest {
  zone: Outline['zone'];
  /** How much further the point is than it must be. Negative if it is too near. */
  room: number;
  /** The nearest point of the edge, or the circle's centre. */
  x: number;
  y: number;
  /** The unit vector from there to the point. */
  awayX: number;
  awayY: number;
  /** The distance to keep from there. */
  keep: number;
  /** Whether that point is a vertex or a centre. */
  isRound: boolean;
}

/** Where the capsule with least room starts in `values`, or −1 if all leave `within` or more. */
function nearestAt(
  { values, boxes, after, capsuleAt }: CapsuleTree,
  x: number,
  y: number,
  within: number,
): number {
  let least = within;
  let nearest = -1;
  const stack = after.length > 0 ? [0] : [];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    const squared = squaredToBox(boxes, node, x, y);
    if (squared > 0 && (least <= 0 || squared >= least * least)) continue;
    const at = capsuleAt[node];
    if (at < 0) {
      const other = after[node + 1];
      if (squaredToBox(boxes, node + 1, x, y) < squaredToBox(boxes, other, x, y)) stack.push(other, node + 1);
      else stack.push(node + 1, other);
      continue;
    }
    const ax = values[at + AX];
    const ay = values[at + AY];
    const distance = Math.sqrt(squaredToSegment(x - ax, y - ay, values[at + BX] - ax, values[at + BY] - ay));
    if (distance - values[at + KEEP] < least) {
      least = distance - values[at + KEEP];
      nearest = at;
    }
  }
  return nearest;
}

export function nearestCapsule(tree: CapsuleTree, x: number, y: number, within: number): Nearest | undefined {
  const at = nearestAt(tree, x, y, within);
  if (at < 0) return undefined;
  const { values, outlines } = tree;
  const ex = values[at + BX] - values[at + AX];
  const ey = values[at + BY] - values[at + AY];
  const share = nearestShare(x - values[at + AX], y - values[at + AY], ex, ey);
  const footX = values[at + AX] + share * ex;
  const footY = values[at + AY] + share * ey;
  const distance = Math.sqrt((x - footX) ** 2 + (y - footY) ** 2);
  return {
    zone: outlines[values[at + OUTLINE]].zone,
    room: distance - values[at + KEEP],
    x: footX,
    y: footY,
    awayX: distance > 0 ? (x - footX) / distance : 1,
    awayY: distance > 0 ? (y - footY) / distance : 0,
    keep: values[at + KEEP],
    isRound: share === 0 || share === 1,
  };
}

/** The outlines round a point: those that a ray from it, towards +x, crosses an odd number of times. */
function outlinesAround({ values, boxes, after, capsuleAt }: CapsuleTree, x: number, y: number): Set<number> {
  const around = new Set<number>();
  for (let node = 0; node < after.length; ) {
    if (
      Math.abs(boxes[4 * node + MID_Y] - y) > boxes[4 * node + HALF_HEIGHT] ||
      boxes[4 * node + MID_X] + boxes[4 * node + HALF_WIDTH] < x
    ) {
      node = after[node];
      continue;
    }
    const at = capsuleAt[node++];
    if (at < 0) continue;
    const ay = values[at + AY] - y;
    const by = values[at + BY] - y;
    if (ay > 0 === by > 0) continue;
    const crosses = (values[at + AX] - x) * by - (values[at + BX] - x) * ay > 0 === by > 0;
    if (crosses && !around.delete(values[at + OUTLINE])) around.add(values[at + OUTLINE]);
  }
  return around;
}

/** The first polygon that covers a point, or the boundary if the point is outside it. */
export function polygonAt(tree: CapsuleTree, x: number, y: number): Outline['zone'] | undefined {
  const around = outlinesAround(tree, x, y);
  if (tree.outlines[0]?.zone === 'boundary' && !around.delete(0)) return 'boundary';
  if (around.size === 0) return undefined;
  const outlines = [...around].sort((a, b) => a - b).map((index) => tree.outlines[index]);
  // A zone's holes are listed right after its outer ring.
  return outlines.find(({ zone, isHole }, index) => !isHole && outlines[index + 1]?.zone !== zone)?.zone;
}
