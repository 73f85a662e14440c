/** Trees leave a tight place well, but enter one badly. So find the place by sliding the body, and plant trees in it. */
import type { Random } from '../../../../common/random.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import type { Steps } from '../../../model/steps.ts';
import { follow } from '../links/follow.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { type ClearPath, FREE, legOf } from '../links/pieces.ts';
import { chainOfBoxes } from './box-chain.ts';
import type { Compass } from './compass.ts';
import { joinTrees } from './join-trees.ts';
import type { Box, PoseBoxes } from './pose-boxes.ts';
import { type Branch, Tree } from './tree.ts';

/** The slide starts from so many branches of each tree: each the roomiest of as many again. */
const SEEDS = 16;
/** So many boxes of the chain tell how far along it a pose is. */
const LANDMARKS = 16;
/** The trees are planted amid the boxes that have no more than this many times the least room. */
const AS_NARROW = 1.5;
/** A box is likely to be passable if the body can be no further into a zone than these shares, and so through none. */
const DEPTH_OF_SLACK = 0.5;
const DEPTH_OF_WIDTH = 0.25;

export interface Sliding {
  footprint: Footprint;
  boxes: PoseBoxes;
  /** From the leg's start and from its end, which have failed to join, and the compasses to their roots. */
  trees: [Tree, Tree];
  compasses: Compass[];
  work: number;
}

/** A leg for a car that reverses, and so can follow any way that has room to spare. */
export function* slidLeg(
  planner: LocalPlanner,
  { footprint, boxes, trees, compasses, work }: Sliding,
  random: Random,
): Steps<ClearPath | undefined> {
  const [from, to] = trees.map((tree) => seedsOf(footprint, tree, random));
  if (from.length === 0 || to.length === 0) return undefined;
  const isPassable = ({ slack, room }: Box): boolean =>
    slack - room < Math.min(DEPTH_OF_SLACK * slack, DEPTH_OF_WIDTH * footprint.body.width);
  const chain = yield* chainOfBoxes(planner, boxes, { from, to, isPassable, work });
  if (typeof chain === 'string') return undefined;
  const poses = chain.boxes.map((box) => boxes.poseAt(box));
  const rooms = poses.map((pose) => footprint.roomAt(pose, boxes.radius));
  const least = rooms.reduce((room, other) => Math.min(room, other));
  const narrow = [...rooms.keys()].filter((index) => rooms[index] <= AS_NARROW * least);
  const narrowest = narrow[narrow.length >> 1];
  const middle = poses[narrowest];
  const stride = Math.ceil(poses.length / LANDMARKS);
  const nearestBox = (pose: Pose): number => {
    const place = boxes.placeOf(pose);
    let [nearest, least] = [narrowest, Number.POSITIVE_INFINITY];
    for (let index = narrowest % stride; index < poses.length; index += stride) {
      const distance = boxes.distanceBetween(place, chain.boxes[index]);
      if (distance < least) [nearest, least] = [index, distance];
    }
    return nearest;
  };

  /** The part of the leg between one of its ends and the narrowest place. */
  function* half(end: number, seed: Branch, along: Pose[]): Steps<ClearPath | undefined> {
    const tree = trees[end];
    const planting = { roots: [middle], sense: -tree.sense, gear: FREE, goals: tree.roots };
    // If it got out on the other side, it would spread there, and never look closely at what is left to pass.
    const allows = (pose: Pose): boolean => tree.sense * (nearestBox(pose) - narrowest) <= 0;
    const inner = new Tree(planner, { ...planting, compass: compasses[end], allows }, random);
    const pair: [Tree, Tree] = end === 0 ? [tree, inner] : [inner, tree];
    const joined = yield* joinTrees(planner, { trees: pair, growing: [inner], work }, random);
    if (joined) return joined;
    const shunts = yield* follow(planner, end === 0 ? [seed, ...along] : [...along, seed], rooms[narrowest]);
    if (!shunts) return undefined;
    const { root, pieces } = tree.wayOf(seed);
    return end === 0
      ? legOf(root, middle, [...pieces, ...shunts])
      : legOf(middle, root, [...shunts, ...pieces]);
  }
  const first = yield* half(0, from[chain.from], poses.slice(0, narrowest + 1));
  const second = first && (yield* half(1, to[chain.to], poses.slice(narrowest)));
  return first && second && legOf(first.start, second.end, [...first.pieces, ...second.pieces]);
}

function seedsOf(footprint: Footprint, { branches }: Tree, random: Random): Branch[] {
  const seeds = new Set<Branch>();
  for (let count = 0; count < SEEDS && branches.length > 0; count++) {
    const drawn = Array.from({ length: SEEDS }, () => branches[Math.floor(random() * branches.length)]);
    const rooms = drawn.map((branch) => footprint.roomAt(branch, footprint.reach));
    const most = Math.max(...rooms);
    if (most > 0) seeds.add(drawn[rooms.indexOf(most)]);
  }
  return [...seeds];
}
