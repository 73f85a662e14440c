import { NoRouteError } from '../../../result/no-route-error.ts';
import { type Course, endOfLeg } from '../../model/course.ts';
import type { Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import { CourseSolver, ROUTER_WORK_PER_BOUND } from '../gates/course-solver.ts';
import type { Legs } from '../gates/legs.ts';
import type { Progress } from '../gates/progress.ts';
import { firstRouter } from '../route/first-router.ts';
import { keyOf } from './shortlist.ts';

/** About what it takes to set up a leg, in bounds worked out. */
const WORK_PER_NEW_LEG = 100;
/** A first route is rough, so one that costs up to this many times the best may yet beat it. */
const CLOSE_TO_LEADER = 1.04;

/** The orders that have a clear route and gates of their own, and those for which the search failed. */
export class RoutedOrders {
  /** Spent on all of them, in bounds worked out. */
  work = 0;
  readonly #standing: Standing;
  readonly #progress: Progress;
  readonly #legs: Legs;
  readonly #solvers = new Map<string, CourseSolver>();
  readonly #failedOrders = new Set<string>();
  readonly #failedLegs: number[][] = [];

  constructor(first: CourseSolver, standing: Standing, progress: Progress, legs: Legs) {
    this.#solvers.set(keyOf(first.course), first);
    this.#standing = standing;
    this.#progress = progress;
    this.#legs = legs;
  }

  get leader(): CourseSolver | undefined {
    return this.solverOf(this.#standing.plan.course);
  }

  solverOf(course: Course): CourseSolver | undefined {
    return this.#solvers.get(keyOf(course));
  }

  /** Whether a search has failed on the order, or on one of its legs. */
  isHopeless(course: Course): boolean {
    const takes = ([from, to]: number[]): boolean =>
      course.offsets.some(
        (_, leg) => course.order[leg] === from && course.order[endOfLeg(course, leg)] === to,
      );
    return !this.solverOf(course) && (this.#failedOrders.has(keyOf(course)) || this.#failedLegs.some(takes));
  }

  *route(course: Course): Steps {
    const { detours } = this.#legs;
    const before = detours.planner.work;
    try {
      const solver = yield* CourseSolver.of(course, yield* firstRouter(detours, course), this.#legs);
      this.#solvers.set(keyOf(course), solver);
      this.#progress.offerRoute(solver);
      if (solver.route.cost < CLOSE_TO_LEADER * this.#standing.plan.route.cost)
        yield* this.#progress.following(solver, solver.headStart());
    } catch (error) {
      if (!(error instanceof NoRouteError)) throw error;
      this.#failedOrders.add(keyOf(course));
      if (error.waypoints.length === 2) this.#failedLegs.push(error.waypoints);
    }
    this.work +=
      WORK_PER_NEW_LEG * course.offsets.length + (detours.planner.work - before) / ROUTER_WORK_PER_BOUND;
  }

  /** A round of one order's solver, and some work on the best route too. Returns whether the first can gain more. */
  *tighten(solver: CourseSolver): Steps<boolean> {
    const progress = this.#progress;
    const before = solver.work;
    const canGain = yield* progress.following(solver, solver.tighten(progress.leastTolerance));
    const spent = solver.work - before;
    const { leader } = this;
    if (leader && leader !== solver) yield* progress.following(leader, leader.improveRoute(spent / 2));
    this.work += spent;
    return canGain;
  }
}
