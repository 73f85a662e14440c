import type { Point } from '../geometry/path.ts';

/** x, y, length and range. */
const STRIDE = 4;

/** A place, and the length of a way to it. */
export interface Reach extends Point {
  length: number;
}

/** The least length of a way through a place and on to a target. */
export const leastVia = (x: number, y: number, length: number, target: Point): number =>
  length + Math.sqrt((x - target.x) ** 2 + (y - target.y) ** 2);

/** Places that a search has reached, in no order. Each new target looks through them all, so their numbers lie flat. */
export class Reached<Item extends Reach> {
  readonly #items: Item[] = [];
  #numbers = new Float64Array(STRIDE * 16);

  get size(): number {
    return this.#items.length;
  }

  /** It is passed over for any target further from it than `range`. */
  add(item: Item, range = Number.POSITIVE_INFINITY): void {
    const at = STRIDE * this.#items.length;
    if (at === this.#numbers.length) {
      const larger = new Float64Array(2 * at);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[at] = item.x;
    this.#numbers[at + 1] = item.y;
    this.#numbers[at + 2] = item.length;
    this.#numbers[at + 3] = range;
    this.#items.push(item);
  }

  /** Those whose `leastVia` is at least `low`, and under `high`. */
  between(target: Point, low: number, high: number): Item[] {
    return this.#indicesBetween(target, low, high).map((index) => this.#items[index]);
  }

  /** Removes those whose `leastVia` is under `high`. */
  take(target: Point, high: number): Item[] {
    const [items, numbers] = [this.#items, this.#numbers];
    return this.#indicesBetween(target, 0, high).map((index) => {
      const item = items[index];
      const last = items.length - 1;
      items[index] = items[last];
      items.pop();
      for (let part = 0; part < STRIDE; part++)
        numbers[STRIDE * index + part] = numbers[STRIDE * last + part];
      return item;
    });
  }

  /** Descending, so that removing one leaves the places of the rest. */
  #indicesBetween(target: Point, low: number, high: number): number[] {
    const numbers = this.#numbers;
    const indices: number[] = [];
    for (let index = this.#items.length - 1; index >= 0; index--) {
      const at = STRIDE * index;
      const least = leastVia(numbers[at], numbers[at + 1], numbers[at + 2], target);
      if (least >= low && least < high && least <= numbers[at + 2] + numbers[at + 3]) indices.push(index);
    }
    return indices;
  }
}
