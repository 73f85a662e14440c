import { aPrioriSlack, approx, cellCount, largestDivisor } from '../../given-order/approx.ts';
import { polish } from '../../given-order/polish.ts';
import { type Course, isSameOrder } from '../../model/course.ts';
import { offerRoute } from '../../model/plan.ts';
import { type Ending, type Standing, tooFine } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import { type Judge, ORDER_BUDGET } from './judge.ts';

/** The most table cells spent on an order before anything says that it is the best. */
const FIRST_LOOK_CELLS = 300_000;

/** Scores an order with the paper's Approx, in search of the least Cost_lb at k. */
export class JudgeAtK implements Judge {
  readonly #standing: Standing;
  readonly #k: number;
  readonly #finestK: number;
  readonly #firstLookK: number;
  /** The least Cost_lb of the orders scored in full. */
  #leastCost = Number.POSITIVE_INFINITY;
  /** The a-priori slack of the order with that cost. */
  #slack = 0;
  /** The k at which the standing's plan was made. */
  #standingK = 1;
  /** The orders scored in full. */
  readonly #scored = new Set<string>();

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
    return Math.min(this.#leastCost, this.#standing.plan.route.cost) * (1 - 1e-10) - 1e-12;
  }

  get settledBound(): number {
    return this.#leastCost;
  }

  *suggest(course: Course): Steps {
    yield* this.#score(course, this.#firstLookK);
  }

  settle(course: Course): Steps {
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

  *#score(course: Course, k: number): Steps {
    const lead = this.#standing.plan;
    const isLead = isSameOrder(course, lead.course);
    if (isLead && this.#standingK >= k && k > 1) return;
    if (!isLead && this.#scored.has(course.order.join())) return;
    if (k === this.#finestK) this.#scored.add(course.order.join());
    const plan = yield* approx(course, k);
    const { cost } = plan.relaxation;
    if (k === this.#finestK && cost < this.#leastCost) {
      this.#leastCost = cost;
      this.#slack = aPrioriSlack(course, this.#k);
    }
    if (isLead) offerRoute(plan, lead.route);
    // Approx takes the order with the least Cost_lb. But a route once shown is never replaced by a longer one.
    const hasLeastCost = k === this.#finestK && cost === this.#leastCost;
    if (hasLeastCost && plan.route.cost > lead.route.cost) yield* polish(plan);
    const mayLead = isLead || hasLeastCost || this.#standingK < this.#finestK;
    if (mayLead && plan.route.cost <= lead.route.cost) {
      this.#standing.plan = plan;
      this.#standingK = k;
    }
  }
}
