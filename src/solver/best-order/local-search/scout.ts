import type { SolverSetting } from '../../../scene/scene.ts';
import type { Steps } from '../../model/steps.ts';
import type { UsedEdge } from '../graph/cuts.ts';
import { isLarge, tablesForLocalSearch } from '../graph/fineness.ts';
import { findNeighbours } from '../graph/neighbours.ts';
import { tourFromFractions } from '../graph/rounding.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import type { Judge } from '../judge/judge.ts';
import { LocalSearch } from './local-search.ts';

/** Kicks for each node. A large scene saves most of its kicks until an LP has given it a bound and a better start. */
const SMALL = { atFirst: 8, afterRoot: 1, betweenBranches: 1, branchesApart: 20, perSuggestion: 8 };
const LARGE = { atFirst: 1, afterRoot: 4, betweenBranches: 2, branchesApart: 10, perSuggestion: 4 };

/** Decides when local search runs and for how long, and hands the tours it finds to the judge. */
export class Scout {
  readonly neighbours: number[][];
  readonly #graph: TourGraph;
  readonly #judge: Judge;
  readonly #local: LocalSearch;
  readonly #effort: typeof SMALL;
  #branches = 0;

  static *create(graph: TourGraph, setting: SolverSetting, judge: Judge): Steps<Scout> {
    return new Scout(graph, setting, judge, yield* findNeighbours(graph));
  }

  private constructor(graph: TourGraph, setting: SolverSetting, judge: Judge, neighbours: number[][]) {
    this.neighbours = neighbours;
    this.#graph = graph;
    this.#judge = judge;
    this.#local = new LocalSearch(graph, tablesForLocalSearch(graph, setting), neighbours);
    this.#effort = isLarge(graph.stops) ? LARGE : SMALL;
  }

  /** Searches from a tour, or from the best so far if that is better. It may be called again for more. */
  begin(tour: number[], kicksPerNode = this.#effort.atFirst): Steps {
    return this.#search(tour, kicksPerNode);
  }

  /** Searches from the edges that the LP over all tours uses. */
  followRoot(used: UsedEdge[]): Steps {
    return this.#search(tourFromFractions(this.#graph, used), this.#effort.afterRoot);
  }

  /** Now and then does the same for a branch. */
  *followBranch(used: UsedEdge[]): Steps {
    const { betweenBranches, branchesApart } = this.#effort;
    if (++this.#branches % branchesApart === 0)
      yield* this.#search(tourFromFractions(this.#graph, used), betweenBranches);
  }

  *#search(tour: number[], kicksPerNode: number): Steps {
    const graph = this.#graph;
    const local = this.#local;
    const batch = this.#effort.perSuggestion;
    let isBetter = yield* local.startFrom(tour);
    for (let left = kicksPerNode; left > 0; left -= batch, isBetter = false) {
      if (yield* local.kick(Math.min(batch, left) * graph.size)) isBetter = true;
      if (isBetter) yield* this.#judge.suggest(graph.courseAlong(local.bestTour));
    }
  }
}
