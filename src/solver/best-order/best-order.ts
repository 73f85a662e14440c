import type { SolverSetting } from '../../scene/scene.ts';
import { roughPlan } from '../given-order/approx.ts';
import type { Course } from '../model/course.ts';
import { type Ending, lowerBoundOf, type Search, type Standing } from '../model/standing.ts';
import type { Steps } from '../model/steps.ts';
import { isLarge } from './graph/fineness.ts';
import { nearestNeighbourOrder, spanningTreeLength, straightLength } from './graph/straight-lines.ts';
import { TourGraph } from './graph/tour-graph.ts';
import { JudgeAtK } from './judge/judge-at-k.ts';
import { JudgeToGap } from './judge/judge-to-gap.ts';
import { Scout } from './local-search/scout.ts';
import { proveOrder } from './prove-order.ts';

/** Starts from straight lines, so that there is a route and a bound at once. `hint` is an order worth trying. */
export function searchBestOrder(
  listed: Course,
  endAtLast: boolean,
  setting: SolverSetting,
  hint?: number[],
): Search {
  const graph = new TourGraph(listed, endAtLast);
  // Which route Approx ends with depends on where it starts, so a search that will finish starts the same way.
  const takesHint = 'gap' in setting || isLarge(graph.stops);
  const order = takesHint && hint && graph.allowsOrder(hint) ? hint : firstOrder(graph, listed.order);
  const standing: Standing = {
    plan: roughPlan(graph.courseAlong(graph.tourOf(order))),
    bound: spanningTreeLength(graph),
    phase: 'finding-order',
  };
  return { standing, steps: findAndProve(graph, setting, standing) };
}

function firstOrder(graph: TourGraph, listed: number[]): number[] {
  const greedy = nearestNeighbourOrder(graph);
  return straightLength(graph, listed) <= straightLength(graph, greedy) ? listed : greedy;
}

function* findAndProve(graph: TourGraph, setting: SolverSetting, standing: Standing): Steps<Ending> {
  const judge = 'k' in setting ? new JudgeAtK(standing, setting.k) : new JudgeToGap(standing, setting.gap);
  const scout = yield* Scout.create(graph, setting, judge);
  yield* scout.begin(graph.tourOf(standing.plan.course.order));
  if (lowerBoundOf(standing) >= judge.cutoff) return judge.ending();
  standing.phase = 'proving-order';
  return yield* proveOrder({ graph, setting, standing, judge, scout });
}
