import { NoRouteError } from '../../../result/no-route-error.ts';
import { type Surcharge, TourGraph } from '../../best-order/graph/tour-graph.ts';
import { type Course, endOfLeg } from '../../model/course.ts';
import type { Ending, Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Legs } from '../gates/legs.ts';
import { Pincer, ROUTER_WORK_PER_BOUND } from '../gates/pincer.ts';
import type { Progress } from '../gates/progress.ts';
import { firstRouter } from './first-order.ts';
import { type Candidate, keyOf } from './shortlist.ts';
import { geodesicsOf, raisingBy } from './surcharge.ts';
import { Survey } from './survey.ts';

/** About what a survey does between two pauses, and what routing one leg takes, in bounds worked out. */
const BOUNDS_PER_PAUSE = 100;
const BOUNDS_PER_FIRST_LEG = 100;
const PAUSES_AT_ONCE = 100;
/** A survey that is still running after this many pauses starts afresh on the higher tables, with twice as many. */
const FIRST_PATIENCE = 15_000;
/** While a survey holds the bound down, the routed orders get this share of its work. */
const SHARE_BESIDE_SURVEY = 0.5;
const MOST_AHEAD = 20_000;
/** The share of the work for orders that do not hold the bound down, and what each of their legs gets at least. */
const SIDE_SHARE = 0.1;
const FAIR_TRIAL = 1000;
const FIRST_K = 8;

const finestK = (waypoints: number): number => (waypoints <= 30 ? 64 : waypoints <= 300 ? 16 : 8);

export interface ContestTerms {
  listed: Course;
  endAtLast: boolean;
  standing: Standing;
  progress: Progress;
  legs: Legs;
}

/**
 * The best order among zones. Every order is routed, or a candidate, or left to the latest survey, and the bound is
 * the least of those three. The work goes to whichever that is.
 */
export class Contest {
  readonly #terms: ContestTerms;
  readonly #routed = new Map<string, Pincer>();
  /** Where a search for a route has failed. Such orders stay candidates, so the bound still covers them. */
  readonly #failedOrders = new Set<string>();
  readonly #failedLegs: number[][] = [];
  #survey?: Survey;
  #k = FIRST_K;
  #patience = FIRST_PATIENCE;
  #work = 0;
  #workDue = 0;
  #sideWork = 0;

  constructor(terms: ContestTerms) {
    this.#terms = terms;
  }

