import type { Highs } from 'highs';
import type { SolverSetting } from '../../scene/scene.ts';
import { type Ending, lpFailed, type Standing } from '../model/standing.ts';
import { awaited, type Steps } from '../model/steps.ts';
import { sectorLadder } from './graph/fineness.ts';
import { PairTables } from './graph/pair-tables.ts';
import type { TourGraph } from './graph/tour-graph.ts';
import type { Judge } from './judge/judge.ts';
import type { Scout } from './local-search/scout.ts';
import { BranchAndCut } from './lp/branch-and-cut.ts';
import { forgetHighs, loadHighs } from './lp/highs.ts';
import { LpFailure } from './lp/lp-model.ts';
import { type CoarserLp, startLp } from './lp/lp-start.ts';
import { Proof } from './lp/proof.ts';
import { TourLp } from './lp/tour-lp.ts';

interface OrderSearch {
  graph: TourGraph;
  setting: SolverSetting;
  standing: Standing;
  judge: Judge;
  scout: Scout;
}

/** Raises the bound over all orders until it meets the judge's cutoff. If HiGHS fails, the last bound stands. */
export function* proveOrder(search: OrderSearch): Steps<Ending> {
  if (search.graph.isDirected) return lpFailed('failed', new Error('it takes only the plain car'));
  let highs: Highs;
  try {
    highs = yield* awaited(loadHighs());
  } catch (error) {
    return lpFailed('could not be loaded', error);
  }
  try {
    const proof = new Proof(search.graph, search.judge, search.standing);
    yield* climbLadder(highs, proof, search);
    yield* proof.conclude();
    return search.judge.ending();
  } catch (error) {
    if (!(error instanceof LpFailure || error instanceof WebAssembly.RuntimeError)) throw error;
    forgetHighs();
    return lpFailed('failed', error);
  }
}

/** Solves only the root of each coarse LP, and branches on the finest. */
function* climbLadder(highs: Highs, proof: Proof, { graph, setting, standing, scout }: OrderSearch): Steps {
  const ladder = sectorLadder(graph.stops, setting, standing.plan.route.cost);
  let coarser: CoarserLp | undefined;
  for (const sectors of ladder) {
    const lp = new TourLp(highs, graph, PairTables.ofSectors(graph, sectors()), standing.plan.route.cost);
    try {
      yield* startLp(lp, graph.tourOf(standing.plan.course.order), scout.neighbours, coarser);
      const tree = new BranchAndCut(lp, proof);
      const mostBranches = sectors === ladder.at(-1) ? Number.POSITIVE_INFINITY : 1;
      for (let branches = 0; branches < mostBranches; branches++) {
        yield* tree.step();
        if (tree.isFinished) return;
        yield* scout.followLp(tree.used, branches);
      }
      coarser = { used: tree.used, cuts: lp.cuts };
    } finally {
      lp.dispose();
    }
  }
}
