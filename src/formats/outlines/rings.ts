import { FULL_TURN } from '../../geometry/angles.ts';
import type { Ring, Zone } from '../../zones/zone.ts';

export type Circle = Extract<Zone, { circle: object }>['circle'];

/** A polygon of this many sides is within 0.12% of its circle. */
const CIRCLE_SIDES = 64;

/** A regular polygon that lies just inside a circle, or just around it. */
export function ringOf({ x, y, radius }: Circle, fit: 'inside' | 'around'): Ring {
  const reach = fit === 'inside' ? radius : radius / Math.cos(Math.PI / CIRCLE_SIDES);
  return Array.from({ length: CIRCLE_SIDES }, (_, corner) => {
    const angle = (FULL_TURN * corner) / CIRCLE_SIDES;
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
}

/** The circle that `ringOf` drew a ring around. Undefined if the ring was edited since. */
export function circleWithin(ring: Ring, radius: number): Circle | undefined {
  const [x, y] = [0, 1].map((axis) => ring.reduce((sum, corner) => sum + corner[axis], 0) / ring.length);
  const reach = radius / Math.cos(Math.PI / CIRCLE_SIDES);
  const isOnIt = ([u, v]: Ring[number]): boolean =>
    Math.abs(Math.hypot(u - x, v - y) - reach) < 0.003 + 1e-5 * radius;
  return ring.length === CIRCLE_SIDES && ring.every(isOnIt) ? { x, y, radius } : undefined;
}

/** Positive for a ring that runs counter-clockwise. */
export function areaOf(ring: Ring): number {
  const [[x, y]] = ring;
  return ring.reduce((sum, from, index) => {
    const to = ring[(index + 1) % ring.length];
    return sum + ((from[0] - x) * (to[1] - y) - (from[1] - y) * (to[0] - x)) / 2;
  }, 0);
}

/** A ring lists its first corner again at its end. */
export function withoutClosingCorner<Corner>(ring: Corner[]): Corner[] {
  return ring.length > 1 && JSON.stringify(ring[0]) === JSON.stringify(ring.at(-1))
    ? ring.slice(0, -1)
    : ring;
}

/** Whether all corners lie on one line, within rounding. */
export function isFlat(ring: Ring): boolean {
  const [[x, y]] = ring;
  const reach = ([u, v]: Ring[number]): number => Math.hypot(u - x, v - y);
  const far = ring.reduce((best, corner) => (reach(corner) > reach(best) ? corner : best));
  return ring.every(
    ([u, v]) => Math.abs((far[0] - x) * (v - y) - (far[1] - y) * (u - x)) <= 1e-12 * reach(far) ** 2,
  );
}

/** A fence as Mission Planner and MAVProxy save it starts with its return point, so its last row repeats the second. */
export function hasReturnPoint(rows: unknown[]): boolean {
  const [first, second, last] = [rows[0], rows[1], rows.at(-1)].map((row) => JSON.stringify(row));
  return rows.length > 4 && last === second && last !== first;
}

export const RETURN_POINT_NOTE = 'Its first point is the return point of a fence, and no corner.';

/** The ring without a closing corner, running the given way. */
export function wound(ring: Ring, way: 'clockwise' | 'counter-clockwise'): Ring {
  const open = withoutClosingCorner(ring);
  return areaOf(open) < 0 === (way === 'clockwise') ? open : open.toReversed();
}

export function boundsOf(ring: Ring): [left: number, bottom: number, right: number, top: number] {
  const extreme = (axis: number, pick: (a: number, b: number) => number): number =>
    ring.reduce((most, corner) => pick(most, corner[axis]), ring[0][axis]);
  return [extreme(0, Math.min), extreme(1, Math.min), extreme(0, Math.max), extreme(1, Math.max)];
}
