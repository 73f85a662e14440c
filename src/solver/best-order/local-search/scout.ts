import type { SolverSetting } from '../../../scene/scene.ts';
import type { Steps } from '../../model/steps.ts';
import type { UsedEdge } from '../graph/cuts.ts';
import { isLarge, tablesForLocalSearch } from '../graph/fineness.ts';
import { findNeighbours, neighboursInUse } from '../graph/neighbours.ts';
import { tourFromFractions } from '../graph/rounding.ts';
import type { TourGraph } from '../graph/tour-graph.ts';
import type { Judge } from '../judge/judge.ts';
import { LocalSearch } from './local-search.ts';

/** Kicks for each node. A large scene saves most of its kicks until an LP has given it a bound and a better start. */
const SMALL = { atFirst: 8, afterRoot: 6, betweenBranches: 2, branchesApart: 20, perSuggestion: 8 };
const MIDDLING = { atFirst: 2, afterRoot: 16, betweenBranches: 16, branchesApart: 5, perSuggestion: 16 };
const LARGE = { atFirst: 0.25, afterRoot: 8, betweenBranches: 8, branchesApart: 5, perSuggestion: 8 };
/** Up to this many nodes, a few kicks for each get near the best tour, so that a fresh start gains more than going on. */
const MOST_TO_RESTART = 300;
/** Those kicks are for tables of up to this many cells. */
const USUAL_CELLS = 100;
/** Headings from a grid can misrank tours by about this share of the cost, so such rivals go to the judge as well. */
const RIVAL_MARGIN = 0.002;

/** Decides when local search runs and for how long, and hands the tours it finds to the judge. */
export class Scout {
  readonly neighbours: number[][];
  readonly #graph: TourGraph;
  readonly #judge: Judge;
  readonly #local: LocalSearch;
  readonly #effort: typeof SMALL;
  /** What each tour that went to the judge cost on the search's own tables. */
  readonly #suggested: number[] = [];
  /** The share of the usual kicks that it takes, where each is slow. */
  readonly #thrift: number;
  #branches = 0;

  static *create(graph: TourGraph, setting: SolverSetting, judge: Judge): Steps<Scout> {
    return new Scout(graph, setting, judge, yield* findNeighbours(graph));
  }

  private constructor(graph: TourGraph, setting: SolverSetting, judge: Judge, neighbours: number[][]) {
    this.neighbours = neighbours;
    this.#graph = graph;
    this.#judge = judge;
    const tables = tablesForLocalSearch(graph, setting);
    this.#local = new LocalSearch(graph, tables, neighbours);
    // Where direction matters, a move also sweeps the stretches that it reverses.
    const cells =
      (graph.isDirected && !tables.opposites ? 2 : 1) *
      tables.sizes.reduce((sum, size) => sum + size ** 2, 0);
    this.#thrift = Math.min(1, (USUAL_CELLS * graph.size) / cells);
    this.#effort = graph.size > MOST_TO_RESTART ? LARGE : isLarge(graph.stops) ? MIDDLING : SMALL;
  }

  /** Searches from a tour, or from the best so far if that is better. It may be called again for more. */
  begin(tour: number[], kicksPerNode = this.#thrift * this.#effort.atFirst): Steps {
    return this.#search(tour, kicksPerNode);
  }

  /** Searches from the edges that the LP over all tours uses. */
  followRoot(used: UsedEdge[]): Steps {
    return this.#follow(used, this.#effort.afterRoot);
  }

  /** Now and then does the same for a branch. */
  *followBranch(used: UsedEdge[]): Steps {
    const { betweenBranches, branchesApart } = this.#effort;
    if (++this.#branches % branchesApart === 0) yield* this.#follow(used, betweenBranches);
  }

  #follow(used: UsedEdge[], kicksPerNode: number): Steps {
    const graph = this.#graph;
    this.#local.neighbours = neighboursInUse(graph, this.neighbours, used);
    if (graph.size <= MOST_TO_RESTART) this.#local.forget();
    return this.#search(tourFromFractions(graph, used), this.#thrift * kicksPerNode);
  }

  *#search(tour: number[], kicksPerNode: number): Steps {
    const local = this.#local;
    const batch = this.#effort.perSuggestion;
    yield* local.startFrom(tour);
    let left = kicksPerNode;
    do {
      yield* local.kick(Math.min(batch, left) * this.#graph.size);
      const cost = local.bestCost;
      const isWorthALook = (earlier: number): boolean =>
        cost < (1 + RIVAL_MARGIN) * earlier && Math.abs(cost - earlier) > 1e-9 * cost;
      if (this.#suggested.every(isWorthALook)) {
        this.#suggested.push(cost);
        yield* this.#judge.suggest(this.#graph.courseAlong(local.bestTour));
      }
      left -= batch;
    } while (left > 0);
  }
}
