import type { FreeSpace } from '../../zones/free-space.ts';
import { isSameOrder } from '../model/course.ts';
import type { Route } from '../model/route.ts';
import { type Ending, lowerBoundOf, type Search, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { easiestDrive } from '../report/easiest-drive.ts';

/**
 * For how many pauses the search goes on while one leg of its route collides, as the next route may be clear. With
 * more such legs that is ever less likely, and the patience falls by the square of their number.
 */
const PATIENCE = 600;
const PATIENCE_PER_STOP = 20;
/** Meanwhile the clear route is improved once in so many pauses. */
const PAUSES_PER_INTERLUDE = 20;

export interface FreeTerms {
  space: FreeSpace;
  /** Whether to run the search to its end, whatever its route does. */
  isThorough: boolean;
  /** Other work, to be done now and then. */
  interlude: () => Steps;
}

/**
 * Runs the search that ignores the zones, whose bound holds among them too, and shows its route whenever that is
 * clear. Returns its ending if its last route is.
 */
export function* searchWithoutZones(
  free: Search,
  standing: Standing,
  { space, isThorough, interlude }: FreeTerms,
): Steps<Ending | undefined> {
  let patience = PATIENCE + PATIENCE_PER_STOP * standing.plan.course.stops.length;
  let tested: Route | undefined;
  let blockedLegs = 0;
  try {
    for (let pauses = 1; isThorough || patience > 0; pauses++) {
      const step = free.steps.next();
      const { course, route, relaxation } = free.standing.plan;
      standing.bound = Math.max(lowerBoundOf(standing), lowerBoundOf(free.standing));
      if (route !== tested) {
        const { paths } = easiestDrive(course, route.headings);
        blockedLegs = paths.filter((path) => !space.isClearPath(path)).length;
        tested = route;
        // A lone waypoint has no leg to test its heading.
        const isTested = paths.length > 0 || !space.footprint;
        if (blockedLegs === 0 && isTested && route.cost <= standing.plan.route.cost)
          standing.plan = { course, relaxation, route: { ...route, paths } };
      }
      if (isSameOrder(course, standing.plan.course)) standing.plan.relaxation = relaxation;
      if (step.done) return blockedLegs === 0 ? step.value : undefined;
      yield step.value;
      patience -= blockedLegs ** 2;
      if (blockedLegs > 0 && pauses % PAUSES_PER_INTERLUDE === 0) yield* interlude();
    }
    return undefined;
  } finally {
    free.steps.return({ status: 'solved' });
  }
}
