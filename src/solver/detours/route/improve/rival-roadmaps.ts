/** The poses that rivals are built from. No roadmap holds all of the present legs, which would always win at first. */
import type { Random } from '../../../../common/random.ts';
import { angleBetween } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { type Stop, withOpposite } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { type ClearPath, driven, lengthOf, turnedRound } from '../links/pieces.ts';
import { pushedTo } from '../roadmap/body-poses.ts';
import { nearestFree } from '../roadmap/free-headings.ts';
import { marksOf } from '../roadmap/marks.ts';
import { HAIR, poseOnRim } from '../roadmap/rim-poses.ts';
import { Roadmap } from '../roadmap/roadmap.ts';
import { pickFrom, scatter, shunt, sprout } from '../roadmap/scatter.ts';
import { headingGrid, isFixed, priceAlong, type Subproblem } from '../roadmap/subproblem.ts';
import { posesOnTurningCircle, turningHeadings } from '../roadmap/turning-room.ts';

// Lengths are in turning radii, and angles in radians.
/** A shake links each pose to so many others: fewer than a first search, as it is one of many. */
const HANDIEST = 16;
/** A rival of more than many legs always may keep some, and one of few never. */
const MANY_LEGS = 6;
const FEW_LEGS = 3;
/** How often a shake does each thing, so that no two are alike. A leg with cusps is likelier to need other ones. */
const CHANCE = {
  keepingLegs: 0.4,
  keepingCusp: 0.3,
  shunting: 0.15,
  shuntingPerCusp: 0.2,
  sprouting: 0.3,
  circles: 0.4,
};
/** The share of its marks that a leg keeps: most, for a near rival, or few, for a far one. */
const KEPT_SHARES = [0.9, 0.4];
/** The barred stop is drawn from so many for each real one, so that sometimes none is. */
const DRAWS_PER_STOP = 1.5;
/** It loses the headings this near to its own, or within this part of a narrow wedge. */
const BARRED_ANGLE = 0.8;
const WEDGE_PER_BAR = 3;
const ROUNDING = 1e-9;
/** Polishing can close half of this. */
const HEADING_SPACING = 0.6;
/** A leg is marked where a zone is this near: when it is shaken, and when it lies beside a hinted one. */
const SHAKEN_MARKS_WITHIN = 0.02;
const KEPT_MARKS_WITHIN = 0.05;
/** One piece in so many of the latter is marked too, for a rival to join it. */
const PIECES_PER_CUT = 2;
/** How far poses are scattered: within a manoeuvre, or far enough for another side of a zone on a long leg. */
const SPREADS = [0.7, 1.5, 3];
const LENGTH_PER_SPREAD = 3;
/** A shake scatters so many poses, and seldom up to so many more. Or it grows so many moves. */
const FEWEST_POSES = 6;
const MORE_POSES = 24;
const SPROUTS = 10;
/** It looks for room to turn anywhere on a leg, and this near to its ends. */
const CIRCLE_WITHIN = 3;
/** A hint this near to a rim is also offered along it, with each of these rooms, since it may be just too tight. */
const RIM_WITHIN = 0.2;
const ROOMS = [HAIR, 0.03, 0.2];
/** So many poses are scattered so far round the hints, to bridge those that do not join. */
const HINTED_POSES = 12;
const HINTED_SPREAD = 1;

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
  roadmap.handiest = HANDIEST;
  // A long rival would be rough all over, so it may keep any leg, or flip it. That can change the gear of many at once.
  const keepsLegs = legs.length > MANY_LEGS || (legs.length > FEW_LEGS && random() < CHANCE.keepingLegs);
  // Most rivals would only be copies, so often one stop is denied the headings near its own.
  const barred = keepsLegs
    ? 1 + Math.floor(random() * (legs.length - 1))
    : Math.floor(random() * DRAWS_PER_STOP * subproblem.stops.length);
  subproblem.stops.forEach((stop, index) => {
    for (const theta of shakenHeadings(stop, headingAt(legs, index), index === barred, random))
      roadmap.atStop(index, theta);
    if (!planner.car.isPlain)
      for (const theta of turningHeadings(planner, stop)) roadmap.atStop(index, theta);
  });
  const longest = priceAlong(subproblem, legs, planner.prices);
  const keptShare = pickFrom(KEPT_SHARES, random);
  legs.forEach((leg, index) => {
    shakeLeg(neighbourhood, roadmap, index, keptShare, longest);
    if (!keepsLegs) return;
    const isOffered = (stop: number, { theta }: Pose): boolean =>
      roadmap.stops[stop].some((node) => node.theta === theta);
    for (const option of planner.car.vehicle.forwardOnly ? [leg] : [leg, ...planner.flippedIfClear(leg)]) {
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
  const grid = headingGrid(stop, HEADING_SPACING, random());
  const headings = [...grid, ...withOpposite(stop, present)];
  const others = headings.filter(
    (theta) => angleBetween(theta, present) > Math.min(BARRED_ANGLE, stop.width / WEDGE_PER_BAR) + ROUNDING,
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
  const marks = marksOf(planner.space, leg, SHAKEN_MARKS_WITHIN);
  for (const { pose, isCusp } of marks) {
    if (random() >= (isCusp ? CHANCE.keepingCusp : keptShare)) continue;
    roadmap.addLoose(index, pose);
    if (!forwardOnly) roadmap.addLoose(index, turnedRound(pose));
  }
  const seed = (): Pose => {
    const piece = pickFrom(leg.pieces, random);
    return piece ? driven(piece, piece.side, piece.run * random()) : leg.start;
  };
  const spread = pickFrom([...SPREADS, 1 + lengthOf(leg) / LENGTH_PER_SPREAD], random);
  scatter(
    planner,
    roadmap,
    index,
    { count: FEWEST_POSES + MORE_POSES * random() ** 2, seed, spread, longest },
    random,
  );
  if (!planner.car.isPlain && random() < CHANCE.circles) {
    const nearEnds = [leg.start, leg.end].map((end) => driven(end, 0, CIRCLE_WITHIN * (2 * random() - 1)));
    for (const centre of [...nearEnds, seed()])
      for (const pose of posesOnTurningCircle(planner, centre)) roadmap.addLoose(index, pose);
  }
  const cusps = marks.filter(({ isCusp }) => isCusp).length;
  if (!forwardOnly && random() < CHANCE.shunting + CHANCE.shuntingPerCusp * cusps)
    shunt(planner, roadmap, index, random);
  else if (random() < CHANCE.sprouting) sprout(planner, roadmap, index, SPROUTS, random);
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
      pose ? [nearestFree(stop, pose.theta)] : [],
    );
    const present = headingAt(legs, index);
    for (const heading of isFixed(stop) || hinted.length === 0 ? [present] : hinted)
      roadmap.atStop(index, heading);
    if (!planner.car.isPlain)
      for (const theta of turningHeadings(planner, stop)) roadmap.atStop(index, theta);
  });
  legs.forEach((leg, index) => {
    const poses = hints[index];
    if (!poses) {
      for (const { pose } of marksOf(space, leg, KEPT_MARKS_WITHIN, () => PIECES_PER_CUT * random()))
        roadmap.addLayer(index, [pose]);
      return;
    }
    for (const pose of poses.slice(1, -1)) {
      const free = [pose, ...posesBesideRim(space, pose)].filter((option) => space.isFreePose(option));
      if (free.length > 0) roadmap.addLayer(index, free);
    }
    const seed = (): Pose => pickFrom(poses, random);
    scatter(
      planner,
      roadmap,
      index,
      { count: HINTED_POSES, seed, spread: HINTED_SPREAD, longest: Number.POSITIVE_INFINITY },
      random,
    );
  });
  return roadmap;
}

function posesBesideRim(space: FreeSpace, pose: Pose): Pose[] {
  const { footprint } = space;
  if (footprint) return ROOMS.map((room) => pushedTo(footprint, pose, room + ROOMS[1], room));
  const nearest = space.nearest(pose.x, pose.y, RIM_WITHIN);
  return nearest ? ROOMS.map((room) => poseOnRim(nearest, pose.theta, room)) : [];
}
