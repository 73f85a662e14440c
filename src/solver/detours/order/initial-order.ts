import { seededRandom } from '../../../common/random.ts';
import { NoRouteError } from '../../../result/no-route-error.ts';
import type { TourGraph } from '../../best-order/graph/tour-graph.ts';
import { approx, cellCount } from '../../given-order/approx.ts';
import type { Course } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from '../route/detours.ts';
import { Router } from '../route/router.ts';

/** A first route takes its headings from Approx with this many sectors, if that has few enough cells. */
const FIRST_SECTORS = 4;
const FIRST_CELLS = 20_000;
/** After failing on so many orders, the fault is unlikely to be the order's. */
const MOST_ORDERS = 12;

/** A router that has found its first route. It tells `onPause` what to say if it is stopped before that. */
export function* firstRouter(
  detours: Detours,
  course: Course,
  onPause?: (error: NoRouteError) => void,
): Steps<Router> {
  const plan = yield* approx(course, cellCount(course, FIRST_SECTORS) <= FIRST_CELLS ? FIRST_SECTORS : 1);
  const router = new Router(detours, course);
  for (const pause of router.first(plan.route.headings)) {
    onPause?.(router.notYetFound);
    yield pause;
  }
  return router;
}

/** Where the search fails on a leg, another order may do: the waypoint at fault goes last, or else anywhere. */
export function* firstRoutedOrder(
  detours: Detours,
  graph: TourGraph,
  first: Course,
  onPause: (error: NoRouteError) => void,
): Steps<{ course: Course; router: Router }> {
  const random = seededRandom(1);
  const fixedAtEnd = graph.tiedToDepot.length > 1 ? 1 : 0;
  const moved = new Set<number>();
  let firstError: NoRouteError | undefined;
  for (let course = first, tries = 1; ; tries++) {
    try {
      return { course, router: yield* firstRouter(detours, course, onPause) };
    } catch (error) {
      if (!(error instanceof NoRouteError) || error.proved) throw error;
      firstError ??= error;
      const movable = course.order.slice(1, course.order.length - fixedAtEnd);
      const atFault = error.waypoints.filter((waypoint) => movable.includes(waypoint));
      if (tries === MOST_ORDERS || atFault.length === 0) throw firstError;
      const waypoint = atFault.find((other) => !moved.has(other)) ?? atFault[tries % atFault.length];
      const place = moved.has(waypoint) ? 1 + Math.floor(random() * movable.length) : movable.length;
      moved.add(waypoint);
      const order = course.order.filter((other) => other !== waypoint).toSpliced(place, 0, waypoint);
      course = graph.courseAlong(graph.tourOf(order));
    }
  }
}
