/** Loose poses for a roadmap, where no path is known to follow. */
import type { Random } from '../../../../common/random.ts';
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { endOf, pieceFrom } from '../links/pieces.ts';
import { pushedTo } from './body-poses.ts';
import { poseOnFreeRim } from './rim-poses.ts';
import type { Roadmap, RoadNode } from './roadmap.ts';

// Lengths are in turning radii, and angles in radians.
/** How often a pose faces any way, goes near a rim, and then touches it. A car that cannot reverse needs more loops. */
const CHANCE = { askew: 0.4, askewForward: 0.5, nearRim: 0.7, touching: 0.6 };
/** The others face within this range round their seed's heading, and keep up to this much room. */
const HEADING_RANGE = 1.5;
const MOST_ROOM = 0.3;
/** Powers of a random share, which favour places near the seed, and the newest branches of a tree. */
const NEAR_BIAS = 1.5;
const YOUNG_BIAS = 0.6;
/** Where most ground is blocked, scattering ends after so many tries. Each counts for so much of the planner's work. */
const TRIES_PER_POSE = 5;
const WORK_PER_POSE = 3;
/** A sprout's moves: from a nudge to over a quarter turn. */
const SPROUT = { shortest: 0.2, range: 2, shareIfBlocked: 0.7, useless: 0.02 };
/** A many-point turn ends when most of a half turn is done. Half of its moves go as far as they can. */
const SHUNT = { turn: 2.5, moves: 12, longest: 1.6, leastShare: 0.3, shareRange: 1.4 };
/** A clear run is found to one part in so many. */
const FINEST_PART = 100;

export const pickFrom = <Item>(items: readonly Item[], random: Random): Item =>
  items[Math.floor(random() * items.length)];

export interface Scattering {
  count: number;
  /** Gives poses to scatter about. */
  seed: () => Pose;
  /** How far from those, at most. */
  spread: number;
  /** The leg is no longer than this. */
  longest: number;
}

/** Most poses go on a rim and along it, as a cheapest path is held only there. */
export function scatter(
  planner: LocalPlanner,
  roadmap: Roadmap,
  leg: number,
  { count, seed, spread, longest }: Scattering,
  random: Random,
): void {
  const { space, car } = planner;
  const [from, to] = roadmap.subproblem.stops.slice(leg, leg + 2);
  for (let added = 0, tries = 0; added < count && tries < TRIES_PER_POSE * count; tries++) {
    const near = seed();
    const [distance, angle] = [spread * random() ** NEAR_BIAS, FULL_TURN * random()];
    const x = near.x + distance * Math.cos(angle);
    const y = near.y + distance * Math.sin(angle);
    const isAskew = random() < (car.vehicle.forwardOnly ? CHANCE.askewForward : CHANCE.askew);
    let pose = { x, y, theta: near.theta + (random() - 0.5) * (isAskew ? FULL_TURN : HEADING_RANGE) };
    if (random() < CHANCE.nearRim) pose = nearRim(space, pose, spread, random);
    const detour = Math.hypot(pose.x - from.x, pose.y - from.y) + Math.hypot(pose.x - to.x, pose.y - to.y);
    planner.work += WORK_PER_POSE;
    if (detour > longest || !space.isFreePose(pose)) continue;
    roadmap.addLoose(leg, pose);
    added++;
  }
}

function nearRim(space: FreeSpace, pose: Pose, spread: number, random: Random): Pose {
  const nearest = space.nearest(pose.x, pose.y, spread);
  if (!nearest) return pose;
  const room = random() < CHANCE.touching ? undefined : MOST_ROOM * random() ** 2;
  const alongRim = poseOnFreeRim(space, nearest, pose.theta, room);
  // A body is held by its corners too, at any angle to the rim.
  return space.footprint
    ? pushedTo(space.footprint, random() < 0.5 ? alongRim : pose, spread, room)
    : alongRim;
}

/** Grows random moves out of a leg's start, and backwards out of its end, to find the ways through tight spots. */
export function sprout(
  planner: LocalPlanner,
  roadmap: Roadmap,
  leg: number,
  count: number,
  random: Random,
): void {
  const { forwardOnly } = planner.car.vehicle;
  for (const sense of [1, -1]) {
    const tree: RoadNode[] = [...roadmap.stops[sense > 0 ? leg : leg + 1]];
    for (let tries = 0, added = 0; added < count / 2 && tries < 2 * count && tree.length > 0; tries++) {
      const parent = tree[Math.floor(tree.length * random() ** YOUNG_BIAS)];
      const side = pickFrom([1, -1, 1, -1, 0], random);
      const wanted =
        (forwardOnly || random() < 0.5 ? sense : -sense) * (SPROUT.shortest + SPROUT.range * random());
      const clear = clearRun(planner, parent, side, wanted);
      // A car that cannot back off must stop well short of what blocks it.
      const run = forwardOnly && clear !== wanted ? clear * random() * SPROUT.shareIfBlocked : clear;
      if (Math.abs(run) < SPROUT.useless) continue;
      tree.push(branch(roadmap, leg, parent, side, run, sense));
      added++;
    }
  }
}

/** Adds a many-point turn out of a leg's start, and one into its end, both turning the same way. */
export function shunt(planner: LocalPlanner, roadmap: Roadmap, leg: number, random: Random): void {
  const spin = random() < 0.5 ? 1 : -1;
  for (const sense of [1, -1]) {
    let node = pickFrom(roadmap.stops[sense > 0 ? leg : leg + 1], random);
    let gear = random() < 0.5 ? 1 : -1;
    for (
      let turned = 0, moves = 0;
      node && turned < SHUNT.turn && moves < SHUNT.moves;
      moves++, gear = -gear
    ) {
      const side = spin * sense * gear;
      const run =
        clearRun(planner, node, side, gear * SHUNT.longest) *
        Math.min(1, SHUNT.leastShare + SHUNT.shareRange * random());
      if (run !== 0) node = branch(roadmap, leg, node, side, run, sense);
      turned += Math.abs(run);
    }
  }
}

/** The node that a clear move from `parent` leads to. The car drives it that way if `sense` is 1, and else back. */
function branch(
  roadmap: Roadmap,
  leg: number,
  parent: RoadNode,
  side: number,
  run: number,
  sense: number,
): RoadNode {
  const piece = pieceFrom(parent, side, run);
  const child = roadmap.addLoose(leg, endOf(piece));
  if (sense > 0) parent.known.push({ to: child, pieces: [piece] });
  else child.known.push({ to: parent, pieces: [pieceFrom(child, side, -run)] });
  return child;
}

/** Nearly as much of a run as is clear. */
export function clearRun(planner: LocalPlanner, from: Pose, side: number, run: number): number {
  if (planner.isClearMove(from, side, run)) return run;
  let clear = 0;
  for (let part = run / 2; Math.abs(part) > Math.abs(run) / FINEST_PART; part /= 2) {
    if (planner.isClearMove(from, side, clear + part)) clear += part;
  }
  return clear;
}
