import type { Path, Pose } from '../../../geometry/path.ts';
import type { NoRouteError } from '../../../result/no-route-error.ts';
import { seededRandom } from '../../../scene/random.ts';
import { type Course, endOfLeg } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import type { Steps } from '../../model/steps.ts';
import { allows } from '../../model/stop.ts';
import { Chain, type Span } from './chain.ts';
import type { Detours } from './detours.ts';
import { excerptOf } from './excerpt.ts';
import { findLeg } from './first-route.ts';
import type { Leg } from './links/pieces.ts';
import { notYetFound } from './no-route.ts';
import { polished } from './polish.ts';
import { type Contest, rivalled, shaken, shakenRound } from './rivals.ts';
import { isFixed, priceAlong } from './roadmap/section.ts';
import { pathAlong, routeAlong } from './route-along.ts';

const FIRST_STEP = 0.3;
const LAST_STEP = 2e-5;
/** A leg is settled when this many shakes in a row have gained next to nothing. */
const PATIENCE = 40;
/** A shake takes in no more pieces of a leg than this. */
const SHAKEN_PIECES = 10;

/** Finds a clear route along one course, and then cheaper ones. The same calls always give the same routes. */
export class Router {
  readonly #detours: Detours;
  readonly #chain: Chain;
  readonly #random = seededRandom(1);
  /** For each leg: the size of its next polish, its turns so far, and its fruitless shakes. */
  readonly #efforts: { step: number; turns: number; failures: number }[];
  readonly #paths: Path[] = [];
  #route: Route;
  #hasChanged = false;
  #sought = 0;
  #next = 0;

  constructor(detours: Detours, course: Course) {
    this.#detours = detours;
    this.#chain = new Chain(course, detours.stops);
    this.#efforts = course.offsets.map(() => ({ step: FIRST_STEP, turns: 0, failures: 0 }));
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
    return this.#efforts.every(({ step, failures }) => step < LAST_STEP && failures >= PATIENCE);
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

  /** One polish or shake, of the given leg or the next that needs it. */
  *improve(leg = this.#nextLeg()): Steps {
    const effort = this.#efforts[leg];
    if (!effort) return;
    const isShake = effort.step < LAST_STEP || ++effort.turns % (effort.step > 0.003 ? 4 : 2) === 0;
    if (isShake) yield* this.#shake(leg);
    else yield* this.#polish(leg);
    yield;
  }

  /** Tries other ways for some legs. Each is a list of local poses, from the leg's start to its end. */
  *offerRivals(rivals: Map<number, Pose[]>): Steps {
    const chain = this.#chain;
    const legs = [...rivals.keys()].sort((a, b) => a - b);
    for (let index = 0; index < legs.length; ) {
      const first = legs[index++];
      let last = first;
      while (legs[index] === last + 1 && last - first < 5) last = legs[index++];
      const span = chain.span(first - 1, last + 1);
      const hints = chain.indicesOf(span).map((leg) => rivals.get(leg));
      const contest = this.#contestOf(span);
      this.#takeRival(span, contest, yield* rivalled(contest, hints));
      yield;
    }
  }

  #nextLeg(): number {
    const efforts = this.#efforts;
    for (let skipped = 0; skipped <= efforts.length; skipped++) {
      this.#next = (this.#next + 1) % efforts.length;
      const { step = 0, failures = 0 } = efforts[this.#next] ?? {};
      if (step >= LAST_STEP || failures < PATIENCE) break;
    }
    return this.#next;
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

  *#polish(leg: number): Steps {
    const effort = this.#efforts[leg];
    const span = this.#chain.span(leg, leg + 1);
    const { linker, section, legs, random } = this.#contestOf(span);
    const better = yield* polished(linker, section, legs, effort.step, random);
    const gain = better
      ? priceAlong(section, legs, linker.prices) - priceAlong(section, better, linker.prices)
      : 0;
    if (better) this.#take(span, better);
    effort.step = Math.min(
      FIRST_STEP,
      effort.step * (gain > 0.02 * effort.step ? 1.3 : gain > 1e-7 ? 0.85 : 0.55),
    );
  }

  /** Shakes a leg with its neighbours. Of long legs it takes only a part. */
  *#shake(leg: number): Steps {
    const random = this.#random;
    const chain = this.#chain;
    const isLong = (chain.legs[leg]?.pieces.length ?? 0) > SHAKEN_PIECES;
    const span =
      isLong && random() < 0.6
        ? chain.span(leg, leg)
        : chain.span(leg - Math.floor(5 * random() ** 2), leg + 1);
    const contest = this.#contestOf(span);
    this.#efforts[leg].failures += isLong ? 0.3 : 1;
    const anchor = chain.stops[span.first];
    if (chain.isRoundTrip(span) && !isFixed(anchor) && random() < 0.5) {
      return this.#takeRival(span, contest, yield* shakenRound(contest, anchor));
    }
    const size = random() < 0.2 ? 3 * SHAKEN_PIECES : SHAKEN_PIECES;
    const spare = Math.max(0, contest.legs[0].pieces.length - size);
    const from =
      span.count > 1 ? spare : Math.max(0, Math.min(spare, Math.floor(random() * (spare + 5)) - 2));
    const { section, legs, restore } = excerptOf(
      contest.section,
      contest.legs,
      from,
      span.count > 1 ? size : from + size,
    );
    const better = yield* shaken({ ...contest, section, legs });
    this.#takeRival(span, contest, better && restore(better));
  }

  #takeRival(span: Span, { section, legs, linker }: Contest, better?: Leg[]): void {
    if (!better) return;
    const gain = priceAlong(section, legs, linker.prices) - priceAlong(section, better, linker.prices);
    this.#take(span, better);
    for (const leg of this.#chain.indicesOf(span)) {
      const effort = this.#efforts[leg];
      effort.step = Math.max(effort.step, Math.min(0.1, 10 * gain));
      if (gain > 1e-3) effort.failures = 0;
    }
  }

  #take(span: Span, legs: Leg[]): void {
    const chain = this.#chain;
    chain.put(span, legs);
    chain.indicesOf(span).forEach((leg, index) => {
      this.#detours.remember(...chain.endsOf(leg), legs[index]);
      this.#paths[leg] = pathAlong(chain.course, leg, legs[index]);
    });
    this.#hasChanged = true;
  }
}
