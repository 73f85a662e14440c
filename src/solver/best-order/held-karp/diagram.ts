import type { Steps } from '../../model/steps.ts';
import { LabelGuide } from './label-guide.ts';
import type { Layer } from './layer.ts';
import type { Ends, Legs } from './legs.ts';
import { Pass } from './pass.ts';
import type { Guide, StepTotals } from './stepper.ts';

/** A label takes 10 bytes, and up to 18 more for its set. Those that are kept live on beside the next level's. */
const MOST_KEPT = 5_000_000;

/** The routes between one pair of ends. */
export interface Strand {
  ends: Ends;
  /** From the end backward: the least cost of the rest, for each label that lies on a route under the ceiling. */
  rests: Layer[];
}

/** Once all ends are added, it holds every relaxed route that costs less than its ceiling. */
export class Diagram {
  readonly legs: Legs;
  readonly strands: Strand[] = [];
  readonly #forward: Pass;
  readonly #backward: Pass;
  /** Of the backward pass. */
  readonly #totals: StepTotals;
  readonly #budget: number;
  #kept = 0;

  /** `budget` is of the labels of one pass forward. */
  constructor(legs: Legs, ceiling: number, budget: number) {
    this.legs = legs;
    this.#forward = new Pass(legs, legs.forward, ceiling);
    const leastOut = new Float64Array(legs.stateCount * legs.nodes).fill(Number.POSITIVE_INFINITY);
    this.#totals = { leastOut, leastIn: leastOut.slice() };
    this.#backward = new Pass(legs, legs.backward, ceiling, this.#totals);
    this.#budget = budget;
  }

  /** About how many additions it took. */
  get work(): number {
    return this.#forward.stepper.work + this.#backward.stepper.work;
  }

  /** The cheapest route that leaves a sector, counted among all, for a node. */
  leaving(sector: number, to: number): number {
    return this.#inEitherGear(this.#totals.leastIn, sector, to);
  }

  arriving(sector: number, from: number): number {
    return this.#inEitherGear(this.#totals.leastOut, sector, from);
  }

  #inEitherGear(totals: Float64Array, sector: number, node: number): number {
    const { gears, nodes } = this.legs;
    const state = sector * gears;
    return Math.min(totals[state * nodes + node], totals[(state + gears - 1) * nodes + node]);
  }

  /**
   * Sweeps forward as the guide allows, and then back, which keeps only the labels on whole routes. Returns whether
   * they fit the budget.
   */
  *add(ends: Ends, guide: Guide): Steps<boolean> {
    const reached = yield* this.#forward.run(ends.departures, guide, this.#budget);
    if (!reached?.length) return reached !== undefined;
    const rests = yield* this.#backward.run(
      ends.arrivals,
      new LabelGuide(reached, this.legs),
      MOST_KEPT - this.#kept,
    );
    if (!rests?.length) return rests !== undefined;
    for (const { states } of rests) this.#kept += states.length;
    this.strands.push({ ends, rests });
    return true;
  }
}
