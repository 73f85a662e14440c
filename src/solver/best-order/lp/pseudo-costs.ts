import { type Edge, isFractional } from './formulation/edge-columns.ts';

/** The bound gained for each unit that an edge was moved, summed over some branches. */
interface Tally {
  gain: number;
  branches: number;
}

/** For fixing at 0, and at 1. */
type Tallies = [Tally, Tally];

const talliesOf = (start: number): Tallies => [
  { gain: start, branches: start },
  { gain: start, branches: start },
];

/** The mean over all edges counts as this many of an edge's own branches. */
const WEIGHT_OF_MEAN = 0.5;

/** Remembers how far fixing each edge has raised the bound, to branch where that promises most. */
export class PseudoCosts {
  readonly #ofEdge = new Map<Edge, Tallies>();
  readonly #overall = talliesOf(1e-9);

  record(edge: Edge, value: 0 | 1, gain: number): void {
    if (!(gain >= 0)) return;
    const own = this.#ofEdge.get(edge) ?? talliesOf(0);
    this.#ofEdge.set(edge, own);
    for (const tally of [own[value], this.#overall[value]]) {
      tally.gain += gain;
      tally.branches++;
    }
  }

  /** The fractional edge that is expected to raise the bound most on both sides. */
  mostPromising(used: Edge[]): Edge {
    return used.reduce((best, edge) => (this.#promiseOf(edge) > this.#promiseOf(best) ? edge : best));
  }

  #promiseOf(edge: Edge): number {
    if (!isFractional(edge)) return -1;
    return this.#expectedGain(edge, 0) * edge.value * this.#expectedGain(edge, 1) * (1 - edge.value);
  }

  #expectedGain(edge: Edge, value: 0 | 1): number {
    const mean = this.#overall[value].gain / this.#overall[value].branches;
    const own = this.#ofEdge.get(edge)?.[value];
    return own ? (own.gain + WEIGHT_OF_MEAN * mean) / (own.branches + WEIGHT_OF_MEAN) : mean;
  }
}
