/** Finds inequalities that every tour obeys, and that a fractional solution breaks. */
import type { Steps } from '../../model/steps.ts';

/** An edge between two nodes, `a` < `b`, and how much of it a solution uses. */
export interface UsedEdge {
  a: number;
  b: number;
  value: number;
}

/** A tour has at most `limit` of the edges that lie inside `nodes` or are listed in `edges`. */
export interface Cut<Edge> {
  nodes: number[];
  edges: Edge[];
  limit: number;
}

export const INTEGRAL = 1e-6;

/** A solution that is short of edges may leave a set less than twice, and yet obey its cut. */
export function isBroken(
  { nodes, edges, limit }: Cut<UsedEdge>,
  used: UsedEdge[],
  tolerance: number,
): boolean {
  const inside = new Set(nodes);
  const counted = [...used.filter(({ a, b }) => inside.has(a) && inside.has(b)), ...edges];
  return counted.reduce((total, { value }) => total + value, 0) > limit + tolerance / 4;
}

/** Nodes merged into groups, with the weight of the edges between the groups. */
class Groups {
  readonly members = new Map<number, number[]>();
  readonly links = new Map<number, Map<number, number>>();

  constructor(size: number, edges: UsedEdge[]) {
    for (let node = 0; node < size; node++) {
      this.members.set(node, [node]);
      this.links.set(node, new Map());
    }
    for (const { a, b, value } of edges) this.#link(a, b, value);
  }

  linksOf(group: number): Map<number, number> {
    return this.links.get(group) ?? new Map();
  }

  membersOf(group: number): number[] {
    return this.members.get(group) ?? [];
  }

  weightAround(group: number): number {
    let total = 0;
    for (const weight of this.linksOf(group).values()) total += weight;
    return total;
  }

  merge(kept: number, absorbed: number): void {
    for (const [other, weight] of this.linksOf(absorbed)) {
      this.linksOf(other).delete(absorbed);
      if (other !== kept) this.#link(kept, other, weight);
    }
    this.membersOf(kept).push(...this.membersOf(absorbed));
    this.members.delete(absorbed);
    this.links.delete(absorbed);
  }

  /** Merges groups along every link of at least `weight`, until none is left or `keepApart` objects. */
  mergeHeavy(weight: number, keepApart?: (group: number) => boolean): void {
    for (const group of [...this.members.keys()]) {
      while (this.members.has(group) && this.members.size > 1 && !keepApart?.(group)) {
        const heavy = [...this.linksOf(group)].find((link) => link[1] >= weight);
        if (!heavy) break;
        this.merge(group, heavy[0]);
      }
    }
  }

  #link(a: number, b: number, weight: number): void {
    const total = (this.linksOf(a).get(b) ?? 0) + weight;
    this.linksOf(a).set(b, total);
    this.linksOf(b).set(a, total);
  }
}

function components(size: number, edges: UsedEdge[]): number[][] {
  const parent = Int32Array.from({ length: size }, (_, node) => node);
  const rootOf = (node: number): number => {
    let root = node;
    while (parent[root] !== root) root = parent[root] = parent[parent[root]];
    return root;
  };
  for (const { a, b } of edges) parent[rootOf(a)] = rootOf(b);
  const byRoot: number[][] = Array.from({ length: size }, () => []);
  for (let node = 0; node < size; node++) byRoot[rootOf(node)].push(node);
  return byRoot.filter(({ length }) => length > 0);
}

/**
 * Takes the groups in an order that always adds the one most tightly linked to those before, and merges the last
 * two (Stoer and Wagner). Any two that `enough` is seen to join on the way merge as well (Nagamochi and Ibaraki).
 */
function mergeByAttachment(
  groups: Groups,
  size: number,
  enough: number,
  look: (group: number) => void,
): void {
  const left = [...groups.members.keys()];
  const attachment = new Float64Array(size);
  const merges: [kept: number, absorbed: number][] = [];
  let [previous, last] = [left[0], left[0]];
  while (left.length > 0) {
    let tightest = 0;
    for (let place = 1; place < left.length; place++) {
      if (attachment[left[place]] > attachment[left[tightest]]) tightest = place;
    }
    [previous, last] = [last, left[tightest]];
    left[tightest] = left[left.length - 1];
    left.pop();
    attachment[last] = Number.NEGATIVE_INFINITY;
    for (const [other, weight] of groups.linksOf(last)) {
      if (attachment[other] < enough && attachment[other] + weight >= enough) merges.push([last, other]);
      attachment[other] += weight;
    }
  }
  look(last);
  merges.push([previous, last]);
  // A group is absorbed by an earlier one, which in this order still exists.
  for (const [kept, absorbed] of merges.reverse())
    if (groups.members.has(absorbed)) groups.merge(kept, absorbed);
}

/** Sets of nodes that the solution leaves less than twice. */
function* isolatedSets(size: number, edges: UsedEdge[], tolerance: number): Steps<number[][]> {
  const islands = components(size, edges);
  if (islands.length > 1) return islands;
  const groups = new Groups(size, edges);
  const sets: number[][] = [];
  const noteIfIsolated = (group: number): boolean => {
    const isIsolated = groups.weightAround(group) < 2 - tolerance;
    if (isIsolated) sets.push([...groups.membersOf(group)]);
    return isIsolated;
  };
  // Merging along a whole edge hides no violated cut, and leaves few groups for the exact search.
  groups.mergeHeavy(1 - INTEGRAL, noteIfIsolated);
  while (groups.members.size > 1) {
    mergeByAttachment(groups, size, 2 - tolerance, noteIfIsolated);
    yield;
  }
  return sets;
}

/** The smaller side of a cut, ascending, so that equal cuts look equal. */
function smallerSide(size: number, nodes: number[]): number[] {
  if (2 * nodes.length <= size) return nodes.sort((a, b) => a - b);
  const inside = new Set(nodes);
  return Array.from({ length: size }, (_, node) => node).filter((node) => !inside.has(node));
}

/** A tour has fewer edges inside a set of nodes than the set has nodes. */
export function* subtourCuts<Edge extends UsedEdge>(
  size: number,
  edges: Edge[],
  tolerance: number,
): Steps<Cut<Edge>[]> {
  const sides = (yield* isolatedSets(size, edges, tolerance)).map((nodes) => smallerSide(size, nodes));
  return [...new Map(sides.map((nodes) => [nodes.join(), nodes])).values()].map((nodes) => ({
    nodes,
    edges: [],
    limit: nodes.length - 1,
  }));
}

/** An edge this close to 0 or 1 is taken as whole, in turn, in the search for blossoms. */
const BLOSSOM_MARGINS = [INTEGRAL, 0.1, 0.3];

/** Blossoms: a set of nodes joined by fractional edges, with an odd number of nearly whole edges leaving it. */
export function blossomCuts<Edge extends UsedEdge>(size: number, edges: Edge[]): Cut<Edge>[] {
  return BLOSSOM_MARGINS.flatMap((margin) => {
    const fractional = edges.filter(({ value }) => value > margin && value < 1 - margin);
    const heavy = edges.filter(({ value }) => value > 0.5);
    return components(size, fractional).flatMap((nodes) => {
      if (nodes.length < 3) return [];
      const inside = new Set(nodes);
      const teeth = heavy.filter(({ a, b }) => inside.has(a) !== inside.has(b));
      if (teeth.length % 2 === 0) return [];
      const handle = smallerSide(size, nodes);
      return [{ nodes: handle, edges: teeth, limit: handle.length + (teeth.length - 1) / 2 }];
    });
  });
}
