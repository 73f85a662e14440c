import { type DetourBounds, TourGraph } from '../../best-order/graph/tour-graph.ts';
import type { Course } from '../../model/course.ts';
import type { Ending, Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { CourseSolver } from '../gates/course-solver.ts';
import type { Legs } from '../gates/legs.ts';
import { TOO_MANY_ORDERS, UNROUTED_ORDER, widestGapOf } from '../gates/open-gap.ts';
import type { Progress } from '../gates/progress.ts';
import { geodesicsOf, raisingBy } from './detour-bounds.ts';
import { MasterProblem } from './master-problem.ts';
import { RoutedOrders } from './routed-orders.ts';
import type { Candidate } from './shortlist.ts';

/** A master problem runs for so many pauses before the candidates are ranked again. */
const PAUSES_AT_ONCE = 50;
/** About what a master problem does between two pauses, in bounds worked out. */
const WORK_PER_PAUSE = 100;
/** A master problem that outlasts this many pauses starts afresh on the higher tables, with twice as many. */
const FIRST_PATIENCE = 15_000;
/** The routed orders get this share of a master problem's work, but may be no further ahead than so much. */
const SHARE_BESIDE_MASTER = 0.5;
const MOST_AHEAD = 20_000;
/** The share of the work for orders that do not hold the bound down, and what each of their legs gets at least. */
const SIDE_SHARE = 0.1;
const FAIR_TRIAL = 1500;
/** Each master problem has twice the sectors of the last, up to what its tables can hold for so many waypoints. */
const FIRST_K = 8;
const finestK = (waypoints: number): number => (waypoints <= 30 ? 64 : waypoints <= 300 ? 16 : 8);

export interface OrderSearchTerms {
  listed: Course;
  endAtLast: boolean;
  standing: Standing;
  progress: Progress;
  legs: Legs;
}

/**
 * The best order among zones. A master problem lists a few candidates, and bounds all other orders. The bound is
 * the least of its own and the candidates', and the work goes to whichever that is.
 */
export class OrderSearch {
  readonly #terms: OrderSearchTerms;
  readonly #orders: RoutedOrders;
  #master?: MasterProblem;
  /** The candidate that holds the bound down, unless the master problem does. */
  #lowest?: Course;
  #k = FIRST_K;
  #patience = FIRST_PATIENCE;
  #masterWork = 0;
  #sideWork = 0;
  /** A master problem waits until the routed orders' work has come up to this. The first order is seldom worth any. */
  #workDue = -MOST_AHEAD;

  constructor(first: CourseSolver, terms: OrderSearchTerms) {
    this.#terms = terms;
    this.#orders = new RoutedOrders(first, terms.standing, terms.progress, terms.legs);
  }

  *run(): Steps<Ending> {
    const { legs, listed, progress } = this.#terms;
    const detourBounds = {
      atLeast: yield* geodesicsOf(legs.detours),
      raise: raisingBy(legs, listed.car.gears),
    };
    try {
      for (let ending: Ending | undefined; ; ending = yield* this.#step(detourBounds)) {
        const { leader, work } = this.#orders;
        ending = progress.endingAt(work + this.#masterWork, () => this.#cause()) ?? ending;
        if (leader) yield* progress.redraw(leader, ending ? undefined : work);
        if (ending) return ending;
      }
    } finally {
      this.#master?.dispose();
    }
  }

  *#step(detourBounds: DetourBounds): Steps<Ending | undefined> {
    const { progress, standing, listed } = this.#terms;
    const orders = this.#orders;
    const master = this.#master ?? this.#restartMaster(detourBounds);
    const ranked = yield* this.#rank(master.candidates);
    progress.raiseBound(Math.min(master.bound, ranked[0]?.bound ?? master.bound));
    this.#lowest = ranked[0]?.bound <= master.bound ? ranked[0].course : undefined;
    if (master.ending) standing.phase = 'proving-order';

    const open = ranked.filter(({ course, bound }) => bound < progress.target && !orders.isHopeless(course));
    const isDue = orders.work < this.#workDue && open.length > 0;
    const isLowest = open.length > 0 && open[0].bound <= master.bound;
    if (!master.ending && !isDue) {
      yield* this.#advance(master, detourBounds);
    } else if (open.length > 1 && this.#sideWork < SIDE_SHARE * orders.work) {
      const before = orders.work;
      yield* this.#workOn(this.#mostHopeful(open));
      this.#sideWork += orders.work - before;
    } else if (isLowest || isDue) {
      const canGain = yield* this.#workOn(open[0].course);
      if (!canGain && isLowest && master.ending) return progress.exhausted(this.#cause());
    } else if (master.ending?.status === 'stalled') {
      return master.ending;
    } else if (master.bound >= progress.target) {
      return progress.exhausted(this.#cause());
    } else {
      this.#k = Math.min(2 * this.#k, finestK(listed.stops.length));
      this.#restartMaster(detourBounds);
    }
    return undefined;
  }

  #cause(): string {
    const [orders, lowest] = [this.#orders, this.#lowest];
    const solver = lowest && orders.solverOf(lowest);
    if (solver) return widestGapOf(solver, solver !== orders.leader);
    return lowest && orders.isHopeless(lowest) ? UNROUTED_ORDER : TOO_MANY_ORDERS;
  }

  /** The candidates with their gates' bounds, the least first. Orders share their legs, so one may have risen unseen. */
  *#rank(candidates: readonly Candidate[]): Steps<Candidate[]> {
    const swept = new Set<CourseSolver>();
    for (;;) {
      const ranked = candidates
        .map(({ course, bound }) => ({
          course,
          bound: Math.max(bound, this.#orders.solverOf(course)?.bound.cost ?? 0),
        }))
        .sort((a, b) => a.bound - b.bound);
      const lowest = ranked[0] && this.#orders.solverOf(ranked[0].course);
      if (!lowest || swept.has(lowest)) return ranked;
      swept.add(lowest);
      yield* lowest.bound.sweep();
      yield;
    }
  }

  /** Returns whether the order can gain more. */
  *#workOn(course: Course): Steps<boolean> {
    const solver = this.#orders.solverOf(course);
    if (solver) return yield* this.#orders.tighten(solver);
    yield* this.#orders.route(course);
    return true;
  }

  /** The order with the least bound need not have the cheapest route. This one promises most for its work. */
  #mostHopeful(open: Candidate[]): Course {
    const best = this.#terms.standing.plan.route.cost;
    const promise = ({ course, bound }: Candidate): number => {
      const solver = this.#orders.solverOf(course);
      const chance = (best - bound) / ((solver?.route.cost ?? best) - bound);
      return chance / (solver ? solver.work + 1 : FAIR_TRIAL * course.offsets.length);
    };
    return open.reduce((most, other) => (promise(other) > promise(most) ? other : most)).course;
  }

  *#advance(master: MasterProblem, detourBounds: DetourBounds): Steps {
    yield* master.advance(PAUSES_AT_ONCE);
    const work = PAUSES_AT_ONCE * WORK_PER_PAUSE;
    this.#masterWork += work;
    this.#workDue = Math.max(this.#workDue, this.#orders.work - MOST_AHEAD) + SHARE_BESIDE_MASTER * work;
    if (master.ending || master.pauses < this.#patience) return;
    this.#patience *= 2;
    this.#restartMaster(detourBounds);
  }

  #restartMaster(detourBounds: DetourBounds): MasterProblem {
    const { listed, endAtLast, standing, progress } = this.#terms;
    this.#master?.dispose();
    this.#master = new MasterProblem({
      graph: new TourGraph(listed, endAtLast, detourBounds),
      k: this.#k,
      plan: standing.plan,
      bound: progress.bound,
      target: progress.target,
      knownBound: (course) =>
        this.#orders.isHopeless(course) ? progress.target : this.#orders.solverOf(course)?.bound.cost,
    });
    return this.#master;
  }
}
