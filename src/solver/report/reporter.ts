import { clamp } from '../../common/clamp.ts';
import type { Notice, Report, Status, WaypointSectors } from '../../result/result.ts';
import type { ValidScene } from '../../scene/scene.ts';
import type { Plan } from '../model/plan.ts';
import { type Ending, lowerBoundOf, type Standing } from '../model/standing.ts';
import { type Description, describePlan, easiestDirection, legsOf } from './describe-plan.ts';
import { driveOf } from './easiest-drive.ts';
import { manyPointNotice } from './many-point.ts';

/** A bound above the route is a fault of the solver's, and proves nothing. */
const REFUTED: Notice = {
  code: 'bound-refuted',
  message:
    'The lower bound came out above the route, which is a fault in Wedgeway, so it was withdrawn. The route is drivable, but nothing is proved about it. Please report this scene.',
};

const hitchNotice = (count: number): Notice => ({
  code: 'hitches',
  message: `The route has ${count === 1 ? 'a hitch' : `${count.toLocaleString('en')} hitches`}, where the car stops and backs a little only to turn its wheel. A shorter steering length, or a price on cusps, may avoid that.`,
});

/** Makes reports of a search, and knows whether it has moved on since the last one. */
export class Reporter {
  readonly #scene: ValidScene;
  #last?: { plan: Plan; bound: number; description: Description };

  constructor(scene: ValidScene) {
    this.#scene = scene;
  }

  hasNews(standing: Standing): boolean {
    if (standing.noRouteYet) return false;
    const last = this.#last;
    if (!last || lowerBoundOf(standing) > last.bound) return true;
    // A smooth route may be better though it is dearer, for having fewer hitches.
    const { route } = standing.plan;
    return standing.smooth ? route !== last.plan.route : route.cost < last.plan.route.cost;
  }

  report(
    standing: Standing,
    state: Ending | { status: Exclude<Status, Ending['status']> },
    seconds: number,
  ): Report {
    const { turningRadius, steeringLength } = this.#scene;
    const { smooth } = standing;
    const description = this.#describe(standing);
    const bound = lowerBoundOf(standing);
    this.#last = { plan: { ...standing.plan }, bound, description };

    const { sectors, length, cost: pricedCost, ...route } = description;
    const cost = pricedCost ?? length;
    const settled = settleRounding(bound * turningRadius, cost, turningRadius);
    const isRefuted = !(settled <= cost);
    const lowerBound = isRefuted ? 0 : settled;
    const slack = state.status === 'solved' && !isRefuted ? state.slack : undefined;
    const gap = cost === lowerBound ? 0 : lowerBound > 0 ? cost / lowerBound - 1 : null;
    const stall = state.status === 'stalled' ? { ...state.notice } : undefined;
    // It says more than the stall among zones does, and so takes its place.
    const mayShunt = state.status !== 'running' && (!stall || stall.code === 'zones');
    const cause = isRefuted
      ? { ...REFUTED }
      : ((mayShunt ? manyPointNotice(this.#scene, route.cusps, gap) : undefined) ?? stall);
    let sectorsOnce: WaypointSectors[] | undefined;
    return {
      result: {
        status: isRefuted && state.status === 'solved' ? 'stalled' : state.status,
        notices: [...(cause ? [cause] : []), ...(smooth?.hitches ? [hitchNotice(smooth.hitches)] : [])],
        length,
        ...(pricedCost !== undefined && { cost }),
        lowerBound,
        gap,
        ...(slack !== undefined && {
          guarantee: settleRounding(lowerBound + slack * turningRadius, cost, turningRadius, 'above'),
        }),
        turningRadius,
        ...(smooth && {
          steeringLength,
          sharpCost: clamp(smooth.sharpCost * turningRadius, lowerBound, cost),
        }),
        ...route,
        seconds,
      },
      detail: {
        phase: standing.phase,
        ...(smooth && { sharpLegs: legsOf(standing.plan.course, smooth.sharpPaths) }),
        // Only the app asks for these, and at the limits there are millions.
        get sectors() {
          sectorsOnce ??= sectors();
          return sectorsOnce;
        },
      },
    };
  }

  #describe({ plan, smooth }: Standing): Description {
    const last = this.#last;
    if (last?.plan.route === plan.route && last.plan.relaxation === plan.relaxation) return last.description;
    const paths = smooth && plan.route.paths;
    return describePlan(
      paths ? { plan, drive: driveOf(plan.course, paths) } : easiestDirection(plan, this.#scene),
    );
  }
}

/**
 * A bound that rounding alone has put on the wrong side of the cost becomes the cost. Anything more is a
 * fault, and is left as it is.
 */
function settleRounding(
  bound: number,
  cost: number,
  radius: number,
  side: 'below' | 'above' = 'below',
): number {
  const overshoot = side === 'below' ? bound - cost : cost - bound;
  return overshoot > -1e-13 * cost && overshoot < 1e-9 * (cost + radius) ? cost : bound;
}
