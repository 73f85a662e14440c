import type { Reading } from './ascent.ts';
import { lowestNode } from './frame.ts';
import type { Legs } from './legs.ts';

/**
 * Bounds a path through a set of nodes by their spanning tree, under Held and Karp's prices: each end of a leg pays
 * its node's price, and a path is refunded two for each node. It holds for any prices.
 */
export class TreeBound {
  readonly prices: Float64Array;
  readonly #legs: Legs;
  /** The cheapest leg between each two nodes, in either direction. */
  readonly #floors: Float64Array;
  readonly #fromStart: Float64Array;
  readonly #toEnd: Float64Array;
  /** Prim's algorithm: the nodes still outside the tree, and how and from where each is best reached. */
  readonly #outside: Int32Array;
  readonly #reach: Float64Array;
  readonly #parents: Int32Array;

  constructor(legs: Legs) {
    const { nodes, frame } = legs;
    this.#legs = legs;
    this.prices = new Float64Array(nodes);
    this.#floors = new Float64Array(nodes * nodes);
    for (const a of frame.inner) {
      for (const b of frame.inner) this.#floors[a * nodes + b] = Math.min(legs.floor(a, b), legs.floor(b, a));
    }
    this.#fromStart = this.prices.map((_, node) => legs.floor(frame.start, node));
    this.#toEnd = this.prices.map((_, node) => legs.floor(node, frame.end));
    this.#outside = new Int32Array(nodes);
    this.#reach = new Float64Array(nodes);
    this.#parents = new Int32Array(nodes);
  }

  /** Add the price of the node that the path starts at, and no path through the set to the end costs less. */
  through(set: number): number {
    const { prices } = this;
    const { nodes } = this.#legs;
    const floors = this.#floors;
    const outside = this.#outside;
    const reach = this.#reach;
    let count = 0;
    let cost = 0;
    let lastLeg = Number.POSITIVE_INFINITY;
    for (let others = set; others !== 0; others &= others - 1) {
      const node = lowestNode(others);
      outside[count] = node;
      reach[count++] = Number.POSITIVE_INFINITY;
      cost -= 2 * prices[node];
      if (this.#toEnd[node] + prices[node] < lastLeg) lastLeg = this.#toEnd[node] + prices[node];
    }
    for (let joined = outside[--count]; count > 0; ) {
      let nearest = 0;
      for (let place = 0; place < count; place++) {
        const node = outside[place];
        const edge = floors[joined * nodes + node] + prices[joined] + prices[node];
        if (edge < reach[place]) {
          reach[place] = edge;
          this.#parents[node] = joined;
        }
        if (reach[place] < reach[nearest]) nearest = place;
      }
      cost += reach[nearest];
      joined = outside[nearest];
      outside[nearest] = outside[--count];
      reach[nearest] = reach[count];
    }
    return cost + lastLeg;
  }

  /** The bound on a whole route. A node with more than two legs should be dearer, and a leaf cheaper. */
  read(): Reading {
    const { prices } = this;
    const { inner, innerSet } = this.#legs.frame;
    const cheapest = (among: number[], legs: Float64Array): number =>
      among.reduce((a, b) => (legs[b] + prices[b] < legs[a] + prices[a] ? b : a));
    const last = cheapest(inner, this.#toEnd);
    const first = cheapest(
      inner.filter((node) => node !== last),
      this.#fromStart,
    );
    const bound = this.through(innerSet) + this.#fromStart[first] + prices[first];
    const slopes = new Float64Array(prices.length);
    for (const node of inner) slopes[node] = -2;
    // The tree's root is the last inner node.
    for (const node of inner.slice(0, -1)) {
      slopes[node]++;
      slopes[this.#parents[node]]++;
    }
    slopes[first]++;
    slopes[last]++;
    return { bound, slopes };
  }
}
