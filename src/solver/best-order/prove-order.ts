import type { Highs } from 'highs';
import type { SolverSetting } from '../../scene/scene.ts';
import { type Ending, lpFailed, type Standing } from '../model/standing.ts';
import { awaited, type Steps } from '../model/steps.ts';
import type { TourGraph } from './graph/tour-graph.ts';
import type { Judge } from './judge/judge.ts';
import type { Scout } from './local-search/scout.ts';
import { BranchAndCut } from './lp/branch-and-cut.ts';
import type { TourLp } from './lp/formulation/tour-lp.ts';
import { forgetHighs, loadHighs } from './lp/highs.ts';
import { startLp } from './lp/lp-start.ts';
import { LpFailure, type Method } from './lp/methods/programme.ts';
import { Simplex } from './lp/methods/simplex.ts';
import { Proof } from './lp/proof.ts';
import { Rounds, type Tours } from './lp/rounds.ts';

export interface LpSearch {
  graph: TourGraph;
  setting: SolverSetting;
  standing: Standing;
  judge: Judge;
  scout: Pick<Scout, 'neighbours' | 'followRoot' | 'followBranch'>;
}

/** The rounds on the first sectors, and on those after one split. Each later split gets one round more. */
const ROUNDS = { first: 6, second: 5 };
/** Branching begins once a split gains less than a share of the way to the cutoff. Far from it, it gains little. */
const LEAST_SPLIT_GAIN = { near: 0.15, far: 0.02 };
/** In typical legs. */
const NEAR = 1;

class LoadFailure extends Error {}

/** Raises the bound over all orders until it meets the judge's cutoff. If HiGHS fails, the last bound stands. */
export function* proveOrder(search: LpSearch): Steps<Ending> {
  const { graph, setting, standing, judge, scout } = search;
  let highs: Highs | undefined;
  function* exactMethod(): Steps<Method> {
    const loading = loadHighs().catch((cause) => Promise.reject(new LoadFailure('', { cause })));
    highs = yield* awaited<Highs>(loading);
    return new Simplex(highs);
  }
  const lp = yield* startLp(graph, setting, standing.plan, scout.neighbours);
  try {
    const proof = new Proof(judge, standing);
    const rounds = new Rounds(lp, proof, exactMethod);
    const tree = new BranchAndCut(lp, proof, rounds, yield* solveRoot(lp, rounds, search));
    for (yield* tree.step(); !tree.isFinished; yield* tree.step()) yield* scout.followBranch(lp.used);
    yield* proof.conclude();
    return judge.ending();
  } catch (error) {
    if (error instanceof LoadFailure) return lpFailed('could not be loaded', error.cause);
    const isFromHighs =
      error instanceof WebAssembly.RuntimeError || (highs && error instanceof highs.errors.HighsError);
    if (!isFromHighs && !(error instanceof LpFailure)) throw error;
    forgetHighs();
    return lpFailed('failed', error);
  } finally {
    lp.dispose();
  }
}

/** Splits the sectors that the LP over all tours uses, for as long as that pays. */
function* solveRoot(lp: TourLp, rounds: Rounds, { judge, scout }: LpSearch): Steps<Tours> {
  const root: Tours = { bound: 0 };
  yield* rounds.raise(root, ROUNDS.first, false);
  for (let splits = 0; root.bound < judge.cutoff; splits++) {
    const before = root.bound;
    yield* lp.splitSectors();
    yield* rounds.raise(root, ROUNDS.second + splits, true);
    if (root.bound < judge.cutoff) yield* scout.followRoot(lp.used);
    const room = judge.cutoff - root.bound;
    if (root.bound - before <= room * LEAST_SPLIT_GAIN[room < NEAR * lp.legs.typical ? 'near' : 'far']) break;
  }
  return root;
}
