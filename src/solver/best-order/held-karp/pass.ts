import type { Steps } from '../../model/steps.ts';
import { Layer, type LooseLabels } from './layer.ts';
import type { Direction, Legs } from './legs.ts';
import { type Guide, Stepper, type StepTotals } from './stepper.ts';

const WORK_BETWEEN_PAUSES = 300_000;
const FIRST_CAPACITY = 256;

const looseLabels = (capacity: number): LooseLabels => ({
  sets: new Int32Array(capacity),
  states: new Uint16Array(capacity),
  costs: new Float64Array(capacity),
  count: 0,
});

/** Sweeps over ever larger sets in one direction, and keeps the labels that may lie on a route under the ceiling. */
export class Pass {
  readonly stepper: Stepper;
  readonly #legs: Legs;
  #next = looseLabels(0);
  #pauseAt = WORK_BETWEEN_PAUSES;

  constructor(legs: Legs, direction: Direction, ceiling: number, totals?: StepTotals) {
    this.#legs = legs;
    this.stepper = new Stepper(legs, direction, ceiling, totals);
  }

  /**
   * The layers from the states given, by the size of their sets, and last that of whole routes. There are none if
   * no route is under the ceiling. It gives up, and returns nothing, once `budget` labels look too few.
   */
  *run(from: number[], guide: Guide, budget = Number.POSITIVE_INFINITY): Steps<Layer[] | undefined> {
    const layers = [Layer.at(from)];
    let spare = budget;
    this.#next = looseLabels(FIRST_CAPACITY);
    for (let leftCount = this.#legs.frame.inner.length; leftCount >= 0; leftCount--) {
      const layer = layers[layers.length - 1];
      // The layers thin out toward the end, so each may take more than an equal share.
      const most = spare / (1 + leftCount / 3);
      this.#next.count = 0;
      for (let index = 0; index < layer.setCount; ) {
        index = this.#extend(layer, index, leftCount, guide);
        if (this.#next.count > most) return undefined;
        if (this.stepper.work < this.#pauseAt) continue;
        this.#pauseAt = this.stepper.work + WORK_BETWEEN_PAUSES;
        yield;
      }
      if (this.#next.count === 0) return [];
      spare -= this.#next.count;
      layers.push(yield* Layer.of(this.#next));
    }
    this.#next = looseLabels(0);
    return layers;
  }

  /** Steps on from the layer's sets until the next pause, and returns the index of the first that is left. */
  #extend(layer: Layer, first: number, leftCount: number, guide: Guide): number {
    const { stepper } = this;
    const { innerSet } = this.#legs.frame;
    const { sets, starts, setCount } = layer;
    let index = first;
    for (; index < setCount && stepper.work < this.#pauseAt; index++) {
      const left = innerSet ^ sets[index];
      this.#keep(sets[index], stepper.step(layer, starts[index], starts[index + 1], left, leftCount, guide));
    }
    return index;
  }

  /** A label has one way in: from its set without its last node. So no label is ever made twice. */
  #keep(set: number, reached: number): void {
    const { states, costs } = this.stepper;
    const { nodeOf } = this.#legs;
    if (this.#next.count + reached > this.#next.sets.length) this.#grow(reached);
    const next = this.#next;
    for (let offer = 0; offer < reached; offer++) {
      const state = states[offer];
      next.sets[next.count] = set | (1 << nodeOf[state]);
      next.states[next.count] = state;
      next.costs[next.count++] = costs[offer];
    }
  }

  #grow(extra: number): void {
    const old = this.#next;
    this.#next = looseLabels(2 * old.count + extra);
    this.#next.count = old.count;
    for (const key of ['sets', 'states', 'costs'] as const) {
      this.#next[key].set(old[key].subarray(0, old.count));
    }
  }
}
