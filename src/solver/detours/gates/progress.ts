import type { SolverSetting } from '../../../scene/scene.ts';
import { roughPlan } from '../../given-order/approx.ts';
import { isSameOrder } from '../../model/course.ts';
import { boundToProve, isWithinGap } from '../../model/plan.ts';
import { type Ending, lowerBoundOf, OUT_OF_TABLES, type Standing, stalled } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { CourseSolver } from './course-solver.ts';
import type { Legs } from './legs.ts';

/** In entries of 17 bytes, with room to grow. It keeps the solver under 1 GB. */
const ENTRY_BUDGET = 12_000_000;
/** With k, a cell may lose this many turning radii over k: about what one of k sectors loses without zones. */
const LOSS_TIMES_K = 0.3;
/** In turning radii. A finer cell would lose more to rounding than to its size. */
const LEAST_TOLERANCE = 1e-9;
/** The picture is redrawn, and the gap noted, whenever the work has grown this many times. */
const GROWTH_PER_PICTURE = 1.5;
const GROWTH_PER_NOTE = 1.05;

/** From so much work on, each doubling of it must take this share off the gap. A million is a few seconds. */
const PACE = [
  { work: 1_200_000, gain: 0.01 },
  { work: 3_000_000, gain: 0.1 },
  { work: 6_000_000, gain: 0.25 },
];
/** Work counts for less in a long route, which needs as much for each leg. */
const LEGS_OF_SHORT_ROUTE = 60;

/** Keeps the standing up to date among zones, and decides when the search is over. */
export class Progress {
  /** No cell is made finer than to lose this much. */
  readonly leastTolerance: number;
  readonly #standing: Standing;
  readonly #setting: SolverSetting;
  readonly #legs: Legs;
  readonly #history: { work: number; gap: number }[] = [];
  #drawn?: { solver: CourseSolver; work: number };

  constructor(standing: Standing, setting: SolverSetting, legs: Legs) {
    this.#standing = standing;
    this.#setting = setting;
    this.#legs = legs;
    this.leastTolerance = 'k' in setting ? LOSS_TIMES_K / setting.k : LEAST_TOLERANCE;
  }

  get bound(): number {
    return lowerBoundOf(this.#standing);
  }

  /** The search is over once the bound is this high. */
  get target(): number {
    return boundToProve(this.#standing.plan.route.cost, this.#gap);
  }

  get #gap(): number {
    return 'gap' in this.#setting ? this.#setting.gap : 0;
  }

  raiseBound(bound: number): void {
    this.#standing.bound = Math.max(this.bound, bound);
  }

  /** Shows a clear route if it is the cheapest yet. */
  offerRoute({ course, route }: Pick<CourseSolver, 'course' | 'route'>): void {
    const { plan } = this.#standing;
    if (!(route.cost < plan.route.cost)) return;
    if (isSameOrder(course, plan.course)) plan.route = route;
    else this.#standing.plan = { ...roughPlan(course), route };
  }

  /** Runs a course solver's work, and shows each better route as soon as it is found. */
  *following<Outcome>(solver: CourseSolver, steps: Steps<Outcome>): Steps<Outcome> {
    for (;;) {
      const step = steps.next();
      this.offerRoute(solver);
      if (step.done) return step.value;
      yield step.value;
    }
  }

  /** Redraws the lower-bound route of the course solver that leads, now and then or else at once. */
  *redraw(solver: CourseSolver, work?: number): Steps {
    if (work !== undefined && solver === this.#drawn?.solver && work < GROWTH_PER_PICTURE * this.#drawn.work)
      return;
    this.#drawn = { solver, work: work ?? 0 };
    const picture = yield* solver.bound.picture();
    // Its sectors are finer than some of the bound's, so on a clear course it may be the dearer of the two.
    if (picture.cost <= solver.bound.cost) this.#standing.plan.relaxation = picture;
  }

  /** How the search ends after so much work, if it should. `cause` tells why the gap is open. */
  endingAt(work: number, cause: () => string): Ending | undefined {
    const { course, route } = this.#standing.plan;
    if (isWithinGap(route.cost, this.bound, this.#gap)) return { status: 'solved' };
    if (this.#legs.size > ENTRY_BUDGET) return OUT_OF_TABLES;
    const gap = route.cost - this.bound;
    const earlier = this.#history.findLast((past) => past.work <= work / 2);
    if (work > GROWTH_PER_NOTE * (this.#history.at(-1)?.work ?? 0)) this.#history.push({ work, gap });
    const effort = work / Math.max(1, course.stops.length / LEGS_OF_SHORT_ROUTE);
    const pace = PACE.findLast((stage) => effort >= stage.work);
    return earlier && pace && gap > (1 - pace.gain) * earlier.gap ? this.exhausted(cause()) : undefined;
  }

  /** How it ends when there is little left to gain. With k, no gap was asked for. */
  exhausted(cause: string): Ending {
    if ('k' in this.#setting) return { status: 'solved' };
    return stalled(
      'zones',
      `The gap has nearly stopped closing, so the search has ended. ${cause} The route keeps its clearance, and the gap shown is proved.`,
    );
  }
}
