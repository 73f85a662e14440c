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
    return this.#minded[node].reduce((set, other) => set | (barred & (1 << other)), 1 << node);
  }

  /** One link for each way in which the memory at `from` can bear on that at `to`. The bits that cannot are set. */
  #link(from: number, to: number): void {
    const shared = this.at(from, this.barredAfter(to, -1) ^ (1 << to));
    const others = this.at(from, ~this.barredAfter(to, -1));
    for (let bits = shared; ; bits = (bits - 1) & shared) {
      const barred = this.#minded[from].reduce(
        (set, node, bit) => set | (((bits >> bit) & 1) << node),
        1 << from,
      );
      this.links[from].push({ memory: bits | others, to, nextMemory: this.at(to, barred) });
      if (bits === 0) return;
    }
  }
}
