/** The search for a way that a body could slide, as if it had no wheels. No car drives where it cannot slide. */
import { MinHeap } from '../../../../common/min-heap.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { adjoin, type Box, type PoseBoxes } from './pose-boxes.ts';

/** A box of half the size waits as long as one that is so many of the body's radii further from the goal. */
const WAIT_PER_HALVING = 0.2;
/** Of the planner's work: for a box that is queued or taken, and for finding the neighbours of one that is entered. */
const WORK_PER_LOOK = 1;
const WORK_PER_ENTRY = 8;
/** About a millisecond. */
const WORK_PER_STEP = 1500;

export interface ChainTerms {
  from: Pose[];
  to: Pose[];
  /** Other boxes are halved, unless they are blocked throughout. It must hold for the small boxes at all those poses. */
  isPassable: (box: Box) => boolean;
  work: number;
}

/** Passable boxes in a row, and the poses in the first and the last, by their indices. */
export interface Chain {
  from: number;
  boxes: Box[];
  to: number;
}

/** `none` means that every box next to those reached is blocked throughout. Boxes near the goal go first, and large ones. */
export function* chainOfBoxes(
  planner: LocalPlanner,
  boxes: PoseBoxes,
  { from, to, isPassable: isEnough, work }: ChainTerms,
): Steps<Chain | 'none' | 'unknown'> {
  const isPassable = (box: Box): boolean => isEnough(box) || !boxes.canHalve(box);
  const boxAt = (pose: Pose): Box => {
    let box = boxes.root;
    for (const place = boxes.placeOf(pose); !isPassable(box); ) box = boxes.halfAt(box, place);
    return box;
  };
  const [starts, goals] = [from.map(boxAt), to.map(boxAt)];
  const queue = new MinHeap<[box: Box, previous?: Box]>();
  const entered = new Map<Box, Box | undefined>();
  /** Queues what lies next to an entered box, within another. */
  const offer = (box: Box, previous: Box): void => {
    if (!adjoin(box, previous) || boxes.isBlocked(box)) return;
    if (box.halves && !isPassable(box)) {
      offer(box.halves[0], previous);
      offer(box.halves[1], previous);
    } else if (!entered.has(box)) {
      let ahead = Number.POSITIVE_INFINITY;
      for (const goal of goals) ahead = Math.min(ahead, boxes.distanceBetween(box, goal));
      const wait = WAIT_PER_HALVING * boxes.radius * Math.max(0, Math.log2(boxes.radius / box.slack));
      queue.push(ahead + wait, [box, previous]);
      planner.work += WORK_PER_LOOK;
    }
  };

  for (const start of starts) queue.push(0, [start]);
  const until = planner.work + work;
  for (let pauseAt = planner.work + WORK_PER_STEP; queue.size > 0; planner.work += WORK_PER_LOOK) {
    if (planner.work > until) return 'unknown';
    if (planner.work > pauseAt) {
      yield;
      pauseAt = planner.work + WORK_PER_STEP;
    }
    const [box, previous] = queue.pop();
    if (entered.has(box)) continue;
    if (previous && !isPassable(box)) {
      for (const half of boxes.halvesOf(box)) offer(half, previous);
      continue;
    }
    entered.set(box, previous);
    if (goals.includes(box)) {
      const chain: Box[] = [];
      for (let link: Box | undefined = box; link; link = entered.get(link)) chain.push(link);
      chain.reverse();
      return { from: starts.indexOf(chain[0]), boxes: chain, to: goals.indexOf(box) };
    }
    offer(boxes.root, box);
    planner.work += WORK_PER_ENTRY;
  }
  return 'none';
}
