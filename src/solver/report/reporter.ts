import type { Report, Status, WaypointSectors } from '../../result/result.ts';
import type { ValidScene } from '../../scene/scene.ts';
import type { Plan } from '../model/plan.ts';
import { type Ending, lowerBoundOf, type Standing } from '../model/standing.ts';
import { type Description, describePlan } from './describe-plan.ts';

/** Makes reports of a search, and knows whether it has moved on since the last one. */
export class Reporter {
  readonly #scene: ValidScene;
  #last?: { plan: Plan; bound: number; description: Description };

  constructor(scene: ValidScene) {
    this.#scene = scene;
  }

  hasNews(standing: Standing): boolean {
    const last = this.#last;
    return !last || standing.plan.route.cost < last.plan.route.cost || lowerBoundOf(standing) > last.bound;
  }

  report(
    standing: Standing,
    state: Ending | { status: Exclude<Status, Ending['status']> },
    seconds: number,
  ): Report {
    const { turningRadius } = this.#scene;
    const description = this.#describe(standing.plan);
    const bound = lowerBoundOf(standing);
    this.#last = { plan: { ...standing.plan }, bound, description };

    const { sectors, length, ...route } = description;
    const lowerBound = settleRounding(bound * turningRadius, length, turningRadius);
    const slack = state.status === 'solved' ? state.slack : undefined;
    let sectorsOnce: WaypointSectors[] | undefined;
    return {
      result: {
        status: state.status,
        notices: state.status === 'stalled' ? [{ ...state.notice }] : [],
        length,
        lowerBound,
        gap: length === lowerBound ? 0 : lowerBound > 0 ? length / lowerBound - 1 : null,
        ...(slack !== undefined && {
          guarantee: settleRounding(lowerBound + slack * turningRadius, length, turningRadius, 'above'),
        }),
        turningRadius,
        ...route,
        seconds,
      },
      detail: {
        phase: standing.phase,
        // Only the app asks for these, and at the limits there are millions.
        get sectors() {
          sectorsOnce ??= sectors();
          return sectorsOnce;
        },
      },
    };
  }

  #describe(plan: Plan): Description {
    const last = this.#last;
    if (last?.plan.route === plan.route && last.plan.relaxation === plan.relaxation) return last.description;
    return describePlan(plan, this.#scene.order === 'best' && this.#scene.closed);
  }
}

/**
 * A bound that rounding alone has put on the wrong side of the length becomes the length. Anything more is a
 * fault, and is left for all to see.
 */
function settleRounding(
  bound: number,
  length: number,
  radius: number,
  side: 'below' | 'above' = 'below',
): number {
  const overshoot = side === 'below' ? bound - length : length - bound;
  return overshoot > -1e-13 * length && overshoot < 1e-9 * (length + radius) ? length : bound;
}
