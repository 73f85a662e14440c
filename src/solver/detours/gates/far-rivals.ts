import { FULL_TURN } from '../../../geometry/angles.ts';
import type { Course } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from '../route/detours.ts';
import { offerForwardRival } from '../route/forward-rival.ts';
import type { Router } from '../route/router.ts';
import type { CourseBound } from './course-bound.ts';

/** A route without reverse is sought after so much work a leg, in bounds, if the gap is this wide, and later if it is less. */
const FORWARD_RIVAL_AFTER = 20_000;
const WIDE_GAP = 0.15;
/** It is also the last resort, unless the gap is under this share of that. */
const LEAST_OF_WIDE_GAP = 0.1;
/** A leg is rerouted if its gap, in turning radii, is more than two loops could explain. */
const LONG_WAY_ROUND = 2 * FULL_TURN;
/** That is tried once for so much work, in bounds, and so often in all. */
const WORK_PER_REROUTING = 100_000;
const MOST_REROUTINGS = 4;

/** When to look far from both the route and the relaxed route. That is dear, so it waits for a gap that stays wide. */
export class FarRivals {
  readonly #course: Course;
  readonly #detours: Detours;
  readonly #router: Router;
  readonly #bound: CourseBound;
  #tries = 0;

  constructor(course: Course, detours: Detours, router: Router, bound: CourseBound) {
    this.#course = course;
    this.#detours = detours;
    this.#router = router;
    this.#bound = bound;
  }

  /** Offers the router what is due after so much work, or as nothing else can gain. Returns whether anything was. */
  *offer(work: number, canGain: boolean): Steps<boolean> {
    const steps = this.#course.car.vehicle.forwardOnly
      ? this.#rerouting(work, canGain)
      : this.#forwardRival(work, canGain);
    if (!steps) return false;
    this.#tries++;
    yield* steps;
    return true;
  }

  #forwardRival(work: number, canGain: boolean): Steps | undefined {
    const { cost, paths = [] } = this.#router.route;
    const share = Math.min(1, (cost / this.#bound.cost - 1) / WIDE_GAP);
    const isDue = canGain ? share * work > FORWARD_RIVAL_AFTER * paths.length : share > LEAST_OF_WIDE_GAP;
    if (this.#tries > 0 || !isDue) return undefined;
    const reverses = paths.some(({ segments }) => segments.some(({ gear }) => gear === 'reverse'));
    return reverses ? offerForwardRival(this.#detours, this.#course, this.#router) : undefined;
  }

  #rerouting(work: number, canGain: boolean): Steps | undefined {
    const isDue = !canGain || work > (this.#tries + 1 / 2) * WORK_PER_REROUTING;
    const { cost, paths = [] } = this.#router.route;
    if (this.#tries === MOST_REROUTINGS || !isDue || cost - this.#bound.cost < LONG_WAY_ROUND)
      return undefined;
    const gaps = this.#bound.gapsTo(paths);
    const legs = [...gaps.keys()]
      .filter((leg) => gaps[leg] > LONG_WAY_ROUND)
      .sort((a, b) => gaps[b] - gaps[a]);
    return legs.length > 0 ? this.#router.reroute(legs[this.#tries % legs.length]) : undefined;
  }
}
