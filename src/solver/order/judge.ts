import type { SolverSetting } from '../../scene/scene.ts';
import { approx, aPrioriSlack, cellCount, roughPlan } from '../approx.ts';
import type { Course } from '../course.ts';
import { largestDivisor } from '../given-order.ts';
import { TABLE_BUDGET } from '../mesh.ts';
import { boundToProve, offerRoute, type Plan } from '../plan.ts';
import { polish } from '../polish.ts';
import { refine } from '../refine.ts';
import { type Ending, OUT_OF_TABLES, type Standing, tooFine } from '../standing.ts';
import type { Steps } from '../steps.ts';

/** The LP and its tables take the other half. */
const ORDER_BUDGET = TABLE_BUDGET / 2;
/** How closely an order is looked at before anything says that it is the best. */
const FIRST_LOOK_GAP = 0.005;
const FIRST_LOOK_CELLS = 300_000;

/** Scores single orders with the given-order code, and keeps the best of them in the standing. */
export interface Judge {
  /** The search is over once no order can cost less than this. It never rises. */
  readonly cutoff: number;
  /** Takes a quick look at a promising order. */
  suggest(course: Course): Steps;
  /** Scores an order in full, and returns a lower bound for it: the cutoff or more, unless memory ran out. */
  settle(course: Course): Steps<number>;
  /** How the search has ended, once every order is settled or ruled out. */
  ending(bound: number): Ending;
}

export function judgeFor(setting: SolverSetting, standing: Standing): Judge {
  return 'k' in setting ? new JudgeAtK(standing, setting.k) : new JudgeToGap(standing, setting.gap);
}

const isSameOrder = (a: Course, b: Course): boolean =>
  a.order.every((waypoint, stop) => waypoint === b.order[stop]);

class JudgeToGap implements Judge {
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

  ending(bound: number): Ending {
    const { length } = this.#standing.plan.route;
    return bound >= boundToProve(length, this.#gap) - 1e-13 * length ? { status: 'solved' } : OUT_OF_TABLES;
  }

  *#score(course: Course, gap: number): Steps<Plan> {
    const standing = this.#standing;
    const plan = isSameOrder(course, standing.plan.course) ? standing.plan : roughPlan(course);
    // An order that takes the lead must also come up to the bound already shown.
    const target = (length: number): number =>
      Math.max(
        Math.min(boundToProve(length, gap), this.cutoff),
        Math.min(standing.boundOverOrders ?? 0, length),
      );
    yield* refine(plan, target, ORDER_BUDGET);
    const lead = standing.plan.route.length;
    if (plan === standing.plan || plan.relaxation.cost < this.cutoff || plan.route.length < lead)
      yield* polish(plan);
    if (plan.route.length < lead * (1 - 1e-12)) standing.plan = plan;
    return plan;
  }
}

class JudgeAtK implements Judge {
  readonly #standing: Standing;
  readonly #k: number;
  readonly #finestK: number;
  readonly #firstLookK: number;
  /** The least Cost_lb of the orders scored in full. */
  #leastCost = Number.POSITIVE_INFINITY;
  /** The k at which the standing's plan was made. */
  #standingK = 1;

  constructor(standing: Standing, k: number) {
    const { course } = standing.plan;
    this.#standing = standing;
    this.#k = k;
    this.#finestK = largestDivisor(k, (divisor) => cellCount(course, divisor) <= ORDER_BUDGET);
    this.#firstLookK = largestDivisor(
      this.#finestK,
      (divisor) => cellCount(course, divisor) <= FIRST_LOOK_CELLS,
    );
  }

  get cutoff(): number {
    return Math.min(this.#leastCost, this.#standing.plan.route.length) * (1 - 1e-10) - 1e-12;
  }

  *suggest(course: Course): Steps {
    yield* this.#score(course, this.#firstLookK);
  }

  settle(course: Course): Steps<number> {
    return this.#score(course, this.#finestK);
  }

  ending(): Ending {
    if (this.#finestK < this.#k) return tooFine(this.#k, this.#finestK);
    // The proof may rest on an order whose route was no shorter. Any order has the same slack, unless it is open.
    return {
      status: 'solved',
      slack: Math.max(this.#slack, aPrioriSlack(this.#standing.plan.course, this.#k)),
    };
  }

  #slack = 0;

  *#score(course: Course, k: number): Steps<number> {
    const lead = this.#standing.plan;
    const isLead = isSameOrder(course, lead.course);
    if (isLead && this.#standingK >= k && k > 1) return lead.relaxation.cost;
    const plan = yield* approx(course, k);
    const { cost } = plan.relaxation;
    if (k === this.#finestK && cost < this.#leastCost) {
      this.#leastCost = cost;
      this.#slack = aPrioriSlack(course, this.#k);
    }
    if (isLead) offerRoute(plan, lead.route);
    // Approx takes the order with the least Cost_lb. But a route once shown is never replaced by a longer one.
    const hasLeastCost = k === this.#finestK && cost === this.#leastCost;
    if (hasLeastCost && plan.route.length > lead.route.length) yield* polish(plan);
    const mayLead = isLead || hasLeastCost || this.#standingK < this.#finestK;
    if (mayLead && plan.route.length <= lead.route.length) {
      this.#standing.plan = plan;
      this.#standingK = k;
    }
    return cost;
  }
}
