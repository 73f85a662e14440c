/** The poses that rivals are built from. No roadmap holds all of the present legs, which would always win at first. */
import { angleBetween } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import { nearestAllowed, type Stop, withOpposite } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { type ClearPath, driven, flipped, lengthOf, turnedRound } from '../links/pieces.ts';
import { marksOf } from '../roadmap/marks.ts';
import { poseOnRim } from '../roadmap/rim-poses.ts';
import { Roadmap } from '../roadmap/roadmap.ts';
import { pickFrom, type Random, scatter, shunt, sprout } from '../roadmap/scatter.ts';
import { headingGrid, isFixed, priceAlong, type Subproblem } from '../roadmap/subproblem.ts';

/** A subproblem, its present legs, and the means to work on them. */
export interface Neighbourhood {
  planner: LocalPlanner;
  subproblem: Subproblem;
  legs: readonly ClearPath[];
  random: Random;
}

const headingAt = (legs: readonly ClearPath[], stop: number): number =>
  (stop === 0 ? legs[0].start : legs[stop - 1].end).theta;

/** Random poses near the legs, and a grid of headings. */
export function shakenRoadmap(neighbourhood: Neighbourhood): Roadmap {
  const { planner, subproblem, legs, random } = neighbourhood;
  const roadmap = new Roadmap(subproblem);
  roadmap.handiest = 16;
  // A long rival would be rough all over, so it may keep any leg, or flip it. That can change the gear of many at once.
  const keepsLegs = legs.length > 6 || (legs.length > 3 && random() < 0.4);
  // Most rivals would only be copies, so often one stop is denied the headings near its own.
  const barred = keepsLegs
    ? 1 + Math.floor(random() * (legs.length - 1))
    : Math.floor(random() * 1.5 * subproblem.stops.length);
  subproblem.stops.forEach((stop, index) => {
    for (const theta of shakenHeadings(stop, headingAt(legs, index), index === barred, random))
      roadmap.atStop(index, theta);
  });
  const longest = priceAlong(subproblem, legs, planner.prices);
  const keptShare = random() < 0.5 ? 0.9 : 0.4;
  legs.forEach((leg, index) => {
    shakeLeg(neighbourhood, roadmap, index, keptShare, longest);
    if (!keepsLegs) return;
    const isOffered = (stop: number, { theta }: Pose): boolean =>
      roadmap.stops[stop].some((node) => node.theta === theta);
    for (const option of planner.car.vehicle.forwardOnly ? [leg] : [leg, flipped(leg)]) {
      if (isOffered(index, option.start) && isOffered(index + 1, option.end)) {
        roadmap
          .atStop(index, option.start.theta)
          .known.push({ to: roadmap.atStop(index + 1, option.end.theta), pieces: option.pieces });
      }
    }
  });
  return roadmap;
}

function shakenHeadings(stop: Stop, present: number, isBarred: boolean, random: Random): number[] {
  if (isFixed(stop)) return [stop.centre];
  const grid = headingGrid(stop, 0.6, random());
  const headings = [...grid, ...withOpposite(stop, present)];
  const others = headings.filter(
    (theta) => angleBetween(theta, present) > Math.min(0.8, stop.width / 3) + 1e-9,
  );
  return isBarred && others.length > 0 ? others : headings;
}

function shakeLeg(
  { planner, legs, random }: Neighbourhood,
  roadmap: Roadmap,
  index: number,
  keptShare: number,
  longest: number,
): void {
  const { forwardOnly } = planner.car.vehicle;
  const leg = legs[index];
  const marks = marksOf(planner.space, leg, 0.02);
  for (const { pose, isCusp } of marks) {
    if (random() >= (isCusp ? 0.3 : keptShare)) continue;
    roadmap.addLoose(index, pose);
    if (!forwardOnly) roadmap.addLoose(index, turnedRound(pose));
  }
  const seed = (): Pose => {
    const piece = pickFrom(leg.pieces, random);
    return piece ? driven(piece, piece.side, piece.run * random()) : leg.start;
  };
  const spread = pickFrom([0.7, 1.5, 3, 1 + lengthOf(leg) / 3], random);
  scatter(planner, roadmap, index, { count: 6 + 24 * random() ** 2, seed, spread, longest }, random);
  const cusps = marks.filter(({ isCusp }) => isCusp).length;
  if (!forwardOnly && random() < 0.15 + 0.2 * cusps) shunt(planner, roadmap, index, random);
  else if (random() < 0.3) sprout(planner, roadmap, index, 10, random);
}

/** Poses near the hinted ones. A leg's hints run from one stop to the next, and include both. */
export function hintedRoadmap(
  { planner, subproblem, legs, random }: Neighbourhood,
  hints: (Pose[] | undefined)[],
): Roadmap {
  const { space } = planner;
  const roadmap = new Roadmap(subproblem);
  subproblem.stops.forEach((stop, index) => {
    const hinted = [hints[index]?.[0], hints[index - 1]?.at(-1)].flatMap((pose) =>
      pose ? [nearestAllowed(stop, pose.theta)] : [],
    );
    const present = headingAt(legs, index);
    for (const heading of isFixed(stop) || hinted.length === 0 ? [present] : hinted)
      roadmap.atStop(index, heading);
  });
  legs.forEach((leg, index) => {
    const poses = hints[index];
    if (!poses) {
      for (const { pose } of marksOf(space, leg, 0.05, () => 2 * random())) roadmap.addLayer(index, [pose]);
      return;
    }
    for (const pose of poses.slice(1, -1)) {
      const nearest = space.nearest(pose.x, pose.y, 0.2);
      const options = nearest
        ? [pose, ...[undefined, 0.03, 0.2].map((room) => poseOnRim(nearest, pose.theta, room))]
        : [pose];
      const free = options.filter(({ x, y }) => space.isFree(x, y));
      if (free.length > 0) roadmap.addLayer(index, free);
    }
    const seed = (): Pose => pickFrom(poses, random);
    scatter(
      planner,
      roadmap,
      index,
      { count: 12, seed, spread: 1, longest: Number.POSITIVE_INFINITY },
      random,
    );
  });
  return roadmap;
}
