import type { Path } from '../../geometry/path.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { FreeSpace } from '../../zones/free-space.ts';
import { approx, cellCount } from '../given-order/approx.ts';
import { type Course, endOfLeg, isSameOrder } from '../model/course.ts';
import { isWithinGap, type Plan } from '../model/plan.ts';
import { type Ending, lowerBoundOf, type Search, type Standing, stalled } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { easiestDrive } from '../report/easiest-drive.ts';
import { Detours } from './route/detours.ts';
import { notYetFound, obstructedWaypoint } from './route/no-route.ts';
import { Router } from './route/router.ts';

/** The first route takes its headings from Approx with this many sectors, if that has few enough cells. */
const [FIRST_SECTORS, FIRST_CELLS] = [4, 20_000];

/** `listed` is the course through the waypoints as listed, and `free` the search that ignores the zones, just begun. */
export function searchAmongZones(scene: ValidScene, listed: Course, free: Search): Search {
  const { plan, phase } = free.standing;
  const standing: Standing = { plan: { ...plan }, bound: lowerBoundOf(free.standing), phase };
  if (listed.stops.length === 0) return free;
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
  const obstructed = obstructedWaypoint(scene, space);
  if (obstructed) throw obstructed;
  const detours = new Detours(space, listed.car, listed.stops);

  const first = standing.plan;
  const isWorthApprox = 'gap' in scene.solver && cellCount(first.course, FIRST_SECTORS) <= FIRST_CELLS;
  const { route } = isWorthApprox ? yield* approx(first.course, FIRST_SECTORS) : first;
  let router = new Router(detours, first.course);
  for (const pause of router.first(route.headings)) {
    standing.noRouteYet = router.notYetFound;
    yield pause;
  }
  standing.plan = { ...first, route: router.route };
  standing.noRouteYet = undefined;
  yield;

  const ending = yield* free.steps;
  const { plan } = free.standing;
  standing.bound = lowerBoundOf(free.standing);
  const paths = clearPaths(space, plan);
  if (paths) {
    offer(standing, { ...plan, route: { ...plan.route, paths } });
    return ending;
  }

  if (!isSameOrder(plan.course, first.course)) {
    router = new Router(detours, plan.course);
    yield* router.first(plan.route.headings);
  }
  if (scene.order === 'given')
    standing.bound = Math.max(standing.bound, yield* geodesicAlong(detours, listed));
  while (!router.isSettled) {
    yield* router.improve();
    offer(standing, { ...plan, route: router.route });
    if ('gap' in scene.solver && isWithinGap(standing.plan.route.cost, standing.bound, scene.solver.gap)) {
      return { status: 'solved' };
    }
  }
  return stalled(
    'zones',
    'Among these zones the proof gets no closer. The route is clear, and the gap shown is proved.',
  );
}

function offer(standing: Standing, plan: Plan): void {
  if (plan.route.cost <= standing.plan.route.cost) standing.plan = plan;
}

/** The legs of a route that was found without the zones, if they are clear. */
function clearPaths(space: FreeSpace, { course, route }: Plan): Path[] | undefined {
  const { paths } = easiestDrive(course, route.headings);
  return paths.every((path) => space.isClearPath(path)) ? paths : undefined;
}

function* geodesicAlong(detours: Detours, course: Course): Steps<number> {
  let length = 0;
  for (let leg = 0; leg < course.offsets.length; leg++) {
    length += (yield* detours.wayBetween(course.order[leg], course.order[endOfLeg(course, leg)])).length;
  }
  return length;
}
