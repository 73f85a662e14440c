import type { Random } from '../../../../common/random.ts';
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { freeLength } from '../links/milestone.ts';
import { type ClearPath, legOf, piecesOf } from '../links/pieces.ts';
import { pickFrom } from '../roadmap/scatter.ts';
import type { Subproblem } from '../roadmap/subproblem.ts';
import type { Compass } from './compass.ts';
import { type Branch, Tree } from './tree.ts';

/** The other tree is looked for so many coarse cells ahead. A car that cannot reverse needs room to line up. */
const CELLS_AHEAD = [0, 2, -2];
const CELLS_ONWARD = [2.5, 5];
/** In turning radii. A link that is this much dearer than the free one is seldom clear. */
const SPARE = 1;
/** After the first leg the trees grow on for this share of their work, as a better one is often near. */
const AFTERMATH = 0.5;
/** A tree that has come to an end this often is shut in for good. */
const MOST_PLANTINGS = 20;
/** In haste, its cells are halved no more often than this. */
const FINEST_IN_HASTE = 2;
/** About a millisecond. */
const WORK_PER_STEP = 1500;

export interface Joining {
  /** From the leg's start, and from its end. */
  trees: [Tree, Tree];
  /** Those of them that grow, in turns. */
  growing?: Tree[];
  work: number;
  /** Only a leg that costs less is of use. */
  limit?: number;
  /** With this, the first leg will do, and a tree gives up once it is nearly shut in. */
  isHasty?: boolean;
}

/** A tree at each end of a leg, with the poses that it may start from and the compass to them, if any. */
export function treesFor(
  planner: LocalPlanner,
  { gearBefore, gearAfter }: Pick<Subproblem, 'gearBefore' | 'gearAfter'>,
  [starts, ends]: Pose[][],
  [toStart, toEnd]: Compass[],
  random: Random,
  stride?: number,
): [Tree, Tree] {
  return [
    new Tree(
      planner,
      { roots: starts, sense: 1, gear: gearBefore, goals: ends, compass: toEnd, stride },
      random,
    ),
    new Tree(
      planner,
      { roots: ends, sense: -1, gear: gearAfter, goals: starts, compass: toStart, stride },
      random,
    ),
  ];
}

/** Grows trees until a link joins them, or the work is spent. */
export function* joinTrees(
  planner: LocalPlanner,
  { trees, growing = trees, work, limit = Number.POSITIVE_INFINITY, isHasty }: Joining,
  random: Random,
): Steps<ClearPath | undefined> {
  const { prices, car } = planner;
  const began = planner.work;
  let [until, pauseAt, least] = [began + work, began + WORK_PER_STEP, limit];
  let best: ClearPath | undefined;

  const link = (from: Branch, to: Branch, atLeast: number): void => {
    const known = from.bud.cost + to.bud.cost;
    const length = freeLength(from, to);
    const dearest = car.vehicle.forwardOnly ? length + FULL_TURN : prices.reverse * length + 2 * prices.cusp;
    const most = Math.min(least - known, dearest + SPARE);
    if (most <= Math.max(length, atLeast)) return;
    for (const { cost, gear, moves } of planner.links(from, to, from.bud.gear, most, most)) {
      const total = known + cost + (gear * to.bud.gear < 0 ? prices.cusp : 0);
      if (total >= least) continue;
      if (!best) until = planner.work + AFTERMATH * (planner.work - began);
      const [head, tail] = [trees[0].wayOf(from), trees[1].wayOf(to)];
      best = legOf(head.root, tail.root, [...head.pieces, ...piecesOf(from, moves), ...tail.pieces]);
      least = total;
    }
  };

  for (let turn = 0, plantings = 0; planner.work < until; turn++) {
    const tree = growing[turn % growing.length];
    const other = trees[tree.sense > 0 ? 1 : 0];
    const branch = yield* tree.grow(least);
    if (isHasty && (best || !branch || tree.grid > FINEST_IN_HASTE)) break;
    if (!branch) {
      if (best || ++plantings === MOST_PLANTINGS) break;
      tree.replant();
      continue;
    }
    const linkTo = (target: Branch, atLeast = 0): void =>
      tree.sense > 0 ? link(branch, target, atLeast) : link(target, branch, atLeast);
    linkTo(pickFrom(other.roots, random), branch.ahead - SPARE);
    for (const cells of car.vehicle.forwardOnly ? CELLS_ONWARD : CELLS_AHEAD) {
      const near = other.branchesAhead(branch, tree.sense * cells);
      if (near) linkTo(pickFrom(near, random));
    }
    if (planner.work < pauseAt) continue;
    yield;
    pauseAt = planner.work + WORK_PER_STEP;
  }
  return best;
}
