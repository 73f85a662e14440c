import type { Steps } from '../../model/steps.ts';
import type { OrderProblem } from '../judge/judge.ts';
import { finishPutOff, raiseBound } from '../judge/raise-bound.ts';
import type { Diagram } from './diagram.ts';
import { type Effort, FirstLevel, type Prepared } from './first-level.ts';
import { finerLevel, type Level } from './level.ts';
import { justUnder, type Listed, listOrders } from './list-orders.ts';

/** A few orders are quicker settled than ruled out by one more level. */
const FEW_ORDERS = 2;
/** Settling an order takes about as long as this many table cells. */
const CELLS_PER_ORDER = 12_000;
/** A cell takes about as long as this many of a pass's additions. */
const WORK_PER_CELL = { plain: 150, priced: 750 };
const MOST_ORDERS = 20_000;

/**
 * Proves the best order of a small scene without an LP. It holds all relaxed routes under a ceiling in a diagram,
 * and halves the sectors until so few orders are left that the judge can settle each.
 */
export class SetSweep {
  readonly #problem: OrderProblem;
  readonly #firstLevel: FirstLevel;
  readonly #suggested = new Set<string>();
  #ceiling = Number.POSITIVE_INFINITY;
  /** No order that the judge has yet to settle costs less. */
  #unsettled = 0;

  constructor(problem: OrderProblem) {
    this.#problem = problem;
    this.#firstLevel = new FirstLevel(problem.graph, problem.setting);
  }

  /** With `too-many-labels`, a greater effort or a better route may help. With `too-many-orders`, neither will. */
  *prove(effort: Effort): Steps<'proved' | 'too-many-labels' | 'too-many-orders'> {
    const { standing, judge } = this.#problem;
    const first = yield* this.#firstLevel.prepare(effort, standing.plan.course.order, this.#lowerCeiling());
    yield* this.#raise(justUnder(first.bound));
    const level = this.#isProved ? undefined : yield* first.levelUnder(this.#lowerCeiling());
    if (level) yield* this.#settleInTurn(yield* this.#narrow(level));
    else if (effort.aimsHalfway && !this.#isProved) yield* this.#proveHalfway(first);
    if (!this.#isProved) return level ? 'too-many-orders' : 'too-many-labels';
    yield* finishPutOff(standing, judge, this.#unsettled);
    return 'proved';
  }

  get #isProved(): boolean {
    return this.#unsettled >= this.#problem.judge.cutoff;
  }

  /** The cutoff would do, but where the best order's own bound is higher, that can be shown for little more. */
  #lowerCeiling(): number {
    const { standing, judge } = this.#problem;
    const ownBound = Math.min(judge.settledBound, standing.plan.relaxation.cost);
    this.#ceiling = Math.min(this.#ceiling, Math.max(judge.cutoff, ownBound));
    return justUnder(this.#ceiling);
  }

  /** A lower ceiling takes far fewer labels. It still raises the bound, and the orders under it are good ones. */
  *#proveHalfway({ bound, levelUnder }: Prepared): Steps {
    const halfway = (bound + this.#lowerCeiling()) / 2;
    if (!(halfway > this.#unsettled && Number.isFinite(halfway))) return;
    const level = yield* levelUnder(justUnder(halfway));
    if (!level) return;
    const ceiling = this.#ceiling;
    this.#ceiling = halfway;
    yield* this.#narrow(level);
    this.#ceiling = ceiling;
  }

  /** Goes from level to level until no order is left under the ceiling, or none is finer. Returns the last. */
  *#narrow(first: Level): Steps<Level> {
    for (let level = first; ; ) {
      const affordable = Math.floor(FEW_ORDERS + this.#effortOf(level.diagram) / CELLS_PER_ORDER);
      const orders = yield* listOrders(level.diagram, this.#lowerCeiling(), affordable + 1);
      yield* this.#raise(orders[0]?.cost);
      if (orders.length <= affordable) {
        yield* this.#settle(orders, affordable);
        return level;
      }
      if (affordable > FEW_ORDERS) yield* this.#suggest(orders[0]);
      const finer = this.#isProved ? undefined : yield* finerLevel(level, this.#lowerCeiling());
      if (!finer) return level;
      level = finer;
    }
  }

  *#settleInTurn({ diagram }: Level): Steps {
    for (let most = 16; most < MOST_ORDERS && !this.#isProved; most *= 4) {
      yield* this.#settle(yield* listOrders(diagram, this.#lowerCeiling(), most + 1), most);
    }
  }

  /** What a level took, and so about what the next would, in table cells. */
  #effortOf({ legs, work }: Diagram): number {
    return legs.cells + work / WORK_PER_CELL[this.#problem.graph.car.isPlain ? 'plain' : 'priced'];
  }

  /** A better route lowers the ceiling of the levels to come. */
  *#suggest({ tour }: Listed): Steps {
    const { graph, standing, judge } = this.#problem;
    const course = graph.courseAlong(tour);
    this.#suggested.add(standing.plan.course.order.join());
    if (this.#suggested.has(course.order.join())) return;
    this.#suggested.add(course.order.join());
    yield* judge.suggest(course);
  }

  /** Settles the cheapest orders. If the list holds more than `most`, the next one bounds all that are left. */
  *#settle(orders: Listed[], most: number): Steps {
    const { graph, judge } = this.#problem;
    yield* this.#raise(orders[0]?.cost);
    for (let place = 0; place < Math.min(most, orders.length) && !this.#isProved; place++) {
      yield* judge.settle(graph.courseAlong(orders[place].tour));
      yield* this.#raise(orders[place + 1]?.cost);
    }
  }

  #raise(unsettled = this.#ceiling): Steps {
    this.#unsettled = Math.max(this.#unsettled, unsettled);
    return raiseBound(this.#problem.standing, this.#problem.judge, this.#unsettled);
  }
}
