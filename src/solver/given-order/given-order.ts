import { sameMesh } from '../../scene/same-problem.ts';
import type { SolverSetting, ValidScene } from '../../scene/scene.ts';
import type { Course } from '../model/course.ts';
import { boundToProve, isWithinGap, offerRoute, type Plan } from '../model/plan.ts';
import type { Route } from '../model/route.ts';
import { type Ending, OUT_OF_TABLES, type Search, tooFine } from '../model/standing.ts';
import { finish, type Steps } from '../model/steps.ts';
import { afterEdit, type Work } from './after-edit.ts';
import { aPrioriSlack, approx, cellCount, largestDivisor, roughPlan } from './approx.ts';
import { Mesh, TABLE_BUDGET } from './mesh.ts';
import { polish } from './polish.ts';
import { refine } from './refine.ts';

/** Approx takes a few milliseconds for this many cells, so nothing need be shown before it. */
const CELLS_AT_ONCE = 40_000;

/** Each round of refining leaves its old tables and sectors behind, and they are freed late. */
const REFINING_BUDGET = 0.7 * TABLE_BUDGET;

/** A short route is as quickly solved afresh, and then never depends on the edits that led to it. */
const FEWEST_TO_REMEMBER = 50;
/** A longer one's sectors would not fit the budget unless some were dropped. */
const MOST_TO_REMEMBER = 4_000;

interface Progress extends Work {
  /** The plan's route as polishing left it. */
  polished?: Route;
}

/** What one search leaves for the next, whose scene is likely to be an edit of its own. */
export interface Memory {
  /** The scene that `last` was made for. */
  scene?: ValidScene;
  last?: Progress;
}

/** Forgets what does not hold in `scene`. */
export function carryOver(memory: Memory, scene: ValidScene): void {
  if (memory.scene && !sameMesh(memory.scene, scene)) memory.last = undefined;
  memory.scene = scene;
}

export function searchGivenOrder(course: Course, setting: SolverSetting, memory?: Memory): Search {
  if ('gap' in setting) return searchToGap(course, setting.gap, memory);
  const atOnce = cellCount(course, setting.k) <= CELLS_AT_ONCE;
  const plan = atOnce ? finish(approx(course, setting.k)) : roughPlan(course);
  return { standing: { plan, phase: 'headings' }, steps: solveAtK(plan, atOnce ? setting.k : 1, setting.k) };
}

function searchToGap(course: Course, gap: number, memory?: Memory): Search {
  const count = course.stops.length;
  const remembers = memory !== undefined && count >= FEWEST_TO_REMEMBER && count <= MOST_TO_REMEMBER;
  const last = remembers ? memory.last : undefined;
  const resumed = last && afterEdit(last, course, gap);
  const work: Progress = resumed
    ? { ...resumed, polished: last.polished === last.plan.route ? resumed.plan.route : undefined }
    : { plan: roughPlan(course), mesh: new Mesh(course) };
  work.mesh.keepsAll = remembers;
  if (memory) memory.last = remembers ? work : undefined;
  return { standing: { plan: work.plan, phase: 'headings' }, steps: solveToGap(work, gap) };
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

function* solveToGap(work: Progress, gap: number): Steps<Ending> {
  const { plan, mesh } = work;
  yield* refine(plan, (cost) => boundToProve(cost, gap), REFINING_BUDGET, mesh);
  if (plan.route !== work.polished) yield* polish(plan);
  work.polished = plan.route;
  return isWithinGap(plan.route.cost, plan.relaxation.cost, gap) ? { status: 'solved' } : OUT_OF_TABLES;
}
