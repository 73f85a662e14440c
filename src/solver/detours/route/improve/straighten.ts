import type { Point } from '../../../../geometry/path.ts';
import { endOf, type Primitive } from '../links/pieces.ts';

/** In turning radii. A longer arc at a waypoint is there for a reason. */
const SLIGHT = 0.05;

/**
 * The heading at a waypoint with which a leg would lose its slight arc there, and run straight from the piece beyond.
 * Small moves only ever shorten that arc. `pieces` are listed from the waypoint on, and `sense` is 1 if the car arrives.
 */
export function straightHeading(
  at: Point,
  [arc, straight, beyond]: readonly Primitive[],
  sense: number,
): number[] {
  if (straight?.side !== 0 || Math.abs(arc.run) > SLIGHT) return [];
  const { x, y, theta, side } = beyond ?? { ...(sense > 0 ? straight : endOf(straight)), side: 0 };
  const [dx, dy] = [at.x - x + side * Math.sin(theta), at.y - y - side * Math.cos(theta)];
  const run = sense * Math.sign(straight.run) * Math.sqrt(dx * dx + dy * dy - side * side);
  return Number.isNaN(run) ? [] : [Math.atan2(dy, dx) + Math.atan2(side, run)];
}
