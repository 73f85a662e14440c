import type { Pose } from '../geometry/path.ts';
import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, squaredToSegment } from './capsules.ts';

/** A rectangle about (x, y), whose length lies along (cos, sin). Hot loops fill one in again and again. */
export class Rectangle {
  x = 0.5;
  y = 0.5;
  cos = 0.5;
  sin = 0.5;
  halfLength = 0.5;
  halfWidth = 0.5;

  /** From `rear` behind a pose to `front` ahead of it. */
  set({ x, y, theta }: Pose, front: number, rear: number, halfWidth: number): this {
    this.cos = Math.cos(theta);
    this.sin = Math.sin(theta);
    this.x = x + (this.cos * (front - rear)) / 2;
    this.y = y + (this.sin * (front - rear)) / 2;
    this.halfLength = (front + rear) / 2;
    this.halfWidth = halfWidth;
    return this;
  }

  /** Whether some axis of either parts it from a node's box by `gap`. Then so it does from all that the box holds. */
  isApartFromBox(boxes: Float64Array, node: number, inset: number, gap: number): boolean {
    const { cos, sin, halfLength, halfWidth } = this;
    const x = boxes[4 * node + MID_X] - this.x;
    const y = boxes[4 * node + MID_Y] - this.y;
    const width = boxes[4 * node + HALF_WIDTH] - inset;
    const height = boxes[4 * node + HALF_HEIGHT] - inset;
    const flat = Math.abs(cos);
    const steep = Math.abs(sin);
    return (
      Math.abs(y * cos - x * sin) - halfWidth - steep * width - flat * height >= gap ||
      Math.abs(x * cos + y * sin) - halfLength - flat * width - steep * height >= gap ||
      Math.abs(x) - width - flat * halfLength - steep * halfWidth >= gap ||
      Math.abs(y) - height - steep * halfLength - flat * halfWidth >= gap
    );
  }

  /**
   * The distance to a capsule's segment, or minus the least move that parts them. From `enough` up, it may be any
   * lower bound that is no less than that.
   */
  distanceTo(values: Float64Array, at: number, enough: number): number {
    const { x, y, cos, sin, halfLength, halfWidth } = this;
    const ax = (values[at + AX] - x) * cos + (values[at + AY] - y) * sin;
    const ay = (values[at + AY] - y) * cos - (values[at + AX] - x) * sin;
    const bx = (values[at + BX] - x) * cos + (values[at + BY] - y) * sin;
    const by = (values[at + BY] - y) * cos - (values[at + BX] - x) * sin;
    const ex = bx - ax;
    const ey = by - ay;
    const along = (Math.abs(ax + bx) - Math.abs(ex)) / 2 - halfLength;
    const across = (Math.abs(ay + by) - Math.abs(ey)) / 2 - halfWidth;
    let gap = Math.max(along, across);
    if (gap >= enough) return gap;
    const length = Math.sqrt(ex * ex + ey * ey);
    const offEdge = Math.abs(ax * ey - ay * ex) - halfLength * Math.abs(ey) - halfWidth * Math.abs(ex);
    if (offEdge > gap * length) gap = offEdge / length;
    if (gap <= 0 || gap >= enough) return gap;
    let least = Math.min(this.#squaredTo(ax, ay), this.#squaredTo(bx, by));
    for (let corner = 0; corner < 4; corner++) {
      const cornerX = corner < 2 ? halfLength : -halfLength;
      const cornerY = corner % 2 === 0 ? halfWidth : -halfWidth;
      least = Math.min(least, squaredToSegment(cornerX - ax, cornerY - ay, ex, ey));
    }
    return Math.sqrt(least);
  }

  #squaredTo(along: number, across: number): number {
    const x = Math.max(0, Math.abs(along) - this.halfLength);
    const y = Math.max(0, Math.abs(across) - this.halfWidth);
    return x * x + y * y;
  }
}

/** Where the last `leastRoom` was found: the capsule's start in `values`, or −1 if all leave `within`. */
export const tightest = { at: -1 };

/**
 * The least room that the capsules leave a rectangle, up to `within`. Each keeps `inset` less than the tree says. With
 * `isAnyEnough`, it is that of the first capsule that leaves less than `within`.
 */
export function leastRoom(
  { values, boxes, after, capsuleAt }: CapsuleTree,
  inset: number,
  rectangle: Rectangle,
  within: number,
  isAnyEnough: boolean,
): number {
  let least = within;
  tightest.at = -1;
  for (let node = 0; node < after.length; ) {
    if (rectangle.isApartFromBox(boxes, node, inset, least)) {
      node = after[node];
      continue;
    }
    const at = capsuleAt[node++];
    if (at < 0) continue;
    const keep = values[at + KEEP] - inset;
    const distance = rectangle.distanceTo(values, at, least + keep);
    if (distance >= least + keep) continue;
    least = distance - keep;
    tightest.at = at;
    if (isAnyEnough) break;
  }
  return least;
}

/** Where each capsule that leaves a rectangle less room than `within` starts in `values`, with that room. */
export function roomsUnder(
  { values, boxes, after, capsuleAt }: CapsuleTree,
  inset: number,
  rectangle: Rectangle,
  within: number,
): { at: number; room: number }[] {
  const rooms: { at: number; room: number }[] = [];
  for (let node = 0; node < after.length; ) {
    if (rectangle.isApartFromBox(boxes, node, inset, within)) {
      node = after[node];
      continue;
    }
    const at = capsuleAt[node++];
    if (at < 0) continue;
    const keep = values[at + KEEP] - inset;
    const room = rectangle.distanceTo(values, at, within + keep) - keep;
    if (room < within) rooms.push({ at, room });
  }
  return rooms;
}
