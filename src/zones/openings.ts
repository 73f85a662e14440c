import { FULL_TURN } from '../geometry/angles.ts';
import { LEEWAY } from './rim.ts';

/** The places on a rim whose straights are not yet shaded: ascending pairs of a start and an end. */
export class Openings {
  hasShade = false;
  readonly #ends: number[];

  constructor(span: number) {
    this.#ends = [-2 * LEEWAY, span + 2 * LEEWAY];
  }

  get isEmpty(): boolean {
    return this.#ends.length === 0;
  }

  meets(from: number, to: number): boolean {
    for (let turn = -FULL_TURN; turn <= FULL_TURN; turn += FULL_TURN) {
      const below = this.#countBelow(from + turn);
      if (below % 2 === 1 || (below < this.#ends.length && this.#ends[below] <= to + turn)) return true;
    }
    return false;
  }

  shade(from: number, to: number): void {
    for (let turn = -FULL_TURN; turn <= FULL_TURN; turn += FULL_TURN) {
      const first = this.#countBelow(from + turn);
      const end = this.#countBelow(to + turn);
      if (first === end && first % 2 === 0) continue;
      this.hasShade = true;
      const cuts = first % 2 === 1 ? [from + turn] : [];
      if (end % 2 === 1) cuts.push(to + turn);
      this.#ends.splice(first, end - first, ...cuts);
    }
  }

  #countBelow(place: number): number {
    let low = 0;
    for (let high = this.#ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle] < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
