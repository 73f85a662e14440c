import { roughPlan } from '../../given-order/approx.ts';
import { firstSectors, Mesh } from '../../given-order/mesh.ts';
import { polish } from '../../given-order/polish.ts';
import { refine } from '../../given-order/refine.ts';
import { type Course, isSameOrder } from '../../model/course.ts';
import { boundToProve, isWithinGap } from '../../model/plan.ts';
import type { Route } from '../../model/route.ts';
import { type Ending, lowerBoundOf, OUT_OF_TABLES, type Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import { isSymmetric, withoutOverlap } from '../../model/stop.ts';
import { narrowestStop } from '../../model/sweep.ts';
import { folded } from '../graph/folding.ts';
import { type Judge, ORDER_BUDGET } from './judge.ts';

/** How closely an order is looked at before anything says that it is the best. */
const FIRST_LOOK_GAP = 0.005;
/**
 * An order that needs more table entries than this, for each stop, is put off until the search is over. Where it
 * ties over a range of headings it takes many seconds, while other orders hold the bound far lower.
 */
const ENTRIES_AT_ONCE = 40_000;
/** Each return to an order allows this many times the entries, so that tied orders rise together. */
const BUDGET_GROWTH = 5;

/** An order, a lower bound for it, and the table entries that its next scoring may use. */
interface Unfinished {
  course: Course;
  bound: number;
  budget: number;
}

/** Refines an order until it is within the gap, or is shown to be no better than the leader. */
export class JudgeToGap implements Judge {
  readonly #standing: Standing;
  readonly #gap: number;
  #cutoff = Number.POSITIVE_INFINITY;
  #finishedBound = Number.POSITIVE_INFINITY;
  /** Highest bound first. */
  readonly #putOff: Unfinished[] = [];
  readonly #settled = new Set<string>();
  /** The leader's route, if it has been polished. */
  #polished?: Route;

  constructor(standing: Standing, gap: number) {
    this.#standing = standing;
    this.#gap = gap;
  }

  get cutoff(): number {
    // Polishing may add a rounding to the route's cost, which must not raise the cutoff.
    this.#cutoff = Math.min(this.#cutoff, boundToProve(this.#standing.plan.route.cost, this.#gap));
    return this.#cutoff;
  }

  get settledBound(): number {
    return Math.min(this.#finishedBound, this.#putOff.at(-1)?.bound ?? Number.POSITIVE_INFINITY);
  }

  *suggest(course: Course): Steps {
    if (this.#settled.has(course.order.join())) return;
    yield* this.#score(course, Math.max(this.#gap, FIRST_LOOK_GAP), ORDER_BUDGET);
  }

  *settle(course: Course): Steps {
    if (this.#putOff.some((other) => isSameOrder(other.course, course))) return;
    // The leader may have been found anew, with a rougher plan.
    if (this.#settled.has(course.order.join()) && !isSameOrder(course, this.#standing.plan.course)) return;
    this.#settled.add(course.order.join());
    yield* this.#attempt({ course, bound: 0, budget: ENTRIES_AT_ONCE * course.stops.length });
  }

  *catchUp(): Steps<boolean> {
    const lowest = this.#putOff.at(-1);
    if (!lowest || lowest.bound >= this.cutoff) return false;
    this.#putOff.pop();
    yield* this.#attempt(lowest);
    return true;
  }

  ending(): Ending {
    const { cost } = this.#standing.plan.route;
    return isWithinGap(cost, lowerBoundOf(this.#standing), this.#gap) ? { status: 'solved' } : OUT_OF_TABLES;
  }

  *#attempt({ course, bound: earlier, budget }: Unfinished): Steps {
    const bound = Math.max(earlier, yield* this.#score(course, this.#gap, Math.min(budget, ORDER_BUDGET)));
    if (bound < this.cutoff && budget < ORDER_BUDGET) {
      const place = this.#putOff.findLastIndex((other) => other.bound >= bound) + 1;
      this.#putOff.splice(place, 0, { course, bound, budget: BUDGET_GROWTH * budget });
      return;
    }
    // Where an order ran out of memory, proving more of another would not help.
    this.#cutoff = Math.min(this.cutoff, bound);
    this.#finishedBound = Math.min(this.#finishedBound, bound);
  }

  /** Returns a lower bound for the order. */
  *#score(course: Course, gap: number, budget: number): Steps<number> {
    const standing = this.#standing;
    const plan = isSameOrder(course, standing.plan.course) ? standing.plan : roughPlan(course);
    // An order that takes the lead must also come up to the bound already shown.
    const target = (length: number): number =>
      Math.max(Math.min(boundToProve(length, gap), this.cutoff), Math.min(lowerBoundOf(standing), length));
    yield* refine(plan, target, budget, firstMesh(course));
    const lead = standing.plan.route.cost;
    const mayLead = plan === standing.plan || plan.relaxation.cost < this.cutoff || plan.route.cost < lead;
    if (mayLead && plan.route !== this.#polished) yield* polish(plan);
    if (plan.route.cost < lead * (1 - 1e-12)) standing.plan = plan;
    if (mayLead && plan === standing.plan) this.#polished = plan.route;
    return plan.relaxation.cost;
  }
}

/** Where a route with all its headings flipped costs the same, half of one stop's headings will do. */
function firstMesh(course: Course): Mesh {
  const mesh = new Mesh(course);
  const { car, stops } = course;
  if (car.isPlain && stops.every(isSymmetric)) {
    const narrowest = narrowestStop(stops.map(({ width }) => width));
    mesh.sectors[narrowest] = firstSectors(folded(withoutOverlap(stops[narrowest])));
  }
  return mesh;
}
