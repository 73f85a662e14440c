import { counterClockwise, FULL_TURN, wrap } from '../../geometry/angles.ts';
import type { Wedge } from '../../geometry/path.ts';

/** The wedge's own value for a heading (between its min and max), or NaN if it lies outside. */
export function within(wedge: Wedge, heading: number): number {
  const angle = wedge.min + counterClockwise(wedge.min, heading);
  return angle <= wedge.max ? angle : Number.NaN;
}

/** At most one turn wide, and near enough to 0 for its angles to keep their digits. */
export function trimmed(wedge: Wedge): Wedge {
  const width = wedge.max - wedge.min;
  if (Math.abs(wedge.min) < 100 && width <= FULL_TURN) return wedge;
  const min = Math.abs(wedge.min) < 100 ? wedge.min : wrap(wedge.min);
  return { x: wedge.x, y: wedge.y, min, max: min + Math.min(width, FULL_TURN) };
}
