import type { ValidScene } from '../../scene/scene.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { TourGraph } from '../best-order/graph/tour-graph.ts';
import { roughPlan } from '../given-order/approx.ts';
import type { Kept } from '../kept/kept.ts';
import { type Course, courseThrough, isSameOrder } from '../model/course.ts';
import type { Route } from '../model/route.ts';
import { type Ending, type Excuse, lowerBoundOf, type Search, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { CourseSolver } from './gates/course-solver.ts';
import { Legs } from './gates/legs.ts';
import { Progress } from './gates/progress.ts';
import { tightenGivenOrder } from './given-order.ts';
import { Mender } from './mend/mender.ts';
import { firstRoutedOrder } from './order/initial-order.ts';
import { OrderSearch } from './order/order-search.ts';
import { Detours } from './route/detours.ts';
import { firstRouter } from './route/first-router.ts';
import { offerFreeRival } from './route/free-rival.ts';
import { blurredZone, notYetFound, obstructedWaypoint } from './route/no-route.ts';
import type { Router } from './route/router.ts';
import { searchWithoutZones } from './without-zones.ts';

interface Routed {
  course: Course;
  router: Router;
}

/** The legs that an earlier solve found, and in the best order, the order to try them in. */
interface Earlier {
  kept?: Kept;
  startOrder?: number[];
}

/** `listed` is the course through the waypoints as listed, and `free` the search that ignores the zones, just begun. */
export function searchAmongZones(
  scene: ValidScene,
  listed: Course,
  free: Search,
  earlier: Earlier = {},
): Search {
  if (listed.stops.length === 0) return free;
  const { plan, phase } = free.standing;
  const standing: Standing = { plan: { ...plan }, bound: lowerBoundOf(free.standing), phase };
  standing.noRouteYet = notYetFound(0, plan.course.order[1] ?? 0);
  return { standing, steps: solveAmongZones(scene, listed, free, standing, earlier) };
}

function* solveAmongZones(
  scene: ValidScene,
  listed: Course,
  free: Search,
  standing: Standing,
  { kept, startOrder }: Earlier,
): Steps<Ending> {
  const space = new FreeSpace(scene, listed.radius, listed.stops[0]);
  const detours = new Detours(space, listed.car, listed.stops);
  const obstructed = blurredZone(scene, space) ?? (yield* obstructedWaypoint(scene, space, detours.stops));
  if (obstructed) throw obstructed;
  const endAtLast = !scene.closed && scene.endAtLast === true;
  const orders = standing.phase === 'headings' ? undefined : new TourGraph(listed, endAtLast);
  const isOrderKept =
    scene.order === 'best' && startOrder && new TourGraph(listed, endAtLast).allowsOrder(startOrder);
  const keptCourse = isOrderKept ? courseThrough(listed.stops, startOrder, listed) : standing.plan.course;
  const { course, router } =
    (kept && (yield* showMendedRoute(detours, standing, keptCourse, kept))) ??
    (yield* showFirstRoute(detours, standing, orders));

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
  if (course.car.vehicle.forwardOnly && isSameOrder(course, free.standing.plan.course)) {
    yield* offerFreeRival(space, free.standing.plan, router);
    progress.offerRoute({ course, route: router.route });
  }

  const solver = yield* CourseSolver.of(course, router, legs);
  if (!orders) return yield* tightenGivenOrder(solver, progress);
  return yield* new OrderSearch(solver, { listed, endAtLast, standing, progress, legs }).run();
}

/** Undefined unless the kept legs lead to a route. */
function* showMendedRoute(
  detours: Detours,
  standing: Standing,
  course: Course,
  kept: Kept,
): Steps<Routed | undefined> {
  const mender = new Mender(detours, course);
  const isWhole = yield* mender.first(kept, (excuse) => {
    standing.noRouteYet = excuse;
  });
  if (!isWhole) return undefined;
  yield* show(standing, course, mender.route);
  yield* mender.improve(() => {
    const { route } = mender;
    if (route.cost < standing.plan.route.cost) standing.plan.route = route;
  });
  mender.handOver();
  return { course, router: yield* firstRouter(detours, course) };
}

/** With `orders` to choose from, it may be in another order than the standing's. */
function* showFirstRoute(detours: Detours, standing: Standing, orders?: TourGraph): Steps<Routed> {
  const { plan } = standing;
  const onPause = (excuse: Excuse): void => {
    standing.noRouteYet = excuse;
  };
  const { course, router } = orders
    ? yield* firstRoutedOrder(detours, orders, plan.course, onPause)
    : { course: plan.course, router: yield* firstRouter(detours, plan.course, onPause) };
  yield* show(standing, course, router.route);
  return { course, router };
}

function* show(standing: Standing, course: Course, route: Route): Steps {
  const { plan } = standing;
  standing.plan = { ...(isSameOrder(course, plan.course) ? plan : roughPlan(course)), route };
  standing.noRouteYet = undefined;
  yield;
}
