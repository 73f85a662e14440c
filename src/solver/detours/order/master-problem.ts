import { searchOrders } from '../../best-order/best-order.ts';
import type { TourGraph } from '../../best-order/graph/tour-graph.ts';
import type { Plan } from '../../model/plan.ts';
import { type Ending, lowerBoundOf, type Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import { type Candidate, type KnownBound, Shortlist } from './shortlist.ts';

export interface MasterTerms {
  graph: TourGraph;
  k: number;
  /** The best plan so far, what is already proved, and the bound that would be enough. */
  plan: Plan;
  bound: number;
  target: number;
  knownBound: KnownBound;
}

/** One search over all orders, on the tables as the gates have raised them so far. It can run a little at a time. */
export class MasterProblem {
  pauses = 0;
  ending?: Ending;
  readonly #standing: Standing;
  readonly #shortlist: Shortlist;
  readonly #steps: Steps<Ending>;

  constructor({ graph, k, plan, bound, target, knownBound }: MasterTerms) {
    // The search holds its bound down to its plan's relaxation, which nobody sees here.
    const relaxation = { ...plan.relaxation, cost: Number.POSITIVE_INFINITY };
    this.#standing = { plan: { ...plan, relaxation }, bound, phase: 'finding-order' };
    this.#shortlist = new Shortlist(graph, k, { bound, target }, knownBound);
    this.#steps = this.#search(graph, k);
  }

  /** No order is cheaper, unless it is a candidate. */
  get bound(): number {
    return lowerBoundOf(this.#standing);
  }

  get candidates(): readonly Candidate[] {
    return this.#shortlist.candidates;
  }

  *advance(pauses: number): Steps {
    for (const until = this.pauses + pauses; !this.ending && this.pauses < until; this.pauses++) {
      const step = this.#steps.next();
      if (step.done) this.ending = step.value;
      else yield step.value;
    }
  }

  dispose(): void {
    this.#steps.return({ status: 'solved' });
  }

  *#search(graph: TourGraph, k: number): Steps<Ending> {
    const [standing, judge] = [this.#standing, this.#shortlist];
    yield* judge.suggest(standing.plan.course);
    return yield* searchOrders({ graph, setting: { k }, standing, judge });
  }
}
