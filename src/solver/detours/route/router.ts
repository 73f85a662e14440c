import type { Path, Pose } from '../../../geometry/path.ts';
import type { NoRouteError } from '../../../result/no-route-error.ts';
import { seededRandom } from '../../../scene/random.ts';
import { type Course, endOfLeg } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import type { Steps } from '../../model/steps.ts';
import { allows } from '../../model/stop.ts';
import { Chain, type Span } from './chain.ts';
import type { Detours } from './detours.ts';
import { findLeg } from './first-route.ts';
import { Agenda } from './improve/agenda.ts';
import { excerptOf } from './improve/excerpt.ts';
import { polished } from './improve/polish.ts';
import type { Contest } from './improve/rival-roadmaps.ts';
import { rivalled, shaken, shakenRound } from './improve/rivals.ts';
import { FREE, isShuffle, type Leg, lengthOf, priceOf } from './links/pieces.ts';
import { freeLength, Station } from './links/station.ts';
import { notYetFound } from './no-route.ts';
import { pickFrom } from './roadmap/scatter.ts';
import { gainOf, isFixed } from './roadmap/section.ts';
import { pathAlong, routeAlong } from './route-along.ts';

/** One turn takes in no more pieces of a leg than these, so that it is brief. */
const POLISHED_PIECES = 60;
const SHAKEN_PIECES = [10, 10, 10, 10, 30];

/** Finds a clear route along one course, and then cheaper ones. The same calls always give the same routes. */
export class Router {
  readonly #detours: Detours;
  readonly #chain: Chain;
  readonly #random = seededRandom(1);
  readonly #agenda: Agenda;
  readonly #paths: Path[] = [];
  #route: Route;
  #hasChanged = false;
  #sought = 0;

  constructor(detours: Detours, course: Course) {
    this.#detours = detours;
    this.#chain = new Chain(course, detours.stops);
    this.#agenda = new Agenda(course.offsets.length);
    this.#route = { headings: [], cost: Number.POSITIVE_INFINITY };
  }

