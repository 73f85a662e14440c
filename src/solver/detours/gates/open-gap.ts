/** Why a gap stays open, as a sentence of the notice that ends the search. */
import type { Path } from '../../../geometry/path.ts';
import { type Course, endOfLeg } from '../../model/course.ts';
import type { CourseSolver } from './course-solver.ts';
import { MISSED_TURN } from './leg/leg-bound.ts';

export const TOO_MANY_ORDERS = 'Too many orders cost nearly the same to rule them all out.';
export const UNROUTED_ORDER = 'In some order no route was found, but nothing proves that there is none.';

/** Whether the gear changes within a leg or at either end of it. */
function shunts(paths: Path[], leg: number): boolean {
  const [before, own, after] = [-1, 0, 1].map((side) => paths[leg + side]?.segments ?? []);
  return new Set([...before.slice(-1), ...own, ...after.slice(0, 1)].map(({ gear }) => gear)).size > 1;
}

function causeOn({ car }: Course, paths: Path[], leg: number, gap: number): string {
  if (shunts(paths, leg))
    return `the car must shunt close to a zone${car.gears === 2 ? ', and the bound may miss a cusp' : ''}`;
  if (gap < MISSED_TURN) return 'the bound loses a little at each zone that the route passes';
  return car.vehicle.forwardOnly
    ? 'the car cannot reverse, and the bound cannot rule out a turn for which there seems to be no room'
    : 'the bound cannot rule out a cheaper way to turn close to a zone';
}

/** `solver` is that of the order which holds the bound down. */
export function widestGapOf(
  { course, bound, route: { paths = [] } }: CourseSolver,
  isOtherOrder = false,
): string {
  const gaps = bound.gapsTo(paths);
  const leg = gaps.reduce((widest, gap, index) => (gap > gaps[widest] ? index : widest), 0);
  const [from, to] = [leg, endOfLeg(course, leg)].map((stop) => course.order[stop] + 1);
  const order = isOtherOrder ? 'in another order, ' : '';
  return `It is widest ${order}from waypoint ${from} to waypoint ${to}, where ${causeOn(course, paths, leg, gaps[leg])}.`;
}
