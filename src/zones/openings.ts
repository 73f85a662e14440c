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
    const ends = this.#ends;
    for (let turn = -FULL_TURN; turn <= FULL_TURN; turn += FULL_TURN) {
      if (this.#isOutside(from + turn, to + turn)) continue;
      const below = this.#countBelow(from + turn);
      if (below % 2 === 1 || ends[below] <= to + turn) return true;
    }
    return false;
  }

  shade(from: number, to: number): void {
    const ends = this.#ends;
    for (let turn = -FULL_TURN; turn <= FULL_TURN; turn += FULL_TURN) {
      if (this.#isOutside(from + turn, to + turn)) continue;
      const first = this.#countBelow(from + turn);
      const end = this.#countBelow(to + turn);
      if (first === end && first % 2 === 0) continue;
      this.hasShade = true;
      // An opening that the shade cuts into gets a new end. Mostly that only moves the end that it had.
      const cuts = (first % 2) + (end % 2);
      if (cuts > end - first) ends.splice(first, 0, from + turn, to + turn);
      else if (cuts < end - first) ends.splice(first, end - first - cuts);
      if (first % 2 === 1) ends[first] = from + turn;
      if (end % 2 === 1) ends[first + cuts - 1] = to + turn;
    }
  }

  #isOutside(from: number, to: number): boolean {
    const ends = this.#ends;
    return ends.length === 0 || to < ends[0] || from > ends[ends.length - 1];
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
