import { NoRouteError } from '../../../result/no-route-error.ts';
import { approx, cellCount } from '../../given-order/approx.ts';
import type { Course } from '../../model/course.ts';
import type { Excuse } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { Router } from './router.ts';

/** A first route takes its headings from Approx with this many sectors, if that has few enough cells. */
const FIRST_SECTORS = 4;
const FIRST_CELLS = 20_000;
/** A car that may reverse seeks a route without that for so much of the planner's work: a second or two. */
const FORWARD_WORK = 1_500_000;

/** The headings that a first route wishes for. */
export function* firstHeadings(course: Course): Steps<number[]> {
  const plan = yield* approx(course, cellCount(course, FIRST_SECTORS) <= FIRST_CELLS ? FIRST_SECTORS : 1);
  return plan.route.headings;
}

/** A router that has found its first route. It tells `onPause` what to say if it is stopped before that. */
export function* firstRouter(
  detours: Detours,
  course: Course,
  onPause?: (excuse: Excuse) => void,
): Steps<Router> {
  const headings = yield* firstHeadings(course);
  const router = new Router(detours, course);
  try {
    for (const pause of router.first(headings)) {
      onPause?.(router.notYetFound);
      yield pause;
    }
  } catch (error) {
    // The search without reverse looks in other places, and leave to reverse should never lose a route.
    const mayHelp = error instanceof NoRouteError && !error.proved && !course.car.vehicle.forwardOnly;
    const forward = mayHelp && !detours.hasRoute && (yield* forwardRouter(detours, course));
    if (!forward) throw error;
    router.adopt(forward);
  }
  return router;
}

/** A router with a route that never reverses, if one is soon found. */
export function* forwardRouter(detours: Detours, course: Course): Steps<Router | undefined> {
  const { forwardOnly } = detours;
  const { planner } = forwardOnly;
  const until = planner.work + FORWARD_WORK;
  const steps = firstRouter(forwardOnly, { ...course, car: planner.car });
  try {
    while (planner.work < until) {
      const step = steps.next();
      if (step.done) return step.value;
      yield step.value;
    }
  } catch (error) {
    if (!(error instanceof NoRouteError)) throw error;
  }
  return undefined;
}
