import type { Steps } from '../steps.ts';
import { blossomCuts, INTEGRAL, subtourCuts } from './cuts.ts';
import type { Judge } from './judge.ts';
import { LpFailure } from './lp-model.ts';
import { type Partners, partnersWithin, price } from './pricing.ts';
import type { Edge, TourLp } from './tour-lp.ts';

export const B = {
  tail: 0.3,
  rootTail: 0.02,
  dive: 0.5,
  blossom: true,
  nodes: 0,
  settled: 0,
  log: false,
  pseudo: true,
  pow: 0,
};

/** The tours that obey some fixed edges. */
interface Branch {
  /** None of them costs less. */
  bound: number;
  fixing?: { edge: Edge; value: 0 | 1; parent: Branch; change: number };
}

/** What the LPs at every fineness share. */
export interface Proof {
  judge: Judge;
  partners: Partners;
  /** The least that any tour costs which has been settled or ruled out. */
  setAside: number;
  /** Hears of each bound on all tours. */
  raiseBound(bound: number): Steps;
}

export class BranchAndCut {
  /** The edges that the last solution uses. */
  used: Edge[] = [];
  readonly #lp: TourLp;
  readonly #proof: Proof;
  /** Dearest first, so that the next to explore is at the end. */
  readonly #open: Branch[] = [];
  #fixed: Edge[] = [];
  #next: Branch | undefined = { bound: 0 };
  #sizeAfterTidying = 0;
  readonly #gains = new Map<Edge, [number, number, number, number]>();
  readonly #mean = [1e-9, 1e-9, 1e-9, 1e-9];

  constructor(lp: TourLp, proof: Proof) {
    this.#lp = lp;
    this.#proof = proof;
  }

  get isFinished(): boolean {
    return this.#next === undefined;
  }

