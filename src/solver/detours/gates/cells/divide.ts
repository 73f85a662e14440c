import { angleBetween, QUARTER_TURN } from '../../../../geometry/angles.ts';
import { type Cell, middleHeading } from './cell.ts';
import { distanceAhead, type Line, reversed } from './line.ts';

/** The headings in the half turn to the left of this one are ahead of it, and the others behind. */
export interface Bearing {
  heading: number;
  /** With this, the gate takes every path that meets the heading, and not only those that end on its other side. */
  meeting?: 'first' | 'last';
}

/** What a path must cross to get from behind it to ahead of it: a line on the ground, or a heading and its opposite. */
export type Divide = Line | Bearing;

/** A state this near to a divide, in turning radii or radians, lies on both sides. The bound's truth rests on it. */
const ROUNDING = 1e-9;

export const opposite = (divide: Divide): Divide =>
  'heading' in divide ? { heading: divide.heading + Math.PI } : reversed(divide);

/** Whether some of the cell lies on the divide or ahead of it. */
export function reachesAhead(cell: Cell, divide: Divide): boolean {
  if ('heading' in divide) {
    const away = angleBetween(middleHeading(cell), divide.heading + QUARTER_TURN);
    return away - (cell.max - cell.min) / 2 <= QUARTER_TURN + ROUNDING;
  }
  const { x, y, dx, dy, radius } = cell.piece;
  return Math.max(distanceAhead(divide, x, y), distanceAhead(divide, x + dx, y + dy)) + radius >= -ROUNDING;
}