  /** The cheapest route so far: a new object after each gain. Its cost is infinite until `first` has ended. */
  get route(): Route {
    if (this.#hasChanged) {
      const route = routeAlong(this.#chain.course, [...this.#paths]);
      // The router's prices are not quite the vehicle's, so a gain to it may be a slight loss.
      if (route.cost <= this.#route.cost) this.#route = route;
      this.#hasChanged = false;
    }
    return this.#route;
  }

  /** Whether more work is unlikely to gain anything. */
  get isSettled(): boolean {
    return this.#agenda.isSettled;
  }

  /** What to say if the search is stopped before `first` has ended. */
  get notYetFound(): NoRouteError {
    return notYetFound(...this.#chain.endsOf(this.#sought));
  }

  /** Finds the first route, near the given heading at each stop. Throws a `NoRouteError` if it cannot. */
  *first(headings: number[]): Steps {
    const [chain, detours] = [this.#chain, this.#detours];
    const wishes = [...headings];
    chain.legs.forEach((_, leg) => {
      const next = endOfLeg(chain.course, leg);
      const known = detours
        .knownLegs(...chain.endsOf(leg))
        .find(
          ({ start, end }) => allows(chain.stops[leg], start.theta) && allows(chain.stops[next], end.theta),
        );
      if (known) [wishes[leg], wishes[next]] = [known.start.theta, known.end.theta];
    });
    for (let leg = 0; leg < chain.legs.length; leg++) {
      this.#sought = leg;
      yield* findLeg(detours, chain, leg, wishes, this.#random);
      yield;
    }
    if (chain.legs.length === 0) this.#route = { headings, cost: 0, paths: [] };
    else this.#take(chain.whole, chain.legsOf(chain.whole));
  }

  /** One polish or shake, of the given leg or the one that promises most. */
  *improve(chosenLeg?: number): Steps {
    if (this.#chain.legs.length === 0) return;
    const { leg, isShake } = this.#agenda.next(chosenLeg);
    yield* isShake ? this.#shake(leg) : this.#polish(leg);
    yield;
  }

  /** Tries other ways for some legs. Each is a list of local poses, from the leg's start to its end. */
  *offerRivals(rivals: Map<number, Pose[]>): Steps {
    const chain = this.#chain;
    const legs = [...rivals.keys()].sort((a, b) => a - b);
    for (let index = 0; index < legs.length; ) {
      const first = legs[index++];
      let last = first;
      while (legs[index] === last + 1) last = legs[index++];
      const span = chain.span(first - 1, last + 1);
      const hints = chain.indicesOf(span).map((leg) => rivals.get(leg));
      const contest = this.#contestOf(span);
      if (contest.legs.some(isShuffle)) continue;
      this.#takeRival(span, contest, yield* rivalled(contest, hints));
      yield;
    }
  }

  #contestOf(span: Span): Contest {
    const chain = this.#chain;
    return {
      linker: this.#detours.linker,
      section: chain.sectionOf(span),
      legs: chain.legsOf(span),
      random: this.#random,
    };
  }

  /** The leg with the next, and up to `back` before it. A leg with more than `size` pieces may come alone. */
  #spanAbout(leg: number, back: number, size: number): Span {
    const chain = this.#chain;
    const sizeOf = (index: number): number => chain.legs.at(index % chain.legs.length)?.pieces.length ?? 0;
    if (this.#random() * sizeOf(leg) > size) return chain.span(leg, leg);
    let first = leg;
    while (first > leg - back && sizeOf(first) <= 3 * size) first--;
    return chain.span(first, leg + 1);
  }

  #shareOf(leg: number, size: number): number {
    return Math.min(1, size / (this.#chain.legs[leg]?.pieces.length ?? 0));
  }

  *#polish(leg: number): Steps {
    const span = this.#spanAbout(leg, 0, POLISHED_PIECES);
    const contest = this.#contestOf(span);
    const { linker, random } = contest;
    const { section, legs, restore } = excerptOf(contest.section, contest.legs, POLISHED_PIECES, random);
    const workBefore = linker.work;
    const better = yield* polished(linker, section, legs, this.#agenda.stepOf(leg), random);
    const gain = better ? gainOf(section, legs, better, linker.prices) : 0;
    this.#agenda.notePolish(leg, this.#shareOf(leg, POLISHED_PIECES), gain, linker.work - workBefore);
    if (better) this.#take(span, restore(better));
  }

  *#shake(leg: number): Steps {
    const random = this.#random;
    const size = pickFrom(SHAKEN_PIECES, random);
    const span = this.#spanAbout(leg, Math.floor(random() < 0.15 ? 16 * random() : 5 * random() ** 2), size);
    const contest = this.#contestOf(span);
    const anchor = this.#chain.stops[span.first];
    this.#agenda.noteShake(leg, Math.max(0.25, this.#shareOf(leg, size)));
    const isShort = contest.legs.every(({ pieces }) => pieces.length <= 3 * size);
    if (this.#chain.isRoundTrip(span) && isShort && !isFixed(anchor) && random() < 0.5) {
      return this.#takeRival(span, contest, yield* shakenRound(contest, anchor));
    }
    const { section, legs, restore } = excerptOf(contest.section, contest.legs, size, random);
    const better = yield* shaken({ ...contest, section, legs });
    this.#takeRival(span, contest, better && restore(better));
  }

  #takeRival(span: Span, contest: Contest, better?: Leg[]): void {
    if (!better) return;
    const { prices } = contest.linker;
    const gain = gainOf(contest.section, contest.legs, better, prices);
    this.#take(span, better);
    this.#chain.indicesOf(span).forEach((leg, index) => {
      const [before, after] = [contest.legs, better].map((legs) => priceOf(legs[index].pieces, prices, FREE));
      this.#agenda.noteRival(leg, Math.min(Math.abs(before - after), gain));
    });
  }

  #take(span: Span, legs: Leg[]): void {
    const chain = this.#chain;
    chain.put(span, legs);
    chain.indicesOf(span).forEach((leg, index) => {
      const { start, end } = legs[index];
      this.#detours.remember(...chain.endsOf(leg), legs[index]);
      this.#agenda.setDetour(leg, lengthOf(legs[index]) - freeLength(new Station(start), new Station(end)));
      this.#paths[leg] = pathAlong(chain.course, leg, legs[index]);
    });
    this.#hasChanged = true;
  }
}
