/**
 * Exact tests of straights and arcs. `margin` is added to the distance that each capsule keeps. Given a list `met`,
 * a test goes on past the first capsule that is too near, and lists where each starts in `values`.
 */
import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, squaredToSegment } from './capsules.ts';

/** Whether the straight from (x, y) to (x + dx, y + dy) comes too near a capsule. */
export function straightCollides(
  { values, boxes, after, capsuleAt, clearance }: CapsuleTree,
  x: number,
  y: number,
  dx: number,
  dy: number,
  margin: number,
  met?: number[],
): boolean {
  const spanX = Math.abs(dx);
  const spanY = Math.abs(dy);
  const pad = Math.max(0, margin);
  // Every capsule keeps the clearance, so a box has round corners.
  const corner = clearance * (spanX + spanY - Math.sqrt(dx * dx + dy * dy));
  for (let node = 0; node < after.length; ) {
    const offX = boxes[4 * node + MID_X] - x - dx / 2;
    const offY = boxes[4 * node + MID_Y] - y - dy / 2;
    const width = boxes[4 * node + HALF_WIDTH] + pad;
    const height = boxes[4 * node + HALF_HEIGHT] + pad;
    if (
      Math.abs(offX) > width + spanX / 2 ||
      Math.abs(offY) > height + spanY / 2 ||
      Math.abs(offX * dy - offY * dx) > width * spanY + height * spanX - corner
    ) {
      node = after[node];
      continue;
    }
    const at = capsuleAt[node++];
    if (at < 0 || !straightMeetsCapsule(x, y, dx, dy, values, at, margin)) continue;
    if (!met) return true;
    met.push(at);
  }
  return met !== undefined && met.length > 0;
}

function straightMeetsCapsule(
  x: number,
  y: number,
  dx: number,
  dy: number,
  values: Float64Array,
  at: number,
  margin: number,
): boolean {
  const keep = values[at + KEEP] + margin;
  if (keep <= 0) return false;
  const ax = values[at + AX] - x;
  const ay = values[at + AY] - y;
  const bx = values[at + BX] - x;
  const by = values[at + BY] - y;
  const ex = bx - ax;
  const ey = by - ay;
  const crosses =
    (dx * ay - dy * ax) * (dx * by - dy * bx) < 0 &&
    (ey * ax - ex * ay) * (ex * (dy - ay) - ey * (dx - ax)) < 0;
  if (crosses && !isAlongOneLine(dx, dy, ex, ey)) return true;
  const limit = keep * keep;
  if (squaredToSegment(ax, ay, dx, dy) < limit || squaredToSegment(bx, by, dx, dy) < limit) return true;
  return squaredToSegment(-ax, -ay, ex, ey) < limit || squaredToSegment(dx - ax, dy - ay, ex, ey) < limit;
}

/** There the signs that tell of a crossing are noise, and the ends decide. */
function isAlongOneLine(dx: number, dy: number, ex: number, ey: number): boolean {
  return Math.abs(dx * ey - dy * ex) < 1e-14 * Math.abs(dx * ex + dy * ey);
}

/** An arc, counter-clockwise about (x, y) between two unit vectors. Hot loops fill one in again and again. */
export class Arc {
  x = 0.5;
  y = 0.5;
  radius = 0.5;
  fromX = 0.5;
  fromY = 0.5;
  toX = 0.5;
  toY = 0.5;
  isOverHalf = false;

  /** `sweep` is negative for an arc that runs clockwise from the angle `from`. */
  set(x: number, y: number, radius: number, from: number, sweep: number): this {
    const first = sweep < 0 ? from + sweep : from;
    const size = Math.min(Math.abs(sweep), 2 * Math.PI - 1e-12);
    this.x = x;
    this.y = y;
    this.radius = radius;
    this.fromX = Math.cos(first);
    this.fromY = Math.sin(first);
    this.toX = Math.cos(first + size);
    this.toY = Math.sin(first + size);
    this.isOverHalf = size > Math.PI;
    return this;
  }

