import { setOf } from './frame.ts';
import type { Legs } from './legs.ts';

/** A step that a walk may take from a node: with this memory there, it arrives at `to` with that one. */
export interface Link {
  memory: number;
  to: number;
  nextMemory: number;
}

/**
 * What keeps a walk from going round in small circles. Each node minds a few of its neighbours, and the walk may
 * not return to a node while all that it has visited since mind that one. These are the ng-paths of Baldacci,
 * Mingozzi and Roberti. A memory has a bit for each neighbour, set if it is out of bounds.
 */
export class Memories {
  /** How many different memories a node has. */
  readonly count: number;
  /** For each node, its likeliest steps first. */
  readonly links: Link[][] = [];
  readonly #minded: number[][] = [];
  readonly #mindedSets: number[] = [];

  constructor(legs: Legs, neighbours: number, prizes: Float64Array) {
    const { inner } = legs.frame;
    const size = Math.min(neighbours, inner.length - 1);
    const floors: number[][] = [];
    for (const from of inner) floors[from] = Array.from(prizes, (_, to) => legs.floor(from, to));
    const othersBy = (node: number, cost: (other: number) => number): number[] =>
      inner.filter((other) => other !== node).sort((a, b) => cost(a) - cost(b) || 0);
    this.count = 1 << size;
    for (const node of inner) {
      const thereAndBack = (other: number): number =>
        floors[node][other] + floors[other][node] - prizes[other];
      this.#minded[node] = othersBy(node, thereAndBack).slice(0, size);
      this.#mindedSets[node] = setOf(this.#minded[node]);
    }
    for (const node of inner) {
      this.links[node] = [];
      for (const to of othersBy(node, (other) => floors[node][other])) this.#link(node, to);
    }
  }

  /** The memory at a node, when the nodes in the set `barred` are out of bounds. */
  at(node: number, barred: number): number {
    const minded = this.#minded[node];
    let memory = 0;
    for (let bit = 0; bit < minded.length; bit++) memory |= ((barred >> minded[bit]) & 1) << bit;
    return memory;
  }

  /** The set that is out of bounds after a visit to a node. */
  barredAfter(node: number, barred: number): number {
    return (barred & this.#mindedSets[node]) | (1 << node);
  }

  /** One link for each way in which the memory at `from` can bear on that at `to`. The bits that cannot are set. */
  #link(from: number, to: number): void {
    const shared = this.#mindedSets[from] & this.#mindedSets[to];
    const others = ~this.barredAfter(to, -1);
    for (let barred = shared; ; barred = (barred - 1) & shared) {
      const nextMemory = this.at(to, barred | (1 << from));
      this.links[from].push({ memory: this.at(from, barred | others), to, nextMemory });
      if (barred === 0) return;
    }
  }
}
