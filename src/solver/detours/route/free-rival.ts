/**
 * Between close stops, a car that cannot reverse avoids a loop only at headings in a narrow range. Random ones miss
 * those, but the search without zones finds them.
 */
import type { Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import type { Plan } from '../../model/plan.ts';
import type { Steps } from '../../model/steps.ts';
import { easiestDrive } from '../../report/easiest-drive.ts';
import type { Router } from './router.ts';

/** As a share of the route. What saves less is left to polishing and shakes, which are quicker. */
const LEAST_SAVING = 0.2;

/** Offers the router the clear legs of a plan that ignores the zones. It must be along the router's course. */
export function* offerFreeRival(space: FreeSpace, { course, route }: Plan, router: Router): Steps {
  const { cost, paths: own = [] } = router.route;
  const rivals = new Map<number, Pose[]>();
  let saving = 0;
  for (const [leg, path] of easiestDrive(course, route.headings).paths.entries()) {
    if (!space.isClearPath(path)) continue;
    saving += (own[leg].length - path.length) / course.radius;
    rivals.set(
      leg,
      [path.start, path.end].map((pose) => ({ ...space.toLocal(pose), theta: pose.theta })),
    );
  }
  if (saving > LEAST_SAVING * cost) yield* router.offerRivals(rivals);
}
