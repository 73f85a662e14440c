import { angleBetween } from '../../../geometry/angles.ts';
import type { Pose } from '../../../geometry/path.ts';
import type { Course } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from '../route/detours.ts';
import type { Router } from '../route/router.ts';
import { ANOTHER_HEADING, CourseBound } from './course-bound.ts';
import { FarRivals } from './far-rivals.ts';
import type { Legs } from './legs.ts';

/** Working out a bound takes about as long as this many units of the router's work. */
export const ROUTER_WORK_PER_BOUND = 3;
/** The router's work for each unit of the bound's, while its route is young, later, and once it has settled. */
const EARLY_SHARE = 1;
const LATER_SHARE = 0.25;
const SETTLED_SHARE = 0.05;
/**
 * Without reverse, a first route may go a long way round many tight turns, which only the router can find. So whenever
 * it takes this share off the cost, it gets so much work for each unit of the bound's, until its own has doubled.
 */
const GREAT_GAIN = 0.05;
const EAGER_SHARE = 3;
/** In bounds: a route is young for so long, and gets so much before any bound is worked on. */
const EARLY_WORK_PER_LEG = 15_000;
/** A body has far more manoeuvres to choose from, so its router's head start and youth are this many times as long. */
const LONGER_WITH_BODY = 12;
const HEAD_START_PER_LEG = 800;
const LONGEST_HEAD_START = 150_000;
/** With nothing left to refine, the router gives up after so much work without this share gained. */
const PATIENCE_PER_LEG = 30_000;
const LEAST_GAIN = 1e-5;
/** What a round and a turn of the router count for, however little they do. */
const LEAST_ROUND = 1000;
const LEAST_TURN = 30;
/** A leg's relaxed route is offered as a rival whenever the work has grown this many times. */
const GROWTH_PER_RIVAL = 1.5;
/** It runs on for up to so many legs on either side. */
const RIVAL_REACH = 12;
/** One in so many of the router's turns goes to a leg by its gap, which the router cannot see. */
const TURNS_PER_GAP = 3;

/** Closes in on one course's cheapest clear route: the router from above, and the gates from below. */
export class CourseSolver {
  readonly course: Course;
  readonly bound: CourseBound;
  /** Spent on both so far, in bounds worked out. */
  work = 0;
  readonly #router: Router;
  readonly #detours: Detours;
  readonly #farRivals: FarRivals;
  readonly #workAtLastRival: number[];
  #turns = 0;
  #routerWork = 0;
  #routerWorkDue = 0;
  #routerWorkAtGain = 0;
  #costAtGreatGain = Number.POSITIVE_INFINITY;
  #eagerUntil = 0;

  /** The router must have found its first route. */
  static *of(course: Course, router: Router, legs: Legs): Steps<CourseSolver> {
    return new CourseSolver(
      course,
      router,
      legs.detours,
      yield* CourseBound.of(course, legs, router.route.paths ?? []),
    );
  }

  private constructor(course: Course, router: Router, detours: Detours, bound: CourseBound) {
    this.course = course;
    this.bound = bound;
    this.#router = router;
    this.#detours = detours;
    this.#farRivals = new FarRivals(course, detours, router, bound);
    this.#workAtLastRival = course.offsets.map(() => 0);
  }

  get route(): Route {
    return this.#router.route;
  }

  get #legsOfWork(): number {
    return this.course.offsets.length * (this.#detours.space.footprint ? LONGER_WITH_BODY : 1);
  }

