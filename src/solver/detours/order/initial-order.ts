import { seededRandom } from '../../../common/random.ts';
import { NoRouteError } from '../../../result/no-route-error.ts';
import type { TourGraph } from '../../best-order/graph/tour-graph.ts';
import { type Course, isSameOrder } from '../../model/course.ts';
import type { Excuse } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from '../route/detours.ts';
import { firstRouter } from '../route/first-router.ts';
import type { Router } from '../route/router.ts';

/** After failing on so many orders, the fault is unlikely to be the order's. */
const MOST_ORDERS = 12;

/** A body that cannot reverse fits some orders and not others, so all get a brief search before any gets a long one. */
export function* firstRoutedOrder(
  detours: Detours,
  graph: TourGraph,
  first: Course,
  onPause: (excuse: Excuse) => void,
): Steps<{ course: Course; router: Router }> {
  if (detours.space.footprint && graph.car.vehicle.forwardOnly) {
    try {
      detours.isHasty = true;
      return yield* anyRoutedOrder(detours, graph, first, onPause);
    } catch (error) {
      if (!(error instanceof NoRouteError) || error.proved) throw error;
    } finally {
      detours.isHasty = false;
    }
  }
  return yield* anyRoutedOrder(detours, graph, first, onPause);
}

/** Where the search fails on a leg, another order may do: the waypoint at fault goes last, or else anywhere. */
function* anyRoutedOrder(
  detours: Detours,
  graph: TourGraph,
  first: Course,
  onPause: (excuse: Excuse) => void,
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
      // A body fits few orders, and whoever listed the waypoints may know one.
      const listed = graph.courseAlong(graph.tourOf([...graph.stops.keys()]));
      if (tries === 1 && detours.isHasty && !isSameOrder(listed, course)) {
        course = listed;
        continue;
      }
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
