/** A search goes on improving every leg. What it shows keeps the legs that an edit left alone, unless much is gained. */
import { angleBetween, toRadians } from '../../geometry/angles.ts';
import type { Path } from '../../geometry/path.ts';
import type { SolverSetting } from '../../scene/scene.ts';
import { endOfLeg, isSameOrder } from '../model/course.ts';
import { isWithinGap, type Plan } from '../model/plan.ts';
import type { Route } from '../model/route.ts';
import { type Ending, lowerBoundOf, type Search, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { byStart, type Kept, placeKey } from './kept.ts';

/** As a share of a leg's length, and in radians: what a change of unit may do to it. */
const ROUNDING = 1e-9;

export function searchSteadily(search: Search, kept: Kept, setting: SolverSetting): Search {
  const inner = search.standing;
  const standing: Standing = { ...inner, plan: { ...inner.plan } };
  /** The legs that are to stay, by their place in the first route. */
  let anchored: Map<number, Path> | undefined;
  let judged: Route | undefined;

  function isWelcome({ course, route }: Plan): boolean {
    if (!anchored?.size || route.cost < (1 - kept.worth) * standing.plan.route.cost) return true;
    if (!isSameOrder(course, standing.plan.course)) return false;
    return [...anchored].every(([leg, { length, start }]) =>
      isAlike(route.paths?.[leg], length, start.theta),
    );
  }

  function follow(): void {
    const { plan, smooth, noRouteYet, phase } = inner;
    Object.assign(standing, { bound: lowerBoundOf(inner), noRouteYet, phase });
    if (noRouteYet) return;
    if (plan.route !== judged && isWelcome(plan)) {
      standing.plan = { ...plan };
      standing.smooth = smooth && { ...smooth };
      if (anchored?.size !== 0) anchored = anchoredIn(plan, kept);
    }
    judged = plan.route;
    if (isSameOrder(plan.course, standing.plan.course)) standing.plan.relaxation = plan.relaxation;
    if (standing.smooth && smooth) standing.smooth.sharpCost = smooth.sharpCost;
  }

  function letGo(): void {
    [anchored, judged] = [new Map(), undefined];
    follow();
  }

  /** What a solved search promises must hold for the route that is shown. */
  const fallsShort = (ending: Ending): boolean =>
    ending.status === 'solved' &&
    ('gap' in setting
      ? !isWithinGap(standing.plan.route.cost, lowerBoundOf(inner), setting.gap)
      : ending.slack !== undefined);

  function* steps(): Steps<Ending> {
    try {
      for (;;) {
        const step = search.steps.next();
        follow();
        if (step.done && fallsShort(step.value)) letGo();
        if (step.done) return step.value;
        yield step.value;
      }
    } finally {
      search.steps.return({ status: 'solved' });
    }
  }

  follow();
  return {
    standing,
    steps: steps(),
    letGo,
    hurry() {
      search.hurry?.();
      follow();
    },
  };
}

const isAlike = (path: Path | undefined, length: number, heading: number): boolean =>
  path !== undefined &&
  Math.abs(path.length - length) <= ROUNDING * length &&
  angleBetween(path.start.theta, heading) <= ROUNDING;

/** The plan's legs that the first kept route had too, and that are beside no edit. */
function anchoredIn({ course, route }: Plan, { routes, edited }: Kept): Map<number, Path> {
  const [starting, isEdited] = [byStart(routes[0].legs), new Set(edited)];
  const isAnchored = ([leg, path]: [number, Path]): boolean =>
    ![leg, endOfLeg(course, leg)].some((stop) => isEdited.has(course.order[stop])) &&
    (starting.get(placeKey(path.start)) ?? []).some(({ start, segments }) =>
      isAlike(
        path,
        segments.reduce((sum, { length }) => sum + length, 0),
        toRadians(start.headingDeg),
      ),
    );
  return new Map([...(route.paths ?? []).entries()].filter(isAnchored));
}