  /** The router's first work, which gains far more than any bound could. */
  *headStart(): Steps {
    const until = Math.min(HEAD_START_PER_LEG * this.#legsOfWork, LONGEST_HEAD_START);
    while (this.#routerWork < until && !this.#router.isSettled) yield* this.#charged(this.#router.improve());
    this.#routerWorkDue = Math.max(this.#routerWorkDue, 0);
  }

  /** A round of both. Returns false once neither can gain, with no cell left to lose more than `leastTolerance`. */
  *tighten(leastTolerance: number): Steps<boolean> {
    const { bound } = this;
    const workBefore = bound.work;
    const refined = yield* bound.round(this.route.paths ?? [], leastTolerance);
    const spent = Math.max(bound.work - workBefore, LEAST_ROUND);
    this.work += spent;
    const { cost } = this.route;
    yield* this.improveRoute(refined.length > 0 ? spent : spent / LATER_SHARE);
    if (refined.length > 0 || this.route.cost < (1 - LEAST_GAIN) * cost)
      this.#routerWorkAtGain = this.#routerWork;
    const isTired = this.#routerWork - this.#routerWorkAtGain > PATIENCE_PER_LEG * this.course.offsets.length;
    const canGain = refined.length > 0 || !(this.#router.isSettled || isTired);
    const { planner } = this.#detours;
    const plannerWork = planner.work;
    const hasTried = yield* this.#farRivals.offer(this.work, canGain);
    this.work += (planner.work - plannerWork) / ROUTER_WORK_PER_BOUND;
    return canGain || hasTried;
  }

  /** Gives the router its share beside so much work on bounds. */
  *improveRoute(boundsSpent: number): Steps {
    const router = this.#router;
    const isEarly = this.#routerWork < EARLY_WORK_PER_LEG * this.#legsOfWork;
    const share = router.isSettled ? SETTLED_SHARE : isEarly ? EARLY_SHARE : LATER_SHARE;
    this.#routerWorkDue += (this.#routerWork < this.#eagerUntil ? EAGER_SHARE : share) * boundsSpent;
    if (this.#routerWorkDue <= 0) return;
    yield* this.#offerRivals();
    const gaps = this.bound.gapsTo(this.route.paths ?? []);
    while (this.#routerWorkDue > 0) {
      const isOwnChoice = ++this.#turns % TURNS_PER_GAP > 0 && !router.isSettled;
      yield* this.#charged(
        router.improve(isOwnChoice ? undefined : legAt(gaps, (this.#turns * GOLDEN_SHARE) % 1)),
      );
    }
  }

  *#charged(steps: Steps): Steps {
    const { planner } = this.#detours;
    const before = planner.work;
    yield* steps;
    const spent = LEAST_TURN + (planner.work - before) / ROUTER_WORK_PER_BOUND;
    this.#routerWork += spent;
    this.#routerWorkDue -= spent;
    this.work += spent;
    if (!this.course.car.vehicle.forwardOnly || this.route.cost > (1 - GREAT_GAIN) * this.#costAtGreatGain)
      return;
    this.#costAtGreatGain = this.route.cost;
    this.#eagerUntil = 2 * this.#routerWork;
  }

  /** Where a leg holds much of the gap, the relaxed route may know another side of a zone, or another gear. */
  *#offerRivals(): Steps {
    const { bound } = this;
    const { paths = [] } = this.route;
    const gaps = bound.gapsTo(paths);
    const meanGap = gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length;
    const startsElsewhere = (leg: number): boolean =>
      angleBetween(bound.relaxedPoses(leg)[0]?.theta, paths[leg].start.theta) > ANOTHER_HEADING;
    for (const leg of [...gaps.keys()].sort((a, b) => gaps[b] - gaps[a])) {
      if (gaps[leg] < meanGap || this.#routerWorkDue < 0) return;
      if (this.work < GROWTH_PER_RIVAL * this.#workAtLastRival[leg] || bound.relaxedPoses(leg).length === 0)
        continue;
      // The rival must rejoin the route, so it runs on for as long as the two face different ways.
      let [first, last] = [leg, leg];
      while (first > 0 && leg - first < RIVAL_REACH && startsElsewhere(first)) first--;
      while (last + 1 < gaps.length && last - leg < RIVAL_REACH && startsElsewhere(last + 1)) last++;
      const rivals = new Map<number, Pose[]>();
      for (let near = first; near <= last; near++) {
        if (bound.relaxedPoses(near).length > 0) rivals.set(near, bound.relaxedPoses(near));
      }
      this.#workAtLastRival.fill(this.work, first, last + 1);
      yield* this.#charged(this.#router.offerRivals(rivals));
    }
  }
}

/** Its multiples fall evenly between 0 and 1. */
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2;

/** The leg at a share of the way through the gaps, laid end to end. */
function legAt(gaps: number[], share: number): number {
  let left = share * gaps.reduce((sum, gap) => sum + Math.max(0, gap), 0);
  for (const [leg, gap] of gaps.entries()) {
    left -= Math.max(0, gap);
    if (left <= 0) return leg;
  }
  return 0;
}
