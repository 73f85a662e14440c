import type { Highs } from 'highs';
import type { SolverSetting } from '../../scene/scene.ts';
import { roughPlan } from '../approx.ts';
import type { Course } from '../course.ts';
import type { Search } from '../given-order.ts';
import { forgetHighs, loadHighs } from '../highs.ts';
import { type Ending, type Standing, stalled } from '../standing.ts';
import type { Steps } from '../steps.ts';
import { BranchAndCut, type Proof } from './branch-and-cut.ts';
import { sectorLadder, tablesForLocalSearch } from './fineness.ts';
import { type Judge, judgeFor } from './judge.ts';
import { LocalSearch } from './local-search.ts';
import { LpFailure } from './lp-model.ts';
import { startLp } from './lp-start.ts';
import { findNeighbours } from './neighbours.ts';
import { PairTables } from './pair-tables.ts';
import { allPartners } from './pricing.ts';
import { tourFromFractions } from './rounding.ts';
import { nearestNeighbourOrder, spanningTreeLength, straightLength } from './straight-lines.ts';
import { TourGraph } from './tour-graph.ts';
import { TourLp } from './tour-lp.ts';

export const K = { first: 8, every: 20, later: 5 };

export function searchBestOrder(
  listed: Course,
  endAtLast: boolean,
  setting: SolverSetting,
  hint?: number[],
): Search {
  const graph = new TourGraph(listed, endAtLast);
  const orders = [listed.order, nearestNeighbourOrder(graph)];
  const shorter =
    straightLength(graph, orders[0]) <= straightLength(graph, orders[1]) ? orders[0] : orders[1];
  const plan = roughPlan(graph.courseAlong(graph.tourOf(hint && fits(graph, hint) ? hint : shorter)));
  const standing: Standing = { plan, boundOverOrders: spanningTreeLength(graph), phase: 'finding-order' };
  return { standing, steps: search(graph, setting, standing) };
}

function fits({ stops, tiedToDepot }: TourGraph, order: number[]): boolean {
  const endsRight = order[0] === 0 && (tiedToDepot.length < 2 || order.at(-1) === stops.length - 1);
  return (
    endsRight &&
    order.length === stops.length &&
    order.toSorted((a, b) => a - b).every((node, place) => node === place)
  );
}

function* search(graph: TourGraph, setting: SolverSetting, standing: Standing): Steps<Ending> {
  const judge = judgeFor(setting, standing);
  const leadingTour = (): number[] => graph.tourOf(standing.plan.course.order);
  const shown = (): number => standing.boundOverOrders ?? 0;
  const neighbours = yield* findNeighbours(graph);
  const local = new LocalSearch(graph, tablesForLocalSearch(graph, setting), neighbours);
  const suggest = (): Steps => judge.suggest(graph.courseAlong(local.bestTour));

  yield* local.startFrom(leadingTour());
  if (graph.size > 60) yield* suggest();
  if ((yield* local.kick(K.first * graph.size)) || graph.size <= 60) yield* suggest();

  const proof: Proof = {
    judge,
    partners: allPartners(graph),
    setAside: Number.POSITIVE_INFINITY,
    *raiseBound(bound) {
      // The lower-bound route on show must not be shorter than the bound itself.
      const { plan } = standing;
      if (bound > plan.relaxation.cost && plan.relaxation.cost < judge.cutoff)
        yield* judge.settle(plan.course);
      standing.boundOverOrders = Math.max(shown(), Math.min(bound, standing.plan.relaxation.cost));
    },
  };
  if (shown() >= judge.cutoff) return judge.ending(shown());

  standing.phase = 'proving-order';
  let lp: TourLp | undefined;
  let isLoaded = false;
  try {
    const highs = yield* awaited(loadHighs());
    isLoaded = true;
    const ladder = sectorLadder(graph.stops, setting, standing.plan.route.length);
    let coarser: Parameters<typeof startLp>[3];
    for (const sectors of ladder) {
      lp?.dispose();
      lp = new TourLp(highs, graph, PairTables.ofSectors(graph, sectors()), standing.plan.route.length);
      yield* startLp(lp, leadingTour(), neighbours, coarser);
      const tree = new BranchAndCut(lp, proof);
      for (let step = 0; !tree.isFinished && (step === 0 || sectors === ladder.at(-1)); step++) {
        yield* tree.step();
        if (tree.isFinished || step % K.every !== 0) continue;
        const fromLp = yield* local.startFrom(tourFromFractions(graph, tree.used));
        if ((yield* local.kick((step === 0 && graph.size > 60 ? 20 : K.later / 5) * graph.size)) || fromLp)
          yield* suggest();
      }
      if (tree.isFinished) break;
      coarser = { used: tree.used, cuts: lp.cuts };
    }
    return judge.ending(shown());
  } catch (error) {
    if (isLoaded && !(error instanceof LpFailure || error instanceof WebAssembly.RuntimeError)) throw error;
    forgetHighs();
    return stalled(
      'lp-failed',
      `The LP solver failed (${error}). The route is drivable, and the gap shown is proved.`,
    );
  } finally {
    lp?.dispose();
  }
}

function* awaited<Value>(promise: Promise<Value>): Steps<Value> {
  let outcome: { value: Value } | { error: unknown } = { error: new Error('resumed too early') };
  yield promise.then(
    (value) => {
      outcome = { value };
    },
    (error: unknown) => {
      outcome = { error };
    },
  );
  if ('error' in outcome) throw outcome.error;
  return (outcome as { value: Value }).value;
}
