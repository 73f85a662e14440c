import type { SolverSetting } from '../../../scene/scene.ts';
import { TABLE_BUDGET } from '../../given-order/mesh.ts';
import type { Course } from '../../model/course.ts';
import type { Ending, Standing } from '../../model/standing.ts';
import type { Steps } from '../../model/steps.ts';
import type { TourGraph } from '../graph/tour-graph.ts';

/** The table entries that scoring one order may use. The LP and its tables take the other half. */
export const ORDER_BUDGET = TABLE_BUDGET / 2;

/** What any search over orders is given. It raises the standing's bound, and hands orders to the judge. */
export interface OrderProblem {
  graph: TourGraph;
  setting: SolverSetting;
  standing: Standing;
  judge: Judge;
}

/** Scores single orders with the given-order code, and keeps the best of them in the standing. */
export interface Judge {
  /** The search is over once no order can cost less than this. It never rises. */
  readonly cutoff: number;
  /** No order that has been settled costs less. */
  readonly settledBound: number;
  /** Takes a quick look at a promising order. */
  suggest(course: Course): Steps;
  /** Takes an order off the search's hands: from now on `settledBound` covers it. */
  settle(course: Course): Steps;
  /** Does some of the scoring that `settle` put off. Returns false if there was none left. */
  catchUp?(): Steps<boolean>;
  /** How the search has ended, once every order is settled or ruled out. */
  ending(): Ending;
}
