import { seededRandom } from '../../../common/random.ts';
import type { Path, Pose } from '../../../geometry/path.ts';
import type { Course } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import type { Span } from '../../model/span.ts';
import type { Excuse } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { findLeg } from './first-route.ts';
import { excerptOf } from './improve/excerpt.ts';
import { polished } from './improve/polish.ts';
import type { Neighbourhood } from './improve/rival-roadmaps.ts';
import { bestOf, regrown, rerouted, rivalled, shaken, shakenRound } from './improve/rivals.ts';
import { Scheduler } from './improve/scheduler.ts';
import { freeLength, Milestone } from './links/milestone.ts';
import { type ClearPath, FREE, hasManyPieces, lengthOf, priceOf } from './links/pieces.ts';
import { notYetFound } from './no-route.ts';
import { PartialRoute } from './partial-route.ts';
import { nearestFree } from './roadmap/free-headings.ts';
import { pickFrom } from './roadmap/scatter.ts';
import { gainOf, isFixed } from './roadmap/subproblem.ts';
import { pathAlong, routeAlong } from './route-along.ts';
import { legsBackToShake, OVERSIZE, shareOf, spanAbout, spansRound } from './spans.ts';
import type { Compass } from './tight/compass.ts';
import { hintedTurn, wishedHeadings } from './wishes.ts';

/** One turn takes in no more pieces of a leg than these, so that it is brief. */
const POLISHED_PIECES = 60;
const SHAKEN_PIECES = [10, 10, 10, 10, 30];
/** How often the shake of a whole round trip tries another heading where it meets itself. */
const CHANCE_OF_ROUND = 0.5;
/** How often a body's shake grows trees, which find manoeuvres that scattered poses miss. */
const CHANCE_OF_TREES = 0.25;
/** One of so many shakes of a body's leg, from the second on, grows all of it afresh. */
const SHAKES_PER_REGROWTH = 12;
/** A shake counts for at least this share of a leg, so that a leg of many pieces settles too. */
const LEAST_SHARE = 0.25;

/** Finds a clear route along one course, and then cheaper ones. The same calls always give the same routes. */
export class Router {
  readonly #detours: Detours;
  readonly #partial: PartialRoute;
  readonly #random = seededRandom(1);
  readonly #scheduler: Scheduler;
  readonly #paths: Path[] = [];
  readonly #shakes: Int32Array;
  #route: Route;
  #hasChanged = false;
  #sought = 0;

  constructor(detours: Detours, course: Course) {
    this.#detours = detours;
    this.#partial = new PartialRoute(course, detours.stops);
    this.#scheduler = new Scheduler(course.offsets.length);
    this.#shakes = new Int32Array(course.offsets.length);
    this.#route = { headings: [], cost: Number.POSITIVE_INFINITY };
  }