  /** `first` has a route already, and `hints` are other orders worth one. */
  *run(first: Pincer, hints: Course[]): Steps<Ending> {
    const { legs, listed, standing, progress } = this.#terms;
    this.#routed.set(keyOf(first.course), first);
    const surcharge = { atLeast: yield* geodesicsOf(legs.detours), raise: raisingBy(legs, listed.car.gears) };
    for (const course of hints) if (!this.#routed.has(keyOf(course))) yield* this.#route(course);
    try {
      for (let ending: Ending | undefined; ; ending = yield* this.#step(surcharge)) {
        ending = progress.endingAt(this.#work) ?? ending;
        const leader = this.#routed.get(keyOf(standing.plan.course));
        if (leader) yield* progress.redraw(leader, ending ? undefined : this.#work);
        if (ending) return ending;
      }
    } finally {
      this.#survey?.dispose();
    }
  }

  *#step(surcharge: Surcharge): Steps<Ending | undefined> {
    const { progress, standing } = this.#terms;
    const survey = this.#survey ?? this.#resurvey(surcharge);
    const lowest = yield* this.#lowest();
    const unrouted = survey.candidates.filter(({ course }) => !this.#routed.has(keyOf(course)));
    const next = unrouted.find(({ course }) => !this.#isHopeless(course));
    const floor = Math.min(survey.bound, unrouted[0]?.bound ?? survey.bound);
    progress.raiseBound(Math.min(floor, lowest.bound.cost));
    if (survey.ending) standing.phase = 'proving-order';

    const isLowest = lowest.bound.cost <= survey.bound;
    if (!survey.ending && this.#workDue <= 0) {
      yield* this.#advance(survey, surcharge);
    } else if (next && next.bound < Math.min(lowest.bound.cost, progress.target)) {
      yield* this.#route(next.course);
    } else if (this.#sideWork < SIDE_SHARE * this.#work) {
      yield* this.#lookAside(next);
    } else if (!survey.ending || isLowest || this.#workDue > 0) {
      const canGain = yield* this.#tighten(lowest);
      if (!canGain && survey.ending && isLowest) return progress.exhausted;
    } else if (survey.ending.status === 'stalled') {
      return survey.ending;
    } else {
      this.#k = Math.min(2 * this.#k, finestK(lowest.course.stops.length));
      this.#resurvey(surcharge);
    }
    return undefined;
  }

  *#advance(survey: Survey, surcharge: Surcharge): Steps {
    yield* survey.advance(PAUSES_AT_ONCE);
    this.#work += PAUSES_AT_ONCE * BOUNDS_PER_PAUSE;
    this.#workDue =
      SHARE_BESIDE_SURVEY * PAUSES_AT_ONCE * BOUNDS_PER_PAUSE + Math.max(this.#workDue, -MOST_AHEAD);
    if (survey.ending || survey.pauses < this.#patience) return;
    this.#patience *= 2;
    this.#resurvey(surcharge);
  }

  /** The order with the least bound need not have the cheapest route, so the others that might get some work too. */
  *#lookAside(next?: Candidate): Steps {
    const { standing, progress } = this.#terms;
    const before = this.#work;
    const hopeful = [...this.#routed.values()].filter(({ bound }) => bound.cost < progress.target);
    const promise = ({ route, bound, work }: Pincer): number =>
      (standing.plan.route.cost - bound.cost) / (route.cost - bound.cost) / (work + 1);
    const best = hopeful.toSorted((a, b) => promise(b) - promise(a))[0];
    const isNextsTurn = !best || best.work > FAIR_TRIAL * best.course.offsets.length;
    if (next && next.bound < progress.target && isNextsTurn) yield* this.#route(next.course);
    else if (best) yield* this.#tighten(best);
    this.#sideWork += Math.max(this.#work - before, BOUNDS_PER_FIRST_LEG);
  }

  #resurvey(surcharge: Surcharge): Survey {
    const { listed, endAtLast, standing, progress } = this.#terms;
    this.#survey?.dispose();
    this.#survey = new Survey({
      graph: new TourGraph(listed, endAtLast, surcharge),
      k: this.#k,
      plan: standing.plan,
      bound: progress.bound,
      target: progress.target,
      isRouted: (course) => this.#routed.has(keyOf(course)),
    });
    return this.#survey;
  }

  /** The routed order with the least bound. Orders share their legs, so that one's may have risen unseen. */
  *#lowest(): Steps<Pincer> {
    for (let swept: Pincer | undefined; ; ) {
      const lowest = [...this.#routed.values()].reduce((a, b) => (b.bound.cost < a.bound.cost ? b : a));
      if (lowest === swept) return lowest;
      yield* lowest.bound.sweep();
      yield;
      swept = lowest;
    }
  }

  *#route(course: Course): Steps {
    const { legs, progress } = this.#terms;
    const { linker } = legs.detours;
    const before = linker.work;
    try {
      const pincer = yield* Pincer.of(course, yield* firstRouter(legs.detours, course), legs);
      this.#routed.set(keyOf(course), pincer);
      progress.offerRoute(pincer);
    } catch (error) {
      if (!(error instanceof NoRouteError)) throw error;
      this.#failedOrders.add(keyOf(course));
      if (error.waypoints.length === 2) this.#failedLegs.push(error.waypoints);
    }
    this.#spend(
      BOUNDS_PER_FIRST_LEG * course.offsets.length + (linker.work - before) / ROUTER_WORK_PER_BOUND,
    );
  }

  #isHopeless(course: Course): boolean {
    const takes = ([from, to]: number[]): boolean =>
      course.offsets.some(
        (_, leg) => course.order[leg] === from && course.order[endOfLeg(course, leg)] === to,
      );
    return this.#failedOrders.has(keyOf(course)) || this.#failedLegs.some(takes);
  }

  *#tighten(pincer: Pincer): Steps<boolean> {
    const { progress, standing } = this.#terms;
    const before = pincer.work;
    const canGain = yield* progress.following(pincer, pincer.tighten(progress.leastTolerance));
    const spent = pincer.work - before;
    const leader = this.#routed.get(keyOf(standing.plan.course));
    if (leader && leader !== pincer) yield* progress.following(leader, leader.improveRoute(spent / 2));
    this.#spend(spent);
    return canGain;
  }

  #spend(work: number): void {
    this.#work += work;
    this.#workDue -= work;
  }
}
