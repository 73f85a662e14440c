import type { Steps } from '../../model/steps.ts';
import { type Reading, raisePrices } from './ascent.ts';
import { lowestNode } from './frame.ts';
import type { Legs } from './legs.ts';

const TREE_ROUNDS = 20;

/**
 * Bounds a path through a set of nodes by their spanning tree, under Held and Karp's prices: each end of a leg pays
 * its node's price, and a path is refunded two for each node. It holds for any prices.
 */
export class TreeBound {
  readonly prices: Float64Array;
  /** On a whole route. */
  bound = 0;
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
    for (const a of [frame.start, ...frame.inner]) {
      for (const b of [frame.start, ...frame.inner])
        this.#floors[a * nodes + b] = Math.min(legs.floor(a, b), legs.floor(b, a));
    }
    this.#fromStart = this.prices.map((_, node) => legs.floor(frame.start, node));
    this.#toEnd = this.prices.map((_, node) => legs.floor(node, frame.end));
    this.#outside = new Int32Array(nodes);
    this.#reach = new Float64Array(nodes);
    this.#parents = new Int32Array(nodes);
  }

  /** With its ends' prices. */
  edge(a: number, b: number): number {
    return this.#floors[a * this.#legs.nodes + b] + this.prices[a] + this.prices[b];
  }

  /** Add the price of the node that the path starts at, and no path through the set to the end costs less. */
  through(set: number): number {
    let lastLeg = Number.POSITIVE_INFINITY;
    for (let others = set; others !== 0; others &= others - 1) {
      const node = lowestNode(others);
      lastLeg = Math.min(lastLeg, this.#toEnd[node] + this.prices[node]);
    }
    return this.#treeOver(set) + lastLeg;
  }

  /** With the refunds. */
  #treeOver(set: number): number {
    const { prices } = this;
    const { nodes } = this.#legs;
    const floors = this.#floors;
    const outside = this.#outside;
    const reach = this.#reach;
    let count = 0;
    let cost = 0;
    for (let others = set; others !== 0; others &= others - 1) {
      const node = lowestNode(others);
      outside[count] = node;
      reach[count++] = Number.POSITIVE_INFINITY;
      cost -= 2 * prices[node];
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
    return cost;
  }

  /** `target` is the cost of some whole route. */
  *raisePrices(target: number): Steps {
    if (this.#legs.frame.inner.length < 4) return;
    this.bound = yield* raisePrices(this.prices, () => this.#read(), {
      target,
      enough: target,
      rounds: TREE_ROUNDS,
    });
  }

  /** A node with more than two legs should be dearer, and a leaf cheaper. */
  #read(): Reading {
    const { prices } = this;
    const { inner, innerSet } = this.#legs.frame;
    let [first, last, endLegs] = [0, 0, Number.POSITIVE_INFINITY];
    for (const a of inner) {
      for (const b of inner) {
        const cost = this.#fromStart[a] + prices[a] + this.#toEnd[b] + prices[b];
        if (a !== b && cost < endLegs) [first, last, endLegs] = [a, b, cost];
      }
    }
    const bound = this.#treeOver(innerSet) + endLegs;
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
