import { roughPlan } from '../approx.ts';
import { type Course, isSameOrder } from '../course.ts';
import { boundToProve, type Plan } from '../plan.ts';
import { polish } from '../polish.ts';
import { refine } from '../refine.ts';
import { type Ending, lowerBoundOf, OUT_OF_TABLES, type Standing } from '../standing.ts';
import type { Steps } from '../steps.ts';
import { type Judge, ORDER_BUDGET } from './judge.ts';

/** How closely an order is looked at before anything says that it is the best. */
const FIRST_LOOK_GAP = 0.005;

/** Refines an order until it is within the gap, or is shown to be no better than the leader. */
export class JudgeToGap implements Judge {
  readonly #standing: Standing;
  readonly #gap: number;
  /** The least bound at which an order ran out of memory. Proving more of another would not help. */
  #stalledAt = Number.POSITIVE_INFINITY;

  constructor(standing: Standing, gap: number) {
    this.#standing = standing;
    this.#gap = gap;
  }

  get cutoff(): number {
    return Math.min(boundToProve(this.#standing.plan.route.length, this.#gap), this.#stalledAt);
  }

  *suggest(course: Course): Steps {
    yield* this.#score(course, Math.max(this.#gap, FIRST_LOOK_GAP));
  }

  *settle(course: Course): Steps<number> {
    const { cost } = (yield* this.#score(course, this.#gap)).relaxation;
    if (cost < this.cutoff) this.#stalledAt = cost;
    return cost;
  }

  ending(): Ending {
    const { length } = this.#standing.plan.route;
    const isProved = lowerBoundOf(this.#standing) >= boundToProve(length, this.#gap) - 1e-13 * length;
    return isProved ? { status: 'solved' } : OUT_OF_TABLES;
  }

  *#score(course: Course, gap: number): Steps<Plan> {
    const standing = this.#standing;
    const plan = isSameOrder(course, standing.plan.course) ? standing.plan : roughPlan(course);
    // An order that takes the lead must also come up to the bound already shown.
    const target = (length: number): number =>
      Math.max(Math.min(boundToProve(length, gap), this.cutoff), Math.min(lowerBoundOf(standing), length));
    yield* refine(plan, target, ORDER_BUDGET);
    const lead = standing.plan.route.length;
    if (plan === standing.plan || plan.relaxation.cost < this.cutoff || plan.route.length < lead)
      yield* polish(plan);
    if (plan.route.length < lead * (1 - 1e-12)) standing.plan = plan;
    return plan;
  }
}
