import { seededRandom } from '../../../common/random.ts';
import { NoRouteError } from '../../../result/no-route-error.ts';
import { type Kept, sharpLegsOf } from '../../kept/kept.ts';
import { salvage } from '../../kept/salvage.ts';
import type { Course } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import type { Span } from '../../model/span.ts';
import type { Excuse } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from '../route/detours.ts';
import { findLeg } from '../route/first-route.ts';
import { firstHeadings } from '../route/first-router.ts';
import { polished } from '../route/improve/polish.ts';
import { shaken } from '../route/improve/rivals.ts';
import { Scheduler } from '../route/improve/scheduler.ts';
import { type ClearPath, hasManyPieces } from '../route/links/pieces.ts';
import { notYetFound } from '../route/no-route.ts';
import { PartialRoute } from '../route/partial-route.ts';
import { gainOf } from '../route/roadmap/subproblem.ts';
import { inLocalTerms, pathAlong, routeAlong } from '../route/route-along.ts';
import { bentLeg } from './bend.ts';

/** The planner's work for a leg between headings that are held, a fifth of a second or so. A fresh start is then quicker. */
const WORK_PER_NEW_LEG = 200_000;
/** The planner's work on improving each leg beside an edit, and on all of them. */
const WORK_PER_LOOSE_LEG = 100_000;
const MOST_WORK = 400_000;
/** In turning radii. The first route is polished by these steps, so that its headings follow a drag. */
const FIRST_STEPS = [0.3, 0.1, 0.03];
const MOST_POLISHED_AT_FIRST = 4;

/** Makes a route of the earlier legs that still hold, and works on the others alone. */
export class Mender {
  readonly #detours: Detours;
  readonly #partial: PartialRoute;
  readonly #random = seededRandom(1);
  /** The legs that are new, or beside an edit. */
  #loose: number[] = [];
  #wishes?: number[];

  constructor(detours: Detours, course: Course) {
    this.#detours = detours;
    this.#partial = new PartialRoute(course, detours.stops);
  }

  get route(): Route {
    const { course, whole } = this.#partial;
    return routeAlong(
      course,
      this.#partial.legsOf(whole).map((leg, index) => pathAlong(course, index, leg)),
    );
  }

  /** Tells whether it has made a whole route. Throws a `NoRouteError` only if there is none for certain. */
  *first({ routes, edited }: Kept, onPause: (excuse: Excuse) => void): Steps<boolean> {
    const [partial, detours] = [this.#partial, this.#detours];
    const { space, planner } = detours;
    const { course, legs } = partial;
    const { held, seeds } = yield* salvage({ course, steeringLength: 0, space }, routes.map(sharpLegsOf));
    if (![...held, ...seeds].some(Boolean)) return false;
    const isEdited = new Set(edited);
    this.#loose = [...legs.keys()].filter(
      (leg) => !held[leg] || partial.endsOf(leg).some((waypoint) => isEdited.has(waypoint)),
    );
    partial.put(
      partial.whole,
      held.map((path) => path && inLocalTerms(space, path)),
    );

    for (const [leg, seed] of seeds.entries()) {
      if (legs[leg]) continue;
      onPause(notYetFound(...partial.endsOf(leg)));
      const subproblem = partial.subproblemOf(partial.span(leg, leg));
      legs[leg] = seed && (yield* bentLeg(planner, subproblem, inLocalTerms(space, seed)));
      if (legs[leg] || (yield* this.#find(partial, leg))) continue;
      this.handOver();
      return false;
    }
    if (held.every(Boolean) || this.#loose.length > MOST_POLISHED_AT_FIRST) return true;
    for (const step of FIRST_STEPS)
      for (const leg of this.#loose) yield* this.#polish(this.#spanAt(leg), step);
    return true;
  }

  /** Improves the loose legs, and tells of each gain. Where all are loose, that is the router's job. */
  *improve(onGain: () => void): Steps {
    const { planner } = this.#detours;
    const loose = this.#loose;
    if (loose.length === 0 || loose.length === this.#partial.legs.length) return;
    const until = planner.work + Math.min(WORK_PER_LOOSE_LEG * loose.length, MOST_WORK);
    const scheduler = new Scheduler(loose.length);
    for (const leg of loose) if (planner.work < until && (yield* this.#findAfresh(leg))) onGain();
    while (planner.work < until && !scheduler.isSettled) {
      const { leg: index, isShake } = scheduler.next();
      const [span, before] = [this.#spanAt(loose[index]), planner.work];
      const gain = yield* isShake ? this.#shake(span) : this.#polish(span, scheduler.stepOf(index));
      if (isShake) scheduler.noteShake(index, 1);
      else scheduler.notePolish(index, 1, gain, planner.work - before);
      if (isShake && gain > 0) scheduler.noteRival(index, gain);
      if (gain > 0) onGain();
      yield;
    }
  }

  /** Makes the legs known, so that a router's first route takes them up. */
  handOver(): void {
    const partial = this.#partial;
    for (const [index, leg] of partial.legs.entries())
      if (leg) this.#detours.remember(...partial.endsOf(index), leg);
  }

  /** A loose leg, with the next if that is loose too. */
  #spanAt(leg: number): Span {
    const isNextLoose = this.#loose.includes((leg + 1) % this.#partial.legs.length);
    return this.#partial.span(leg, isNextLoose ? leg + 1 : leg);
  }

  *#find(partial: PartialRoute, leg: number): Steps<boolean> {
    const { planner } = this.#detours;
    this.#wishes ??= yield* firstHeadings(partial.course);
    const steps = findLeg(this.#detours, partial, leg, this.#wishes, this.#random);
    try {
      for (const until = planner.work + WORK_PER_NEW_LEG; planner.work < until; ) {
        const step = steps.next();
        if (step.done) return true;
        yield step.value;
      }
    } catch (error) {
      if (!(error instanceof NoRouteError) || error.proved) throw error;
    }
    return false;
  }

  /** A leg that was bent along with a drag may have come to lie on the wrong side of a zone. */
  *#findAfresh(leg: number): Steps<boolean> {
    const partial = this.#partial;
    const rival = new PartialRoute(partial.course, this.#detours.stops);
    rival.put(rival.whole, partial.legs.with(leg, undefined));
    const span = partial.span(leg, leg);
    const isFound = yield* this.#find(rival, leg);
    const isAlone = rival.legs.every((other, index) => index === leg || other === partial.legs[index]);
    return isFound && isAlone && this.#offer(span, rival.legsOf(span)) > 0;
  }

  *#polish(span: Span, step: number): Steps<number> {
    const [subproblem, legs] = [this.#partial.subproblemOf(span), this.#partial.legsOf(span)];
    if (legs.some(hasManyPieces)) return 0;
    return this.#offer(span, yield* polished(this.#detours.planner, subproblem, legs, step, this.#random));
  }

  *#shake(span: Span): Steps<number> {
    const [subproblem, legs] = [this.#partial.subproblemOf(span), this.#partial.legsOf(span)];
    if (legs.some(hasManyPieces)) return 0;
    const { planner } = this.#detours;
    return this.#offer(span, yield* shaken({ planner, subproblem, legs, random: this.#random }));
  }

  /** Takes the legs if they are cheaper, and tells by how much. */
  #offer(span: Span, legs?: ClearPath[]): number {
    const partial = this.#partial;
    const { prices } = this.#detours.planner;
    const gain = legs ? gainOf(partial.subproblemOf(span), partial.legsOf(span), legs, prices) : 0;
    if (legs && gain > 0) partial.put(span, legs);
    return Math.max(gain, 0);
  }
}
