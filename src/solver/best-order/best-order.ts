import type { SolverSetting } from '../../scene/scene.ts';
import { roughPlan } from '../given-order/approx.ts';
import type { Course } from '../model/course.ts';
import { type Ending, lowerBoundOf, lpFailed, type Search, type Standing } from '../model/standing.ts';
import { awaited, type Steps } from '../model/steps.ts';
import { isLarge } from './graph/fineness.ts';
import { nearestNeighbourOrder, spanningTreeLength, straightLength } from './graph/straight-lines.ts';
import { TourGraph } from './graph/tour-graph.ts';
import type { Effort } from './held-karp/first-level.ts';
import { MOST_WAYPOINTS } from './held-karp/frame.ts';
import { SetSweep } from './held-karp/sweep-sets.ts';
import type { OrderProblem } from './judge/judge.ts';
import { JudgeAtK } from './judge/judge-at-k.ts';
import { JudgeToGap } from './judge/judge-to-gap.ts';
import { Scout } from './local-search/scout.ts';

/**
 * The sweep's labels multiply with the gap between its guide and the best route. So each time that they run out,
 * local search gets more kicks for each node, and the guide more work.
 */
const TRIES: (Effort & { kicks: number })[] = [
  { kicks: 3, sectors: 4, neighbours: 3, rounds: 12, labels: 100_000 },
  { kicks: 8, sectors: 8, neighbours: 5, rounds: 12, labels: 600_000, aimsHalfway: true },
  { kicks: 16, sectors: 16, neighbours: 6, rounds: 16, labels: 6_000_000, aimsHalfway: true },
  { kicks: 32, sectors: 16, neighbours: 8, rounds: 12, labels: 12_000_000, aimsHalfway: true },
];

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
  const judge = 'k' in setting ? new JudgeAtK(standing, setting.k) : new JudgeToGap(standing, setting.gap);
  return { standing, steps: searchOrders({ graph, setting, standing, judge }) };
}

function firstOrder(graph: TourGraph, listed: number[]): number[] {
  const greedy = nearestNeighbourOrder(graph);
  return straightLength(graph, listed) <= straightLength(graph, greedy) ? listed : greedy;
}

/** Finds the best order for any judge, and raises the standing's bound until it meets that judge's cutoff. */
export function* searchOrders(problem: OrderProblem): Steps<Ending> {
  const { graph, standing, judge } = problem;
  const scout = yield* Scout.create(graph, settingToScout(problem), judge);
  if (graph.stops.length > MOST_WAYPOINTS) yield* scout.begin(graph.tourOf(standing.plan.course.order));
  else if (yield* proveBySets(problem, scout)) return judge.ending();
  if (lowerBoundOf(standing) >= judge.cutoff) return judge.ending();
  standing.phase = 'proving-order';
  return yield* proveByLp(problem, scout);
}

/** In a small scene, tables at a fine k would take longer than the proof, and a grid of headings finds the same orders. */
function settingToScout({ graph, setting }: OrderProblem): SolverSetting {
  const isFine = 'k' in setting && setting.k > 6;
  return isFine && graph.stops.length <= MOST_WAYPOINTS && !graph.detourBounds ? { gap: 0 } : setting;
}

function* proveBySets(problem: OrderProblem, scout: Scout): Steps<boolean> {
  const { graph, standing, judge } = problem;
  const sweep = new SetSweep(problem);
  for (const { kicks, ...effort } of TRIES) {
    // A vehicle's kicks take several times as long.
    yield* scout.begin(
      graph.tourOf(standing.plan.course.order),
      graph.isDirected ? Math.ceil(kicks / 3) : kicks,
    );
    if (lowerBoundOf(standing) >= judge.cutoff) return true;
    standing.phase = 'proving-order';
    const outcome = yield* sweep.prove(effort);
    if (outcome !== 'too-many-labels') return outcome === 'proved';
  }
  return false;
}

/** The LP's code is loaded on first need, like HiGHS itself. */
function* proveByLp(problem: OrderProblem, scout: Scout): Steps<Ending> {
  let lp: typeof import('./prove-order.ts');
  try {
    lp = yield* awaited(import('./prove-order.ts'));
  } catch (error) {
    return lpFailed('could not be loaded', error);
  }
  return yield* lp.proveOrder({ ...problem, scout });
}