  /** Whether the arc passes the direction (x, y), a vector of the given length. */
  spans(x: number, y: number, length: number): boolean {
    const isPastStart = this.fromX * y - this.fromY * x >= 0;
    const isBeforeEnd = x * this.toY - y * this.toX >= 0;
    if (this.isOverHalf) return isPastStart || isBeforeEnd;
    return isPastStart && isBeforeEnd && x * (this.fromX + this.toX) + y * (this.fromY + this.toY) >= -length;
  }
}

export function arcCollides(tree: CapsuleTree, arc: Arc, margin: number, met?: number[]): boolean {
  const { values, boxes, after, capsuleAt } = tree;
  const { x, y, radius } = arc;
  const pad = Math.max(0, margin);
  const right = radius * (arc.spans(1, 0, 1) ? 1 : Math.max(arc.fromX, arc.toX));
  const left = radius * (arc.spans(-1, 0, 1) ? -1 : Math.min(arc.fromX, arc.toX));
  const top = radius * (arc.spans(0, 1, 1) ? 1 : Math.max(arc.fromY, arc.toY));
  const bottom = radius * (arc.spans(0, -1, 1) ? -1 : Math.min(arc.fromY, arc.toY));
  for (let node = 0; node < after.length; ) {
    const offX = boxes[4 * node + MID_X] - x;
    const offY = boxes[4 * node + MID_Y] - y;
    const width = boxes[4 * node + HALF_WIDTH] + pad;
    const height = boxes[4 * node + HALF_HEIGHT] + pad;
    if (offX - width > right || offX + width < left || offY - height > top || offY + height < bottom) {
      node = after[node];
      continue;
    }
    const farX = Math.abs(offX) + width;
    const farY = Math.abs(offY) + height;
    if (farX * farX + farY * farY < radius * radius) {
      node = after[node];
      continue;
    }
    const at = capsuleAt[node++];
    if (at < 0 || !arcMeetsCapsule(arc, values, at, margin)) continue;
    if (!met) return true;
    met.push(at);
  }
  return met !== undefined && met.length > 0;
}

/** An arc is nearest to an edge at an end of either, at a crossing, or at the foot of its centre on the edge. */
export function arcMeetsCapsule(arc: Arc, values: Float64Array, at: number, margin: number): boolean {
  const { radius } = arc;
  const keep = values[at + KEEP] + margin;
  const ax = values[at + AX] - arc.x;
  const ay = values[at + AY] - arc.y;
  const bx = values[at + BX] - arc.x;
  const by = values[at + BY] - arc.y;
  const ex = bx - ax;
  const ey = by - ay;
  if (keep <= 0 || squaredToSegment(-ax, -ay, ex, ey) >= (radius + keep) * (radius + keep)) return false;

  const toA = Math.sqrt(ax * ax + ay * ay);
  if (Math.abs(toA - radius) < keep && arc.spans(ax, ay, toA)) return true;
  const toB = Math.sqrt(bx * bx + by * by);
  if (Math.abs(toB - radius) < keep && arc.spans(bx, by, toB)) return true;
  if (squaredToSegment(radius * arc.fromX - ax, radius * arc.fromY - ay, ex, ey) < keep * keep) return true;
  if (squaredToSegment(radius * arc.toX - ax, radius * arc.toY - ay, ex, ey) < keep * keep) return true;

  const length = Math.sqrt(ex * ex + ey * ey);
  if (length === 0) return false;
  const ux = ex / length;
  const uy = ey / length;
  const foot = -(ax * ux + ay * uy);
  const height = ay * ux - ax * uy;
  const footX = -height * uy;
  const footY = height * ux;
  if (Math.abs(height) >= radius)
    return foot > 0 && foot < length && arc.spans(footX, footY, Math.abs(height));
  const half = Math.sqrt((radius - height) * (radius + height));
  return (
    (foot > half && foot - half < length && arc.spans(footX - half * ux, footY - half * uy, radius)) ||
    (foot > -half && foot + half < length && arc.spans(footX + half * ux, footY + half * uy, radius))
  );
}
