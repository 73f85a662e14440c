import type { Point, Pose } from '../geometry/path.ts';
import { AX, AY, BX, BY, STRIDE } from './capsules.ts';

/** Where a body is nearest to a zone, or furthest into it: at a vertex of the zone, or else at its own corner. */
export interface Contact extends Point {
  room: number;
  /** The unit vector along which the body gains room fastest. */
  awayX: number;
  awayY: number;
}

/** The direction that parts a body and a capsule most is square to a side of either, or runs from vertex to corner. */
export function contactOf(
  sides: Float64Array,
  pose: Pose,
  values: Float64Array,
  at: number,
  room: number,
): Contact {
  const [cos, sin] = [Math.cos(pose.theta), Math.sin(pose.theta)];
  const corners = [0, 1, 2, 3].map((corner) => {
    const [along, across] = [sides[corner * STRIDE + AX], sides[corner * STRIDE + AY]];
    return { x: pose.x + along * cos - across * sin, y: pose.y + along * sin + across * cos };
  });
  const a = { x: values[at + AX], y: values[at + AY] };
  const b = { x: values[at + BX], y: values[at + BY] };
  let widest = Number.NEGATIVE_INFINITY;
  let contact = { x: a.x, y: a.y, awayX: cos, awayY: sin, room };
  const consider = (x: number, y: number, isAtCorner: boolean): void => {
    const length = Math.sqrt(x * x + y * y);
    const height = (point: Point): number => ((point.x - pose.x) * x + (point.y - pose.y) * y) / length;
    let corner = corners[0];
    for (const other of corners) if (height(other) < height(corner)) corner = other;
    const vertex = height(a) > height(b) ? a : b;
    if (!(height(corner) - height(vertex) > widest)) return;
    widest = height(corner) - height(vertex);
    const point = isAtCorner ? corner : vertex;
    contact = { x: point.x, y: point.y, awayX: x / length, awayY: y / length, room };
  };
  for (let hand = -1; hand <= 1; hand += 2) {
    consider(hand * (a.y - b.y), hand * (b.x - a.x), true);
    consider(hand * cos, hand * sin, false);
    consider(-hand * sin, hand * cos, false);
    const vertex = hand < 0 ? a : b;
    for (const corner of corners) consider(corner.x - vertex.x, corner.y - vertex.y, false);
  }
  return contact;
}
