import { seededRandom } from '../../common/random.ts';
import type { Path } from '../../geometry/path.ts';
import { NoRouteError } from '../../result/no-route-error.ts';
import type { ValidScene } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';
import type { Kept } from '../kept/kept.ts';
import { endOfLeg, isSameOrder } from '../model/course.ts';
import type { Plan } from '../model/plan.ts';
import type { Relaxation } from '../model/relaxation.ts';
import { type Excuse, lowerBoundOf, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { easiestDirection } from '../report/describe-plan.ts';
import { drivenBackwards } from '../report/twins.ts';
import { Draft, steeringOf } from './draft.ts';
import { Ground } from './ground.ts';
import { Improver } from './improver.ts';
import { burdenOf, costOf, hitchesOf } from './legs/cost.ts';
import { type Leg, piecesIn } from './legs/leg.ts';
import { legOf } from './legs/segments.ts';
import { removeJumps, removeJumpsAtOnce } from './remove-jumps.ts';
import { resumed } from './resume.ts';

/** One sharp route, and what has been made of it. */
interface Attempt {
  sharp: Plan;
  /** The same, in the direction in which it is driven. */
  driven: Plan;
  sharpPaths: Path[];
  draft: Draft;
  /** Once the draft is smooth. */
  improver?: Improver;
}

/** A sharp route is smoothed if it gains on the last one by this share of what smoothing adds. */
const WORTHY_GAIN = 0.02;
/** As a share of the sharp route's cost. A route that gains so much is smoothed at once. */
export const GREAT_GAIN = 0.2;
/** Showing a route takes time in step with its legs, so a long one is shown after one try for so many of them. */
const LEGS_PER_TRY_SHOWN = 20;

/** Smooths the routes of a sharp search, and keeps the best of them in a standing of its own. */
export class Smoother {
  readonly standing: Standing;
  readonly #scene: ValidScene;
  readonly #sharp: Standing;
  readonly #random = seededRandom(1);
  readonly #paths = new WeakMap<Leg, Path>();
  /** Until the first route is made of it. */
  #kept?: Kept;
  #ground?: Ground;
  #latest?: Attempt;
  #best?: { attempt: Attempt; burden: number; relaxation: Relaxation };
  #failure?: Excuse;

  constructor(scene: ValidScene, sharp: Standing, kept?: Kept) {
    this.#kept = kept;
    this.#scene = scene;
    this.#sharp = sharp;
    this.standing = { plan: sharp.plan, phase: sharp.phase };
    this.follow();
  }

  /** Whether the sharp search has a route that is worth smoothing. */
  get isBehind(): boolean {
    const { plan, noRouteYet } = this.#sharp;
    if (noRouteYet || !this.#latest) return !noRouteYet;
    const gain = this.#latest.sharp.route.cost - plan.route.cost;
    return gain > 0 && (!this.#best || gain > WORTHY_GAIN * (this.#best.burden - plan.route.cost));
  }

  get isFarBehind(): boolean {
    return this.#sharp.plan.route.cost < (1 - GREAT_GAIN) * (this.#latest?.sharp.route.cost ?? 0);
  }

  /** Takes over what the sharp search has proved. */
  follow(): void {
    const [standing, sharp, best] = [this.standing, this.#sharp, this.#best];
    standing.bound = lowerBoundOf(sharp);
    standing.phase = sharp.phase;
    standing.noRouteYet = best ? undefined : (sharp.noRouteYet ?? this.#failure ?? notInTime);
    if (standing.smooth) standing.smooth.sharpCost = sharp.plan.route.cost;
    if (!best || best.relaxation === sharp.plan.relaxation) return;
    best.relaxation = sharp.plan.relaxation;
    const { sharp: source, driven } = best.attempt;
    if (isSameOrder(source.course, sharp.plan.course))
      standing.plan.relaxation = (driven === source ? sharp.plan : drivenBackwards(sharp.plan)).relaxation;
  }

  /** Smooths the sharp search's route as it is now. */
  *catchUp(): Steps {
    const [scene, kept] = [this.#scene, this.#kept];
    this.#kept = undefined;
    const sharp = { ...this.#sharp.plan };
    // Kept legs fit only the direction in which they were driven.
    const { plan: driven, drive } = easiestDirection(sharp, kept ? { ...scene, order: 'given' } : scene);
    const { course } = driven;
    const legs = drive.paths.map((path) => legOf(path));
    if (hasZones(scene) && legs.length > 0) this.#ground ??= new Ground(scene);
    const { steeringLength = 0 } = scene;
    const fresh = new Draft(course, steeringOf(course, steeringLength), [...legs], this.#ground);
    const draft = (kept && (yield* resumed(fresh, kept.routes, steeringLength))) ?? fresh;
    const attempt: Attempt = { sharp, driven, sharpPaths: drive.paths, draft };
    this.#latest = attempt;
    const failed = yield* removeJumps(draft, this.#random);
    if (failed === undefined) {
      attempt.improver = new Improver(draft, legs, this.#random);
      this.#show(attempt);
    } else {
      this.#failure = () => noneFound(course.order[failed], course.order[endOfLeg(course, failed)], scene);
      this.follow();
    }
  }

  /** Ends a first route by last resorts, for someone who cannot wait. The smoothing may still go on. */
  hurry(): void {
    if (!this.#latest) return;
    const { course, steering, legs, ground } = this.#latest.draft;
    const draft = new Draft(course, steering, [...legs], ground);
    if (removeJumpsAtOnce(draft)) this.#show({ ...this.#latest, draft });
  }

  /** Improves the latest smooth route and the best, until each has had so many tries in all. */
  *improve(tries: number): Steps {
    for (const attempt of new Set([this.#latest, this.#best?.attempt])) {
      if (!attempt?.improver) continue;
      const { improver, draft } = attempt;
      let [hasGained, shownAt] = [false, improver.tries];
      while (improver.tries < tries && !improver.isSettled) {
        if (yield* improver.improve()) hasGained = true;
        if (hasGained && (improver.tries - shownAt) * LEGS_PER_TRY_SHOWN >= draft.legs.length) {
          this.#show(attempt);
          [hasGained, shownAt] = [false, improver.tries];
        }
        yield;
      }
      if (hasGained) this.#show(attempt);
    }
  }

  #show(attempt: Attempt): void {
    const { driven, draft, sharpPaths } = attempt;
    const { course, steering, legs } = draft;
    const pieces = piecesIn(legs);
    const burden = burdenOf(pieces, steering);
    if (this.#best && burden >= this.#best.burden) return;
    const isSame = this.#best?.attempt === attempt;
    const paths = legs.map((leg, index) => {
      const path = this.#paths.get(leg) ?? draft.pathOf(index);
      this.#paths.set(leg, path);
      return path;
    });
    const route = { headings: driven.route.headings, cost: costOf(pieces, steering), paths };
    this.standing.plan = { course, route, relaxation: (isSame ? this.standing.plan : driven).relaxation };
    this.standing.smooth = { sharpCost: route.cost, hitches: hitchesOf(pieces, steering).length, sharpPaths };
    this.#best = { attempt, burden, relaxation: attempt.sharp.relaxation };
    this.follow();
  }
}

const notInTime: Excuse = () =>
  new NoRouteError(
    'No route with smooth steering was found in time. There is one for a car that steers at once, and there may still be a smooth one.',
    false,
    [],
  );

function noneFound(from: number, to: number, { forwardOnly }: ValidScene): NoRouteError {
  const remedy = `A shorter steering length${forwardOnly ? ', or leave to reverse,' : ''} may give one.`;
  return new NoRouteError(
    `No route with smooth steering was found from waypoint ${from + 1} to waypoint ${to + 1}, though there is one for a car that steers at once. ${remedy}`,
    false,
    [from, to],
  );
}
