import type { Steps } from '../../model/steps.ts';
import { blossomCuts, INTEGRAL, isBroken, subtourCuts } from '../graph/cuts.ts';
import { tourAlong } from '../graph/rounding.ts';
import { LpFailure } from './lp-model.ts';
import { partnersWithin, price } from './pricing.ts';
import type { Proof } from './proof.ts';
import { PseudoCosts } from './pseudo-costs.ts';
import type { Edge, TourLp } from './tour-lp.ts';

/** Pricing may stop once the bound lags the objective by this share of the way to the cutoff. */
const LAG = { atRoot: 0.02, inBranch: 0.3 };
/** The LP is warm for a child, which is worth a detour this far from the best branch towards the cutoff. */
const DETOUR = 0.5;

/** The tours that obey some fixed edges. */
interface Branch {
  /** None of them costs less. */
  bound: number;
  fixing?: { edge: Edge; value: 0 | 1; parent: Branch; change: number };
}

/** Searches the tours of one LP, lowest bound first, until none is left below the judge's cutoff. */
export class BranchAndCut {
  /** The edges that the last solution uses. */
  used: Edge[] = [];
  readonly #lp: TourLp;
  readonly #proof: Proof;
  /** Dearest first, so that the next to explore is at the end. */
  readonly #open: Branch[] = [];
  #fixed: Edge[] = [];
  #next: Branch | undefined = { bound: 0 };
  readonly #pseudoCosts = new PseudoCosts();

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
    const { judge } = this.#proof;
    const inherited = branch.bound;
    this.#applyFixings(branch);
    const edge = yield* this.#tighten(branch);
    if (branch.fixing) {
      const gain = Math.min(branch.bound, judge.cutoff) - inherited;
      this.#pseudoCosts.record(branch.fixing.edge, branch.fixing.value, gain / branch.fixing.change);
    }
    if (!edge) this.#proof.ruleOut(branch.bound);
    const next = (edge && this.#split(branch, edge)) ?? this.#open.pop();
    const openBound = this.#leastOpenBound(next);
    this.#next = openBound < judge.cutoff ? next : undefined;
    yield* this.#proof.boundOpenBranches(openBound);
  }

  /** Opens a branch's two children, and returns one of them if it should come next. */
  #split(parent: Branch, edge: Edge): Branch | undefined {
    const child = (value: 0 | 1): Branch => ({
      bound: parent.bound,
      fixing: { edge, value, parent, change: Math.abs(value - edge.value) },
    });
    const best = this.#open.at(-1)?.bound ?? parent.bound;
    this.#keepOpen(child(0));
    if (parent.bound <= best + DETOUR * (this.#proof.judge.cutoff - best)) return child(1);
    this.#keepOpen(child(1));
    return undefined;
  }

  #leastOpenBound(current: Branch | undefined): number {
    const none = Number.POSITIVE_INFINITY;
    return Math.min(current?.bound ?? none, this.#open.at(-1)?.bound ?? none);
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
      if (bound > branch.bound) {
        branch.bound = bound;
        if (isRoot) yield* proof.boundOpenBranches(bound);
      }
      if (branch.bound >= proof.judge.cutoff) break;
      const room = proof.judge.cutoff - objective;
      const isPriced =
        additions.length === 0 || objective - bound < (isRoot ? LAG.atRoot : LAG.inBranch) * room;
      const { paysPenalty } = lp;

      let cuts = yield* subtourCuts(lp.graph.size, used);
      cuts = cuts.filter((cut) => isBroken(cut, used));
      if (cuts.length === 0 && !paysPenalty) cuts = blossomCuts(lp.graph.size, used);
      lp.tidyIfGrown();
      const hasNewRows = lp.addBrokenLinks(used) || cuts.length > 0;
      lp.addCuts(cuts);

      if (!hasNewRows && isPriced) {
        if (paysPenalty) {
          if (!lp.raisePenalty()) throw new LpFailure('no penalty keeps the solution a tour');
        } else if (used.every(({ value }) => value > 1 - INTEGRAL)) {
          yield* this.#settle(used);
        } else {
          const edge = this.#pseudoCosts.mostPromising(used);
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
    for (const course of graph.coursesAlong(tourAlong(graph.size, edges)))
      yield* this.#proof.judge.settle(course);
    this.#lp.addCuts([{ nodes: [], edges, limit: graph.size - 2 }]);
  }

  /** Forgets the pairs that, by their reduced cost at the root, no tour below the cutoff can join. */
  *#dropDearPairs(rootBound: number): Steps {
    const { cutoff } = this.#proof.judge;
    // Most pairs of a large scene would stay, after their tables had been computed for nothing.
    if (cutoff - rootBound > (4 * cutoff) / this.#lp.graph.size) return;
    this.#proof.partners = yield* partnersWithin(this.#lp, this.#proof.partners, cutoff - rootBound);
    this.#proof.ruleOut(cutoff);
  }
}
