import type { Steps } from '../../model/steps.ts';

/** Labels side by side. A label is the least cost of visiting some set of nodes, and ending in some state. */
export interface Labels {
  states: Uint16Array;
  costs: Float64Array;
}

/** Labels in any order, each with its set. */
export interface LooseLabels extends Labels {
  sets: Int32Array;
  count: number;
}

const LABELS_BETWEEN_PAUSES = 50_000;

/** The labels whose sets have one size, grouped by set. */
export class Layer implements Labels {
  readonly states: Uint16Array;
  readonly costs: Float64Array;
  sets: Int32Array;
  /** The labels of `sets[i]` run from `starts[i]` to `starts[i + 1]`. Those of one node lie together. */
  starts: Int32Array;
  setCount = 0;
  /** A hash table: each set's index plus one. */
  readonly #slots: Int32Array;
  readonly #shift: number;

  /** The layer of the empty set, where a pass begins. */
  static at(states: number[]): Layer {
    const layer = new Layer(states.length, 1);
    layer.#indexFor(0);
    layer.states.set(states);
    layer.starts[1] = states.length;
    return layer;
  }

  /** Groups labels by a counting sort, which overwrites each one's set with that set's index. */
  static *of(loose: LooseLabels): Steps<Layer> {
    const { sets, count } = loose;
    let runs = 0;
    for (let label = 0; label < count; label++) if (label === 0 || sets[label] !== sets[label - 1]) runs++;
    const layer = new Layer(count, runs);
    for (let first = 0; first < count; first += LABELS_BETWEEN_PAUSES) {
      if (first > 0) yield;
      layer.#count(sets, first, Math.min(count, first + LABELS_BETWEEN_PAUSES));
    }
    const { starts, setCount } = layer;
    for (let index = 1; index <= setCount; index++) starts[index] += starts[index - 1];
    for (let end = count; end > 0; end -= LABELS_BETWEEN_PAUSES) {
      if (end < count) yield;
      layer.#place(loose, Math.max(0, end - LABELS_BETWEEN_PAUSES), end);
    }
    if (runs > LABELS_BETWEEN_PAUSES) {
      layer.sets = layer.sets.slice(0, setCount);
      layer.starts = starts.slice(0, setCount + 1);
    }
    return layer;
  }

  private constructor(labels: number, mostSets: number) {
    this.states = new Uint16Array(labels);
    this.costs = new Float64Array(labels);
    this.sets = new Int32Array(mostSets);
    this.starts = new Int32Array(mostSets + 1);
    this.#shift = Math.clz32(1.25 * mostSets + 1);
    this.#slots = new Int32Array(2 ** (32 - this.#shift));
  }

  /** The set's index, or −1 if it has no label. */
  indexOf(set: number): number {
    return this.#slots[this.#slotOf(set)] - 1;
  }

  #slotOf(set: number): number {
    const slots = this.#slots;
    let slot = Math.imul(set, 0x9e3779b1 | 0) >>> this.#shift;
    while (slots[slot] !== 0 && this.sets[slots[slot] - 1] !== set) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  #indexFor(set: number): number {
    const slot = this.#slotOf(set);
    if (this.#slots[slot] === 0) {
      this.sets[this.setCount++] = set;
      this.#slots[slot] = this.setCount;
    }
    return this.#slots[slot] - 1;
  }

  #count(sets: Int32Array, first: number, end: number): void {
    for (let label = first, set = -1, index = 0; label < end; label++) {
      if (sets[label] !== set) {
        set = sets[label];
        index = this.#indexFor(set);
      }
      sets[label] = index;
      this.starts[index]++;
    }
  }

  #place({ sets: indices, states, costs }: LooseLabels, first: number, end: number): void {
    for (let label = end - 1; label >= first; label--) {
      const place = --this.starts[indices[label]];
      this.states[place] = states[label];
      this.costs[place] = costs[label];
    }
  }
}
