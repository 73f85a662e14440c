import type { FreeSpace } from '../../zones/free-space.ts';
import { isSameOrder } from '../model/course.ts';
import type { Route } from '../model/route.ts';
import { type Ending, lowerBoundOf, type Search, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { easiestDrive } from '../report/easiest-drive.ts';

/** How long the search goes on while its route collides, in pauses: the next route may yet be clear. */
const PATIENCE = 300;
const PATIENCE_PER_STOP = 20;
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
  const patience = PATIENCE + PATIENCE_PER_STOP * standing.plan.course.stops.length;
  let tested: Route | undefined;
  let isClear = false;
  try {
    for (let blocked = 0; isThorough || blocked < patience; ) {
      const step = free.steps.next();
      const { course, route, relaxation } = free.standing.plan;
      standing.bound = Math.max(lowerBoundOf(standing), lowerBoundOf(free.standing));
      if (route !== tested) {
        const { paths } = easiestDrive(course, route.headings);
        isClear = paths.every((path) => space.isClearPath(path));
        tested = route;
        if (isClear && route.cost <= standing.plan.route.cost)
          standing.plan = { course, relaxation, route: { ...route, paths } };
      }
      if (isSameOrder(course, standing.plan.course)) standing.plan.relaxation = relaxation;
      if (step.done) return isClear ? step.value : undefined;
      yield step.value;
      if (!isClear && ++blocked % PAUSES_PER_INTERLUDE === 0) yield* interlude();
    }
    return undefined;
  } finally {
    free.steps.return({ status: 'solved' });
  }
}
