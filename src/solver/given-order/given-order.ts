import type { SolverSetting } from '../../scene/scene.ts';
import type { Course } from '../model/course.ts';
import { boundToProve, isWithinGap, offerRoute, type Plan } from '../model/plan.ts';
import { type Ending, OUT_OF_TABLES, type Search, tooFine } from '../model/standing.ts';
import { finish, type Steps } from '../model/steps.ts';
import { aPrioriSlack, approx, cellCount, largestDivisor, roughPlan } from './approx.ts';
import { TABLE_BUDGET } from './mesh.ts';
import { polish } from './polish.ts';
import { refine } from './refine.ts';

/** Approx takes a few milliseconds for this many cells, so nothing need be shown before it. */
const CELLS_AT_ONCE = 40_000;

export function searchGivenOrder(course: Course, setting: SolverSetting): Search {
  const atOnce = 'k' in setting && cellCount(course, setting.k) <= CELLS_AT_ONCE;
  const plan = atOnce ? finish(approx(course, setting.k)) : roughPlan(course);
  const steps =
    'k' in setting ? solveAtK(plan, atOnce ? setting.k : 1, setting.k) : solveToGap(plan, setting.gap);
  return { standing: { plan, phase: 'headings' }, steps };
}

function* solveAtK(plan: Plan, startingK: number, k: number): Steps<Ending> {
  const finest = largestDivisor(k, (divisor) => cellCount(plan.course, divisor) <= TABLE_BUDGET);
  // A slow solve first takes a sixteenth of the work, to have something good to show.
  const preview = largestDivisor(finest, (divisor) => divisor <= finest / 4);
  const isSlow = cellCount(plan.course, finest) > 20 * CELLS_AT_ONCE;
  for (const sectors of isSlow ? [preview, finest] : [finest]) {
    if (sectors <= startingK) continue;
    const { route, relaxation } = yield* approx(plan.course, sectors);
    offerRoute(plan, route);
    plan.relaxation = relaxation;
  }
  return finest === k ? { status: 'solved', slack: aPrioriSlack(plan.course, k) } : tooFine(k, finest);
}

function* solveToGap(plan: Plan, gap: number): Steps<Ending> {
  yield* refine(plan, (length) => boundToProve(length, gap));
  yield* polish(plan);
  return isWithinGap(plan.route.cost, plan.relaxation.cost, gap) ? { status: 'solved' } : OUT_OF_TABLES;
}
