import { type Frame, lowestNode } from './frame.ts';
import type { TreeBound } from './tree-bound.ts';

/** A cluster gets a prize if its moat is at least this share of a mean leg. */
const LEAST_MOAT = 0.4;

/**
 * What a walk earns by visiting a node, or by entering a cluster. A route visits each node once, and enters each
 * cluster at least once, so it earns at least what `owed` charges. That holds for any values, as long as no
 * cluster's is negative. Without the clusters' prizes, a walk would save the trip to a distant one.
 */
export class Prizes {
  /** Each node's, and then each cluster's. */
  readonly values: Float64Array;
  readonly #nodes: number;
  readonly #inner: number[];
  /** Sets of inner nodes. */
  readonly #clusters: number[];

  /** It starts from the duals of the tree, so that the walks' bound is about as high as the tree's from the first. */
  constructor(frame: Frame, tree: TreeBound) {
    const { start, inner } = frame;
    const moats = [...findMoats(frame, tree)].filter(
      ([, width]) => width > (LEAST_MOAT * tree.bound) / inner.length,
    );
    this.#nodes = frame.graph.size;
    this.#inner = inner;
    this.#clusters = moats.map(([cluster]) => cluster);
    this.values = new Float64Array(this.#nodes + moats.length);
    this.values.set(
      moats.map(([, width]) => width),
      this.#nodes,
    );
    for (const node of inner) {
      const nearest = Math.min(...[start, ...inner].map((other) => tree.edge(node, other)));
      this.values[node] = Number.isFinite(nearest) ? nearest - 2 * tree.prices[node] : 0;
    }
  }

  /** For one step. */
  earned(from: number, to: number): number {
    return this.owed(1 << to) - this.#sumOfClusters((1 << from) | (1 << to));
  }

  /** For the nodes in a set, and every cluster that holds one of them. Less `owed` of one node, it is due after that. */
  owed(set: number): number {
    const { values } = this;
    const clusters = this.#clusters;
    let sum = 0;
    for (let others = set; others !== 0; others &= others - 1) sum += values[lowestNode(others)];
    for (let index = 0; index < clusters.length; index++) {
      if ((clusters[index] & set) !== 0) sum += values[this.#nodes + index];
    }
    return sum;
  }

  /** Of those that hold the whole set. */
  #sumOfClusters(set: number): number {
    return this.#clusters.reduce(
      (sum, cluster, index) => ((cluster & set) === set ? sum + this.values[this.#nodes + index] : sum),
      0,
    );
  }

  /** How much more a walk pays than it earns, for each unit of each prize. */
  slopesAlong(walk: number[]): Float64Array {
    const slopes = new Float64Array(this.values.length).fill(1, this.#nodes);
    for (const node of this.#inner) slopes[node]++;
    for (let place = 1; place < walk.length; place++) {
      slopes[walk[place]]--;
      this.#clusters.forEach((cluster, index) => {
        if ((cluster >> walk[place]) & ~(cluster >> walk[place - 1]) & 1) slopes[this.#nodes + index]--;
      });
    }
    return slopes;
  }
}

/** The clusters that Kruskal's algorithm passes through, each with the width of the empty land around it. */
function findMoats({ graph, start, end, inner, innerSet }: Frame, tree: TreeBound): Map<number, number> {
  const nodes = [start, ...inner];
  const edges = nodes
    .flatMap((a, place) => nodes.slice(0, place).map((b) => ({ a, b, cost: tree.edge(a, b) })))
    .filter(({ cost }) => Number.isFinite(cost))
    .sort((one, other) => one.cost - other.cost);
  const clusterOf = Array.from({ length: graph.size }, (_, node) => ({ set: 1 << node, longestLink: 0 }));
  const moats = new Map<number, number>();
  for (const { a, b, cost } of edges) {
    if (clusterOf[a] === clusterOf[b]) continue;
    for (const { set, longestLink } of [clusterOf[a], clusterOf[b]]) {
      // The start's own cluster is left, not entered. Only a closed route has to come back across its moat.
      const holdsStart = (set >> start) & 1;
      const entered = holdsStart ? innerSet & ~set : set;
      if ((set & (set - 1)) === 0 || entered === 0) continue;
      if (!holdsStart || start === end) moats.set(entered, (moats.get(entered) ?? 0) + cost - longestLink);
    }
    const joined = { set: clusterOf[a].set | clusterOf[b].set, longestLink: cost };
    for (const node of nodes) if ((joined.set >> node) & 1) clusterOf[node] = joined;
  }
  return moats;
}
