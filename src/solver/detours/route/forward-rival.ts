/**
 * A car that reverses first follows the shortest way, by shunting if it must, and is improved only near that. The
 * search for a car that cannot goes far afield for room to turn, and its route may well be the cheaper.
 */
import type { Course } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { forwardRouter } from './first-router.ts';
import type { Router } from './router.ts';

/** The rival is improved for so many turns a leg. After a quarter of them it must be within this factor of the route. */
const TURNS_PER_LEG = 60;
const HOPELESS = 1.4;

export function* offerForwardRival(detours: Detours, course: Course, router: Router): Steps {
  const { planner } = detours.forwardOnly;
  const workBefore = planner.work;
  const rival = yield* forwardRouter(detours, course);
  const turns = TURNS_PER_LEG * course.offsets.length;
  for (let turn = 0; rival && turn < turns; turn++) {
    if (4 * turn > turns && rival.route.cost > HOPELESS * router.route.cost) break;
    yield* rival.improve();
  }
  detours.planner.work += planner.work - workBefore;
  if (rival) yield* router.offerRoute(rival);
}
