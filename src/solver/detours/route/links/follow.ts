import { wrap } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { LocalPlanner } from './local-planner.ts';
import { Milestone } from './milestone.ts';
import { gearAfter, type Primitive, piecesOf } from './pieces.ts';

/** No vehicle would drive a leg of more. */
const MOST_PIECES = 40_000;
/** A step this many times smaller than the margin is blocked for good. */
const FINEST_STEP = 100;
/** About a millisecond. */
const TRIES_PER_PAUSE = 200;

/** Links each pose to the next, halving a step in place and heading until it is clear. */
export function* follow(
  planner: LocalPlanner,
  poses: Pose[],
  margin: number,
  mostPieces = MOST_PIECES,
): Steps<Primitive[] | undefined> {
  const pieces: Primitive[] = [];
  const targets = poses.map((pose) => new Milestone(pose)).reverse();
  let from = targets[targets.length - 1];
  for (let tries = 1; targets.length > 0; tries++) {
    const to = targets[targets.length - 1];
    const [link] = planner.links(from, to, gearAfter(pieces, 0), Number.MAX_VALUE, Number.MAX_VALUE);
    const turn = wrap(to.theta - from.theta);
    if (link) {
      pieces.push(...piecesOf(from, link.moves));
      from = to;
      targets.pop();
    } else {
      if (planner.space.footprint?.isClearAt(to) === false) return undefined;
      if (Math.abs(turn) + Math.sqrt(Math.hypot(to.x - from.x, to.y - from.y)) < margin / FINEST_STEP)
        return undefined;
      targets.push(
        new Milestone({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, theta: from.theta + turn / 2 }),
      );
    }
    if (pieces.length > mostPieces) return undefined;
    if (tries % TRIES_PER_PAUSE === 0) yield;
  }
  return pieces;
}