  /** Explores one branch: prunes it, or splits it in two. */
  *step(): Steps {
    const branch = this.#next as Branch;
    B.nodes++;
    this.#applyFixings(branch);
    const before = branch.bound;
    const edge = yield* this.#tighten(branch);
    if (branch.fixing) {
      const { edge, value, change } = branch.fixing;
      const g = this.#gains.get(edge) ?? [0, 0, 0, 0];
      this.#gains.set(edge, g);
      const gain = (Math.min(branch.bound, this.#proof.judge.cutoff) - before) / change;
      if (gain >= 0)
        for (const t of [g, this.#mean]) {
          t[2 * value] += gain;
          t[2 * value + 1]++;
        }
    }
    if (edge) {
      const children = ([0, 1] as const).map((value) => ({
        bound: branch.bound,
        fixing: { edge, value, parent: branch, change: Math.abs(value - edge.value) },
      }));
      // The LP is warm for a child, which is worth a detour from the best branch while its bound is not much higher.
      const best = this.#open.at(-1)?.bound ?? branch.bound;
      const dives = branch.bound <= best + B.dive * (this.#proof.judge.cutoff - best);
      this.#keepOpen(children[0]);
      if (!dives) this.#keepOpen(children[1]);
      this.#next = dives ? children[1] : this.#open.pop();
    } else {
      this.#setAside(branch.bound);
      this.#next = this.#open.pop();
    }
    if (this.#next && this.#boundWith(this.#next) >= this.#proof.judge.cutoff) {
      this.#setAside(this.#boundWith(this.#next));
      this.#next = undefined;
    }
    yield* this.#proof.raiseBound(this.#next ? this.#boundWith(this.#next) : this.#proof.setAside);
  }

  #boundWith(current: Branch): number {
    const open = Math.min(current.bound, this.#open.at(-1)?.bound ?? Number.POSITIVE_INFINITY);
    return open < this.#proof.judge.cutoff
      ? Math.min(open, this.#proof.setAside)
      : Math.max(this.#proof.judge.cutoff, Math.min(open, this.#proof.setAside));
  }

  #setAside(bound: number): void {
    this.#proof.setAside = Math.min(this.#proof.setAside, bound);
  }

  #keepOpen(branch: Branch): void {
    const place = this.#open.findLastIndex(({ bound }) => bound >= branch.bound) + 1;
    this.#open.splice(place, 0, branch);
  }

  #applyFixings(branch: Branch): void {
    const wanted = new Map<Edge, 0 | 1>();
    for (let { fixing } = branch; fixing; fixing = fixing.parent.fixing)
      wanted.set(fixing.edge, fixing.value);
    for (const edge of this.#fixed) if (!wanted.has(edge)) this.#lp.fix(edge, undefined);
    for (const [edge, value] of wanted) this.#lp.fix(edge, value);
    this.#fixed = [...wanted.keys()];
  }

  /** Adds rows and columns until the branch is ruled out, or an edge to split it on is returned. */
  *#tighten(branch: Branch): Steps<Edge | undefined> {
    const lp = this.#lp;
    const proof = this.#proof;
    const isRoot = !branch.fixing;
    while (branch.bound < proof.judge.cutoff) {
      const used = yield* lp.solve();
      this.used = used;
      const { objective } = lp;
      const { bound, additions } = yield* price(lp, proof.partners);
      if (B.log)
        console.log(
          performance.now() | 0,
          'size',
          lp.size,
          'obj',
          objective.toFixed(4),
          'bound',
          bound.toFixed(4),
          'cut',
          proof.judge.cutoff.toFixed(4),
          'add',
          additions.length,
          'edges',
          lp.edges.size,
          'cuts',
          lp.cuts.length,
        );
      if (bound > branch.bound) {
        branch.bound = bound;
        if (isRoot) yield* proof.raiseBound(this.#boundWith(branch));
      }
      if (branch.bound >= proof.judge.cutoff) break;
      const room = proof.judge.cutoff - objective;
      const isPriced = additions.length === 0 || objective - bound < (isRoot ? B.rootTail : B.tail) * room;
      const { paysPenalty } = lp;

      let cuts = yield* subtourCuts(lp.graph.size, used);
      if (cuts.length === 0 && !paysPenalty && B.blossom) cuts = blossomCuts(lp.graph.size, used);
      if (lp.size > 1.3 * this.#sizeAfterTidying + 200) {
        lp.tidy();
        this.#sizeAfterTidying = lp.size;
      }
      const hasNewRows = lp.addBrokenLinks(used) || cuts.length > 0;
      lp.addCuts(cuts);

      if (!hasNewRows && isPriced) {
        if (paysPenalty) {
          if (!lp.raisePenalty()) throw new LpFailure('no penalty keeps the solution a tour');
        } else if (used.every(({ value }) => value > 1 - INTEGRAL)) {
          yield* this.#settle(used);
        } else {
          const edge = this.#branchingEdge(used);
          if (isRoot) yield* this.#dropDearPairs(bound);
          return edge;
        }
      }
      lp.addWays(additions);
    }
    return undefined;
  }

  /** Scores the order that the solution spells, and forbids it. Any other tour differs in two edges or more. */
  *#settle(edges: Edge[]): Steps {
    const { graph } = this.#lp;
    B.settled++;
    this.#setAside(yield* this.#proof.judge.settle(graph.courseAlong(tourAlong(graph.size, edges))));
    this.#lp.addCuts([{ nodes: [], edges, limit: graph.size - 2 }]);
  }

  *#dropDearPairs(rootBound: number): Steps {
    const { cutoff } = this.#proof.judge;
    // Most pairs of a large scene would stay, after their tables had been computed for nothing.
    if (cutoff - rootBound > (4 * cutoff) / this.#lp.graph.size) return;
    this.#proof.partners = yield* partnersWithin(this.#lp, this.#proof.partners, cutoff - rootBound);
    this.#setAside(cutoff);
  }

  #branchingEdge(used: Edge[]): Edge {
    const score = (edge: Edge): number => {
      if (edge.fixed !== undefined || edge.value > 1 - INTEGRAL) return -1;
      const g = this.#gains.get(edge) ?? [0, 0, 0, 0];
      const m = this.#mean;
      const rate = (v: number): number =>
        B.pseudo ? (g[2 * v] + (0.5 * m[2 * v]) / m[2 * v + 1]) / (g[2 * v + 1] + 0.5) : 1;
      return (
        rate(0) *
        edge.value *
        rate(1) *
        (1 - edge.value) *
        (this.#lp.graph.floor(edge.a, edge.b) + 1e-9) ** (B.pow ?? 0)
      );
    };
    return used.reduce((best, edge) => (score(edge) > score(best) ? edge : best));
  }
}

/** The nodes in the order that a cycle of edges visits them. */
export function tourAlong(size: number, edges: { a: number; b: number }[]): number[] {
  const neighbours: number[][] = Array.from({ length: size }, () => []);
  for (const { a, b } of edges) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const tour = [0, neighbours[0][0]];
  while (tour.length < size) {
    const [first, second] = neighbours[tour[tour.length - 1]];
    tour.push(first === tour[tour.length - 2] ? second : first);
  }
  return tour;
}
