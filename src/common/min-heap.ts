/** A priority queue: the item with the least key comes out first. */
export class MinHeap<Item> {
  readonly #keys: number[] = [];
  readonly #items: Item[] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  /** Infinite when the heap is empty. */
  get leastKey(): number {
    return this.#size > 0 ? this.#keys[0] : Number.POSITIVE_INFINITY;
  }

  push(key: number, item: Item): void {
    const keys = this.#keys;
    const items = this.#items;
    let at = this.#size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  /** The heap must not be empty. */
  pop(): Item {
    const keys = this.#keys;
    const items = this.#items;
    const least = items[0];
    const size = --this.#size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = items[size];
    return least;
  }

  /** Empties the heap, and gives what it held in no order. */
  drain(): Item[] {
    const items = this.#items.slice(0, this.#size);
    this.#size = 0;
    return items;
  }
}
