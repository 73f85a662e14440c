/** Loose poses for a roadmap, where no path is known to follow. */
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { endOf, pieceFrom } from '../links/pieces.ts';
import { poseOnFreeRim } from './rim-poses.ts';
import type { Roadmap, RoadNode } from './roadmap.ts';

export type Random = () => number;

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
  for (let added = 0, tries = 0; added < count && tries < 5 * count; tries++) {
    const near = seed();
    const [distance, angle] = [spread * random() ** 1.5, FULL_TURN * random()];
    const x = near.x + distance * Math.cos(angle);
    const y = near.y + distance * Math.sin(angle);
    const isAskew = random() < (car.vehicle.forwardOnly ? 0.5 : 0.4);
    let pose = { x, y, theta: near.theta + (random() - 0.5) * (isAskew ? FULL_TURN : 1.5) };
    const nearest = random() < 0.7 ? space.nearest(x, y, spread) : undefined;
    if (nearest)
      pose = poseOnFreeRim(space, nearest, pose.theta, random() < 0.6 ? undefined : 0.3 * random() ** 2);
    const detour = Math.hypot(pose.x - from.x, pose.y - from.y) + Math.hypot(pose.x - to.x, pose.y - to.y);
    planner.work += 3;
    if (detour > longest || !space.isFree(pose.x, pose.y)) continue;
    roadmap.addLoose(leg, pose);
    added++;
  }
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
      const parent = tree[Math.floor(tree.length * random() ** 0.6)];
      const side = pickFrom([1, -1, 1, -1, 0], random);
      const wanted = (forwardOnly || random() < 0.5 ? sense : -sense) * (0.2 + 2 * random());
      const clear = clearRun(planner, parent, side, wanted);
      // A car that cannot back off must stop well short of what blocks it.
      const run = forwardOnly && clear !== wanted ? clear * random() * 0.7 : clear;
      if (Math.abs(run) < 0.02) continue;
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
    for (let turned = 0, moves = 0; node && turned < 2.5 && moves < 12; moves++, gear = -gear) {
      const side = spin * sense * gear;
      const run = clearRun(planner, node, side, gear * 1.6) * Math.min(1, 0.3 + 1.4 * random());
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
  for (let part = run / 2; Math.abs(part) > Math.abs(run) / 100; part /= 2) {
    if (planner.isClearMove(from, side, clear + part)) clear += part;
  }
  return clear;
}
