import { PairTables } from '../../best-order/graph/pair-tables.ts';
import type { TourGraph } from '../../best-order/graph/tour-graph.ts';
import type { Judge } from '../../best-order/judge/judge.ts';
import type { Course } from '../../model/course.ts';
import type { Ending } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import { equalSectors } from '../../model/stop.ts';

/** An order that has no route yet, and a lower bound for it. */
export interface Candidate {
  course: Course;
  bound: number;
}

/** The list reaches this share of the way from the bound, or the cheapest order if that is dearer, to the target. */
const REACH = 0.4;
const MOST_NEW_ORDERS = 8;

export const keyOf = ({ order }: Course): string => order.join();

/**
 * A judge that only lists the cheapest few orders on the tables as they stand. Excluding every order below the
 * route would take far too long: the gates on these few will raise many of the others too.
 */
export class Shortlist implements Judge {
  cutoff: number;
  /** The orders that it was given and that are not routed, cheapest first. */
  readonly candidates: Candidate[] = [];
  readonly #graph: TourGraph;
  readonly #tables: PairTables;
  readonly #bound: number;
  readonly #target: number;
  readonly #isRouted: (course: Course) => boolean;
  readonly #seen = new Set<string>();

  constructor(
    graph: TourGraph,
    k: number,
    { bound, target }: { bound: number; target: number },
    isRouted: (course: Course) => boolean,
  ) {
    this.#graph = graph;
    const sectors = graph.stops.map((stop) => equalSectors(stop, k));
    this.#tables = PairTables.ofSectors(graph, sectors);
    this.#bound = bound;
    this.#target = target;
    this.#isRouted = isRouted;
    this.cutoff = target;
  }

  /** The orders that it takes are bounded elsewhere, so the search's own bound speaks of all the others. */
  get settledBound(): number {
    return this.cutoff;
  }

  suggest(course: Course): Steps {
    return this.settle(course);
  }

  *settle(course: Course): Steps {
    if (this.#seen.has(keyOf(course))) return;
    this.#seen.add(keyOf(course));
    const { cost } = yield* this.#tables.cheapestOptions(this.#graph.tourOf(course.order));
    if (!this.#isRouted(course)) {
      const place = this.candidates.findLastIndex((other) => other.bound <= cost) + 1;
      this.candidates.splice(place, 0, { course, bound: cost });
    }
    const lastListed = this.candidates[MOST_NEW_ORDERS - 1]?.bound ?? this.cutoff;
    const least = Math.max(cost, this.#bound);
    this.cutoff = Math.min(this.cutoff, least + REACH * (this.#target - least), lastListed);
  }

  ending(): Ending {
    return { status: 'solved' };
  }
}
