import { AX, AY, BX, BY, type Capsules, KEEP, STRIDE } from './capsules.ts';

/** A node's box, which holds its capsules with the distance that they keep. */
export const MID_X = 0;
export const MID_Y = 1;
export const HALF_WIDTH = 2;
export const HALF_HEIGHT = 3;

/**
 * Capsules in a binary tree of boxes, with one in each leaf. Nodes are listed depth first, so a search needs no
 * stack: it goes on to the next node to enter this one, and to `after` to pass it by.
 */
export interface CapsuleTree extends Capsules {
  /** Four numbers for each node. */
  boxes: Float64Array;
  after: Int32Array;
  /** Where a leaf's capsule starts in `values`, and −1 for other nodes. */
  capsuleAt: Int32Array;
}

export function treeOf(capsules: Capsules): CapsuleTree {
  const { values } = capsules;
  const count = values.length / STRIDE;
  const nodeCount = Math.max(0, 2 * count - 1);
  const tree = {
    ...capsules,
    boxes: new Float64Array(4 * nodeCount),
    after: new Int32Array(nodeCount),
    capsuleAt: new Int32Array(nodeCount).fill(-1),
  };
  const order = new Int32Array(count);
  const middles = new Float64Array(2 * count);
  for (let index = 0, at = 0; index < count; index++, at += STRIDE) {
    order[index] = index;
    middles[2 * index] = (values[at + AX] + values[at + BX]) / 2;
    middles[2 * index + 1] = (values[at + AY] + values[at + BY]) / 2;
  }
  const build = (node: number, first: number, end: number): void => {
    tree.after[node] = node + 2 * (end - first) - 1;
    if (end - first === 1) {
      fitLeaf(tree, node, order[first] * STRIDE);
      return;
    }
    const split = end - first === 2 ? first + 1 : partition(order, middles, first, end);
    build(node + 1, first, split);
    build(tree.after[node + 1], split, end);
    fitParent(tree, node);
  };
  if (count > 0) build(0, 0, count);
  return tree;
}

/** Parts the capsules across the middle of their longer extent, and tells where the second part starts. */
function partition(order: Int32Array, middles: Float64Array, first: number, end: number): number {
  let left = Number.POSITIVE_INFINITY;
  let right = Number.NEGATIVE_INFINITY;
  let bottom = left;
  let top = right;
  for (let index = first; index < end; index++) {
    const x = middles[2 * index];
    const y = middles[2 * index + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  const axis = right - left >= top - bottom ? 0 : 1;
  const middle = axis === 0 ? (left + right) / 2 : (bottom + top) / 2;
  let split = first;
  for (let index = first; index < end; index++) {
    if (middles[2 * index + axis] >= middle) continue;
    const capsule = order[index];
    const x = middles[2 * index];
    const y = middles[2 * index + 1];
    order[index] = order[split];
    middles[2 * index] = middles[2 * split];
    middles[2 * index + 1] = middles[2 * split + 1];
    order[split] = capsule;
    middles[2 * split] = x;
    middles[2 * split + 1] = y;
    split++;
  }
  return split > first && split < end ? split : (first + end) >> 1;
}

function fitLeaf({ values, boxes, capsuleAt }: CapsuleTree, node: number, at: number): void {
  capsuleAt[node] = at;
  for (let axis = 0; axis < 2; axis++) {
    const a = values[at + AX + axis];
    const b = values[at + BX + axis];
    boxes[4 * node + MID_X + axis] = (a + b) / 2;
    boxes[4 * node + HALF_WIDTH + axis] = Math.abs(a - b) / 2 + values[at + KEEP];
  }
}

function fitParent({ boxes, after }: CapsuleTree, node: number): void {
  for (let axis = 0; axis < 2; axis++) {
    const one = 4 * (node + 1) + axis;
    const other = 4 * after[node + 1] + axis;
    const low = Math.min(boxes[one] - boxes[one + HALF_WIDTH], boxes[other] - boxes[other + HALF_WIDTH]);
    const high = Math.max(boxes[one] + boxes[one + HALF_WIDTH], boxes[other] + boxes[other + HALF_WIDTH]);
    boxes[4 * node + MID_X + axis] = (low + high) / 2;
    // A little over, so that rounding never leaves a part of a child outside.
    boxes[4 * node + HALF_WIDTH + axis] = (high - low) / 2 + 1e-15 * (Math.abs(low) + Math.abs(high));
  }
}

/** The squared distance from a point to a node's box: 0 inside it. */
export function squaredToBox(boxes: Float64Array, node: number, x: number, y: number): number {
  const dx = Math.max(0, Math.abs(x - boxes[4 * node + MID_X]) - boxes[4 * node + HALF_WIDTH]);
  const dy = Math.max(0, Math.abs(y - boxes[4 * node + MID_Y]) - boxes[4 * node + HALF_HEIGHT]);
  return dx * dx + dy * dy;
}
