import { PairTables } from '../../best-order/graph/pair-tables.ts';
import type { TourGraph } from '../../best-order/graph/tour-graph.ts';
import type { Judge } from '../../best-order/judge/judge.ts';
import type { Course } from '../../model/course.ts';
import type { Ending } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import { equalSectors } from '../../model/stop.ts';

/** An order, and a lower bound for it. */
export interface Candidate {
  course: Course;
  bound: number;
}

/** The gates' bound on an order that has been tried. It only steers how far the list reaches. */
export type KnownBound = (course: Course) => number | undefined;

/** The list reaches this share of the way from the bound, or the cheapest order if that is dearer, to the target. */
const REACH = 0.4;
/** Each untried order needs a route and gates of its own, so the list ends after so many. */
const MOST_NEW_ORDERS = 8;

const keys = new WeakMap<Course, string>();

export function keyOf(course: Course): string {
  const key = keys.get(course) ?? course.order.join();
  keys.set(course, key);
  return key;
}

/**
 * A judge that only lists the cheapest few orders on the tables as they stand. Excluding every order below the
 * route would take far too long: the gates on these few will raise many of the others too.
 */
export class Shortlist implements Judge {
  cutoff: number;
  /** The orders that it was given, cheapest first. */
  readonly candidates: Candidate[] = [];
  readonly #graph: TourGraph;
  readonly #tables: PairTables;
  readonly #bound: number;
  readonly #target: number;
  readonly #knownBound: KnownBound;
  readonly #seen = new Set<string>();

  constructor(
    graph: TourGraph,
    k: number,
    { bound, target }: { bound: number; target: number },
    knownBound: KnownBound,
  ) {
    this.#graph = graph;
    const sectors = graph.stops.map((stop) => equalSectors(stop, k));
    this.#tables = PairTables.ofSectors(graph, sectors);
    this.#bound = bound;
    this.#target = target;
    this.#knownBound = knownBound;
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
    const place = this.candidates.findLastIndex((other) => other.bound <= cost) + 1;
    this.candidates.splice(place, 0, { course, bound: cost });
    const untried = this.candidates.filter((other) => this.#knownBound(other.course) === undefined);
    const lastListed = untried[MOST_NEW_ORDERS - 1]?.bound ?? this.cutoff;
    const least = Math.max(cost, this.#bound, this.#knownBound(course) ?? 0);
    this.cutoff = Math.min(this.cutoff, least + REACH * (this.#target - least), lastListed);
  }

  ending(): Ending {
    return { status: 'solved' };
  }
}
