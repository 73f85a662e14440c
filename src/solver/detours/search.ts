import type { NoRouteError } from '../../result/no-route-error.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { TourGraph } from '../best-order/graph/tour-graph.ts';
import { roughPlan } from '../given-order/approx.ts';
import { type Course, isSameOrder } from '../model/course.ts';
import { type Ending, lowerBoundOf, type Search, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { CourseSolver } from './gates/course-solver.ts';
import { Legs } from './gates/legs.ts';
import { Progress } from './gates/progress.ts';
import { tightenGivenOrder } from './given-order.ts';
import { firstRoutedOrder } from './order/initial-order.ts';
import { OrderSearch } from './order/order-search.ts';
import { Detours } from './route/detours.ts';
import { firstRouter } from './route/first-router.ts';
import { blurredZone, notYetFound, obstructedWaypoint } from './route/no-route.ts';
import type { Router } from './route/router.ts';
import { searchWithoutZones } from './without-zones.ts';

/** `listed` is the course through the waypoints as listed, and `free` the search that ignores the zones, just begun. */
export function searchAmongZones(scene: ValidScene, listed: Course, free: Search): Search {
  if (listed.stops.length === 0) return free;
  const { plan, phase } = free.standing;
  const standing: Standing = { plan: { ...plan }, bound: lowerBoundOf(free.standing), phase };
  standing.noRouteYet = notYetFound(0, plan.course.order[1] ?? 0);
  return { standing, steps: solveAmongZones(scene, listed, free, standing) };
}

function* solveAmongZones(
  scene: ValidScene,
  listed: Course,
  free: Search,
  standing: Standing,
): Steps<Ending> {
  const space = new FreeSpace(scene, listed.radius, listed.stops[0]);
  const detours = new Detours(space, listed.car, listed.stops);
  const obstructed = blurredZone(scene, space) ?? (yield* obstructedWaypoint(scene, space, detours.stops));
  if (obstructed) throw obstructed;
  const endAtLast = !scene.closed && scene.endAtLast === true;
  const orders = standing.phase === 'headings' ? undefined : new TourGraph(listed, endAtLast);
  const { course, router } = yield* showFirstRoute(detours, standing, orders);

  const legs = new Legs(detours, listed.car);
  const progress = new Progress(standing, scene.solver, legs);
  const ending = yield* searchWithoutZones(free, standing, {
    space,
    isThorough: 'k' in scene.solver && !orders,
    *interlude() {
      if (!router.isSettled) yield* router.improve();
      progress.offerRoute({ course, route: router.route });
    },
  });
  if (ending) return ending;

  const solver = yield* CourseSolver.of(course, router, legs);
  if (!orders) return yield* tightenGivenOrder(solver, progress);
  return yield* new OrderSearch(solver, { listed, endAtLast, standing, progress, legs }).run();
}

/** With `orders` to choose from, it may be in another order than the standing's. */
function* showFirstRoute(
  detours: Detours,
  standing: Standing,
  orders?: TourGraph,
): Steps<{ course: Course; router: Router }> {
  const { plan } = standing;
  const onPause = (error: NoRouteError): void => {
    standing.noRouteYet = error;
  };
  const { course, router } = orders
    ? yield* firstRoutedOrder(detours, orders, plan.course, onPause)
    : { course: plan.course, router: yield* firstRouter(detours, plan.course, onPause) };
  standing.plan = { ...(isSameOrder(course, plan.course) ? plan : roughPlan(course)), route: router.route };
  standing.noRouteYet = undefined;
  yield;
  return { course, router };
}
