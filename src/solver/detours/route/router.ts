import { costOf } from '../../../cars/seam/vehicle.ts';
import type { Path, Pose } from '../../../geometry/path.ts';
import type { NoRouteError } from '../../../result/no-route-error.ts';
import { seededRandom } from '../../../scene/random.ts';
import { type Course, endOfLeg, vehicleOf } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import type { Steps } from '../../model/steps.ts';
import { allows } from '../../model/stop.ts';
import { Chain, type Span } from './chain.ts';
import type { Detours } from './detours.ts';
import { findLeg } from './first-route.ts';
import { type Leg, legOf, segmentOf } from './links/pieces.ts';
import { notYetFound } from './no-route.ts';
import { polished } from './polish.ts';
import { type Contest, rivalled, shaken } from './rivals.ts';
import { fixedAt, priceAlong } from './roadmap/section.ts';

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
  readonly #paths = new WeakMap<Leg, Path>();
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
      const route = this.#describe();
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
    else
      this.#take(
        { first: 0, count: chain.legs.length },
        chain.legsOf({ first: 0, count: chain.legs.length }),
      );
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
    const whole = this.#contestOf(span);
    const [head, tail] = [whole.legs[0], whole.legs[span.count - 1]];
    const size = random() < 0.2 ? 3 * SHAKEN_PIECES : SHAKEN_PIECES;
    const spare = Math.max(0, head.pieces.length - size);
    const from =
      span.count > 1 ? spare : Math.max(0, Math.min(spare, Math.floor(random() * (spare + 5)) - 2));
    const to = span.count > 1 ? size : from + size;
    const [before, after] = [head.pieces.slice(0, from), tail.pieces.slice(to)];

    const legs = [...whole.legs];
    const section = { ...whole.section, stops: [...whole.section.stops] };
    if (after.length > 0) {
      legs[span.count - 1] = legOf(tail.start, after[0], tail.pieces.slice(0, to));
      section.stops[span.count] = fixedAt(after[0]);
      section.gearAfter = Math.sign(after[0].run);
    }
    if (before.length > 0) {
      legs[0] = legOf(head.pieces[from], legs[0].end, legs[0].pieces.slice(from));
      section.stops[0] = fixedAt(head.pieces[from]);
      section.gearBefore = Math.sign(before[from - 1].run);
    }
    const better = yield* shaken({ ...whole, section, legs });
    if (better && before.length > 0)
      better[0] = legOf(head.start, better[0].end, [...before, ...better[0].pieces]);
    if (better && after.length > 0) {
      const last = better[span.count - 1];
      better[span.count - 1] = legOf(last.start, tail.end, [...last.pieces, ...after]);
    }
    this.#efforts[leg].failures += isLong ? 0.3 : 1;
    this.#takeRival(span, whole, better);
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
    });
    this.#hasChanged = true;
  }

  #describe(): Route {
    const chain = this.#chain;
    const { course } = chain;
    const paths = chain
      .legsOf({ first: 0, count: chain.legs.length })
      .map((leg, index) => this.#pathOf(leg, index));
    const headings = paths.map(({ start }) => start.theta);
    if (!course.closed) headings.push(paths[paths.length - 1].end.theta);
    const cost = costOf(
      paths.flatMap(({ segments }) => segments),
      vehicleOf(course),
    );
    return { headings, cost: cost / course.radius, paths };
  }

  #pathOf(leg: Leg, index: number): Path {
    const known = this.#paths.get(leg);
    if (known) return known;
    const { course } = this.#chain;
    const [from, to] = [course.stops[index], course.stops[endOfLeg(course, index)]];
    const segments = leg.pieces.map((piece) => segmentOf(piece, course.radius));
    const path = {
      start: { x: from.x, y: from.y, theta: leg.start.theta },
      end: { x: to.x, y: to.y, theta: leg.end.theta },
      radius: course.radius,
      length: segments.reduce((sum, { length }) => sum + length, 0),
      segments,
    };
    this.#paths.set(leg, path);
    return path;
  }
}
