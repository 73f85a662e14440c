import { lowestNode, type Precedence } from './frame.ts';
import type { Guide, Offers } from './stepper.ts';
import type { TreeBound } from './tree-bound.ts';
import type { WalkBound } from './walk-bound.ts';

/** Guides a pass that has none before it, by the higher of two bounds: a tree knows the set, and a walk the states. */
export class FirstGuide implements Guide {
  readonly #arrivals: number[];
  readonly #tree: TreeBound;
  readonly #walks: WalkBound;
  readonly #owedAt: Float64Array;
  readonly #precedence?: Precedence;

  constructor(arrivals: number[], tree: TreeBound, walks: WalkBound, precedence?: Precedence) {
    this.#arrivals = arrivals;
    this.#tree = tree;
    this.#walks = walks;
    this.#owedAt = Float64Array.from({ length: walks.legs.nodes }, (_, node) => walks.prizes.owed(1 << node));
    this.#precedence = precedence;
  }

  offer(left: number, leftCount: number, room: Float64Array, { states, rests }: Offers): number {
    if (left === 0) {
      states.set(this.#arrivals);
      rests.fill(0, 0, this.#arrivals.length);
      return this.#arrivals.length;
    }
    const { firstStates, stateCount, nodes } = this.#walks.legs;
    const walks = this.#walks;
    const walkRests = walks.rests[leftCount - 1];
    const leastWalks = walks.leastRests[leftCount - 1];
    const owedBefore = walks.prizes.owed(left);
    let tree = Number.NaN;
    let count = 0;
    for (let next = this.#mayComeNext(left); next !== 0; next &= next - 1) {
      const node = lowestNode(next);
      const memory = walks.memories.at(node, ~left);
      const owed = owedBefore - this.#owedAt[node];
      if (!(leastWalks[memory * nodes + node] + owed < room[node])) continue;
      if (Number.isNaN(tree)) tree = this.#tree.through(left);
      const byTree = tree + this.#tree.prices[node];
      if (!(byTree < room[node])) continue;
      for (let state = firstStates[node]; state < firstStates[node + 1]; state++) {
        const byWalk = walkRests[memory * stateCount + state] + owed;
        if (!(byWalk < room[node])) continue;
        states[count] = state;
        rests[count++] = Math.max(byWalk, byTree);
      }
    }
    return count;
  }

  #mayComeNext(left: number): number {
    const precedence = this.#precedence;
    return precedence && (left >> precedence[0]) & 1 ? left & ~(1 << precedence[1]) : left;
  }
}
