import type { Random } from '../../../../common/random.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import type { ClearPath } from '../links/pieces.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { marksOf } from '../roadmap/marks.ts';
import { Roadmap } from '../roadmap/roadmap.ts';
import type { Subproblem } from '../roadmap/subproblem.ts';
import { joinTrees, treesFor } from './join-trees.ts';

/** The scale of the trees' cells, the planner's work for them, and what their leg must cost less than. */
export interface Trees {
  stride: number;
  work: number;
  limit?: number;
}

/**
 * The one leg of a subproblem, from trees at these poses. Scattered poses stay near a way that is known, but trees
 * follow a lane to its end, or right round a loop.
 */
export function* farLeg(
  planner: LocalPlanner,
  subproblem: Subproblem,
  roots: Pose[][],
  { stride, work, limit }: Trees,
  random: Random,
): Steps<ClearPath[] | undefined> {
  const trees = treesFor(planner, subproblem, roots, [], random, stride);
  const leg = yield* joinTrees(planner, { trees, work, limit, isHasty: true }, random);
  if (!leg) return undefined;
  // Their moves wander, so links cut across from the middle of each.
  const roadmap = new Roadmap(subproblem);
  const marks = marksOf(planner.space, leg, 0, () => 1 / 2);
  layLeg(roadmap, 0, leg, marks, ({ pose }) => roadmap.addLayer(0, [pose])[0]);
  return (yield* cheapestLegs(planner, roadmap)) ?? [leg];
}
