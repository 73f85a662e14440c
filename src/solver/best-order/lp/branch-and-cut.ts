import type { Steps } from '../../model/steps.ts';
import type { Edge } from './formulation/edge-columns.ts';
import type { TourLp } from './formulation/tour-lp.ts';
import type { Proof } from './proof.ts';
import { PseudoCosts } from './pseudo-costs.ts';
import type { Rounds, Tours } from './rounds.ts';

/** The LP is warm for a child, which is worth a detour this far from the best branch towards the cutoff. */
const DETOUR = 0.5;

interface Branch extends Tours {
  fixing?: { edge: Edge; value: 0 | 1; parent: Branch; change: number };
}

/** Searches the tours of one LP, lowest bound first, until none is left below the judge's cutoff. */
export class BranchAndCut {
  readonly #lp: TourLp;
  readonly #proof: Proof;
  readonly #rounds: Rounds;
  /** Dearest first, so that the next to explore is at the end. */
  readonly #open: Branch[] = [];
  #fixed: Edge[] = [];
  #next: Branch | undefined;
  readonly #pseudoCosts = new PseudoCosts();

  constructor(lp: TourLp, proof: Proof, rounds: Rounds, root: Tours) {
    this.#lp = lp;
    this.#proof = proof;
    this.#rounds = rounds;
    this.#next = root;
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
    const showBound = (): Steps => this.#proof.boundOpenBranches(this.#leastOpenBound(branch));
    const isRuledOut = yield* this.#rounds.ruleOut(branch, showBound);
    const edge = isRuledOut ? undefined : this.#pseudoCosts.mostPromising(this.#lp.used);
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
}
