import type { Course } from './course.ts';
import type { Relaxation } from './relaxation.ts';
import { type Route, withBestFlips } from './route.ts';

/** The best that is known about one visiting order. Its parts are replaced, never changed. */
export interface Plan {
  readonly course: Course;
  route: Route;
  relaxation: Relaxation;
}

export function offerRoute(plan: Plan, route: Route): void {
  if (route.cost < plan.route.cost) plan.route = withBestFlips(plan.course, route);
}

export function offerRelaxation(plan: Plan, relaxation: Relaxation): void {
  if (relaxation.cost >= plan.relaxation.cost) plan.relaxation = relaxation;
}

/** The least bound that proves a route of this cost within the gap. It aims just inside, for rounding. */
export function boundToProve(cost: number, gap: number): number {
  return Math.min(cost / (1 + 0.999 * gap), cost - 5e-10);
}

/** Whether a bound proves a route within the gap. It asks less than `boundToProve`, as polishing may add 1e-12. */
export function isWithinGap(cost: number, bound: number, gap: number): boolean {
  return cost <= (1 + 0.9999 * gap) * bound || cost - bound <= 9e-10;
}