  /** The cheapest route so far: a new object after each gain. Its cost is infinite until `first` has ended. */
  get route(): Route {
    if (this.#hasChanged) {
      const route = routeAlong(this.#partial.course, [...this.#paths]);
      // The router's prices are not quite the vehicle's, so a gain to it may be a slight loss.
      if (route.cost <= this.#route.cost) this.#route = route;
      this.#hasChanged = false;
    }
    return this.#route;
  }

  /** Whether more work is unlikely to gain anything. */
  get isSettled(): boolean {
    return this.#scheduler.isSettled;
  }

  /** What to say if the search is stopped before `first` has ended. */
  get notYetFound(): Excuse {
    return notYetFound(...this.#partial.endsOf(this.#sought));
  }

  /** Finds the first route, near the given heading at each stop. Throws a `NoRouteError` if it cannot. */
  *first(headings: number[]): Steps {
    const [partial, detours] = [this.#partial, this.#detours];
    const wishes = yield* wishedHeadings(detours, partial, headings, (leg) => {
      this.#sought = leg;
    });
    for (let leg = 0; leg < partial.legs.length; leg++) {
      this.#sought = leg;
      yield* findLeg(detours, partial, leg, wishes, this.#random);
      yield;
    }
    detours.hasRoute = true;
    if (partial.legs.length === 0)
      this.#route = { headings: [nearestFree(partial.stops[0], headings[0])], cost: 0, paths: [] };
    else this.#take(partial.whole, partial.legsOf(partial.whole));
  }

  /** One polish or shake, of the given leg or the one that promises most. */
  *improve(chosenLeg?: number): Steps {
    if (this.#partial.legs.length === 0) return;
    const { leg, isShake } = this.#scheduler.next(chosenLeg);
    if (!isShake) yield* this.#polish(leg);
    else yield* this.#shake(leg);
    yield;
  }

  /** Tries other ways for some legs. Each is a list of local poses, from the leg's start to its end. */
  *offerRivals(rivals: Map<number, Pose[]>): Steps {
    const partial = this.#partial;
    const legs = [...rivals.keys()].sort((a, b) => a - b);
    for (const span of spansRound(partial, legs)) {
      const hints = partial.indicesOf(span).map((leg) => rivals.get(leg));
      const neighbourhood = this.#neighbourhoodOf(span);
      if (neighbourhood.legs.some(hasManyPieces)) continue;
      this.#takeRival(span, neighbourhood, yield* rivalled(neighbourhood, hints));
      yield;
    }
    const turn = this.#detours.space.footprint && hintedTurn(partial, rivals, this.#random);
    if (turn) yield* this.#regrow(partial.span(turn.stop - 1, turn.stop), turn.heading);
  }

  /** Seeks another way for a leg, however far from its present one. */
  *reroute(leg: number): Steps {
    const span = this.#partial.span(leg, leg);
    const neighbourhood = this.#neighbourhoodOf(span);
    if (!neighbourhood.legs.some(hasManyPieces))
      this.#takeRival(span, neighbourhood, yield* rerouted(neighbourhood));
  }

  /** Takes another router's route along the same course, whatever it costs. */
  adopt(other: Router): void {
    this.#take(this.#partial.whole, other.#partial.legsOf(this.#partial.whole));
    this.#detours.hasRoute = true;
  }

  /** Takes the parts of another router's route that are cheaper. This car must be able to drive it. */
  *offerRoute(other: Router): Steps {
    const { whole } = this.#partial;
    const present = this.#neighbourhoodOf(whole);
    let rival = other.#partial.legsOf(whole);
    // A closed route may have another heading at home, which no splice can change.
    if (other.route.cost < this.route.cost) {
      this.#takeRival(whole, present, rival);
      rival = [...present.legs];
    }
    const neighbourhood = this.#neighbourhoodOf(whole);
    if ([...neighbourhood.legs, ...rival].some(hasManyPieces)) return;
    this.#takeRival(whole, neighbourhood, yield* bestOf(neighbourhood, rival));
  }

  #neighbourhoodOf(span: Span): Neighbourhood {
    const partial = this.#partial;
    return {
      planner: this.#detours.planner,
      subproblem: partial.subproblemOf(span),
      legs: partial.legsOf(span),
      random: this.#random,
    };
  }

  *#polish(leg: number): Steps {
    const span = spanAbout(this.#partial, leg, 0, POLISHED_PIECES, this.#random);
    const neighbourhood = this.#neighbourhoodOf(span);
    const { planner, random } = neighbourhood;
    const { subproblem, legs, restore } = excerptOf(
      neighbourhood.subproblem,
      neighbourhood.legs,
      POLISHED_PIECES,
      random,
    );
    const workBefore = planner.work;
    const better = yield* polished(planner, subproblem, legs, this.#scheduler.stepOf(leg), random);
    const gain = better ? gainOf(subproblem, legs, better, planner.prices) : 0;
    const share = shareOf(this.#partial, leg, POLISHED_PIECES);
    this.#scheduler.notePolish(leg, share, gain, planner.work - workBefore);
    if (better) this.#take(span, restore(better));
  }

  /** A body's first leg may take the wrong way round, or face the wrong way all along, which no excerpt can mend. */
  *#regrow(span: Span, heading?: number): Steps {
    const neighbourhood = this.#neighbourhoodOf(span);
    if (neighbourhood.legs.some(hasManyPieces)) return;
    const compassTo = (goal: Pose): Compass => this.#detours.compassTo(goal);
    this.#takeRival(span, neighbourhood, yield* regrown(neighbourhood, { compassTo, heading }));
  }

  *#shake(leg: number): Steps {
    if (this.#detours.space.footprint && this.#shakes[leg]++ % SHAKES_PER_REGROWTH === 1) {
      this.#scheduler.noteShake(leg, LEAST_SHARE);
      return yield* this.#regrow(
        this.#partial.span(leg, this.#shakes[leg] > SHAKES_PER_REGROWTH ? leg + 1 : leg),
      );
    }
    const random = this.#random;
    const size = pickFrom(SHAKEN_PIECES, random);
    const span = spanAbout(this.#partial, leg, legsBackToShake(random), size, random);
    const neighbourhood = this.#neighbourhoodOf(span);
    const anchor = this.#partial.stops[span.first];
    this.#scheduler.noteShake(leg, Math.max(LEAST_SHARE, shareOf(this.#partial, leg, size)));
    const isShort = neighbourhood.legs.every(({ pieces }) => pieces.length <= OVERSIZE * size);
    if (this.#partial.isRoundTrip(span) && isShort && !isFixed(anchor) && random() < CHANCE_OF_ROUND) {
      return this.#takeRival(span, neighbourhood, yield* shakenRound(neighbourhood, anchor));
    }
    const { subproblem, legs, restore } = excerptOf(
      neighbourhood.subproblem,
      neighbourhood.legs,
      size,
      random,
    );
    const isRegrown = this.#detours.space.footprint && random() < CHANCE_OF_TREES;
    const better = yield* (isRegrown ? regrown : shaken)({ ...neighbourhood, subproblem, legs });
    this.#takeRival(span, neighbourhood, better && restore(better));
  }

  #takeRival(span: Span, neighbourhood: Neighbourhood, better?: ClearPath[]): void {
    if (!better) return;
    const { prices } = neighbourhood.planner;
    const gain = gainOf(neighbourhood.subproblem, neighbourhood.legs, better, prices);
    this.#take(span, better);
    this.#partial.indicesOf(span).forEach((leg, index) => {
      const [before, after] = [neighbourhood.legs, better].map((legs) =>
        priceOf(legs[index].pieces, prices, FREE),
      );
      this.#scheduler.noteRival(leg, Math.min(Math.abs(before - after), gain));
    });
  }

  #take(span: Span, legs: ClearPath[]): void {
    const partial = this.#partial;
    partial.put(span, legs);
    partial.indicesOf(span).forEach((leg, index) => {
      const { start, end } = legs[index];
      this.#detours.remember(...partial.endsOf(leg), legs[index]);
      this.#scheduler.setDetour(
        leg,
        lengthOf(legs[index]) - freeLength(new Milestone(start), new Milestone(end)),
      );
      this.#paths[leg] = pathAlong(partial.course, leg, legs[index]);
    });
    this.#hasChanged = true;
  }
}
