/**
 * The search for a leg where following the geodesic fails and the car cannot turn on the spot. Each round scatters
 * more poses more widely, and takes in more of the legs nearby, whose headings may be what is in the way.
 */

import type { Random } from '../../../common/random.ts';
import { FULL_TURN } from '../../../geometry/angles.ts';
import type { Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import type { Span } from '../../model/span.ts';
import type { Steps } from '../../model/steps.ts';
import type { Stop } from '../../model/stop.ts';
import type { Detours } from './detours.ts';
import { posesInExactGaps } from './exact-gaps.ts';
import { guideAlong, layGuide } from './guide.ts';
import { hasManyPieces, turnedRound } from './links/pieces.ts';
import type { PartialRoute } from './partial-route.ts';
import { isPassable, OUT_OF_TROUBLE } from './passable.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { layLeg } from './roadmap/lay-leg.ts';
import { marksOf } from './roadmap/marks.ts';
import { headingsAlongRim } from './roadmap/rim-poses.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import { pickFrom, scatter, sprout } from './roadmap/scatter.ts';
import { admits, fixedAt, headingGrid } from './roadmap/subproblem.ts';
import { posesOnTurningCircle, turningHeadings } from './roadmap/turning-room.ts';
import { farLeg, type Trees } from './tight/far-leg.ts';

/** The poses to scatter on each leg, how many legs before the missing one are driven anew, and the trees to try next. */
export type Round = [poses: number, legsBack: number, trees?: Trees];

export const QUICK_ROUNDS: Round[] = [
  [20, 0, { stride: 3, work: 400_000 }],
  [30, 1],
  [80, 1],
  [150, 2],
];
export const SLOW_ROUNDS: Round[] = [
  [300, 1],
  [60, 0, { stride: 1, work: 600_000 }],
  [150, 6],
  [300, 3],
  [900, 1],
  [600, 4],
];

/** From so many poses on, a heading need only leave the car so many turning radii to drive. */
const LAST_RESORT = 500;
const SHORT_PROBE = 1;
/** Headings lie closer with more poses, between these many radians, and a narrow wedge still gets a few. */
const SPACING = { widest: 0.5, finest: 0.03, timesPoses: 15, perWedge: 3 };
/** In turning radii. The spread grows with the root of the poses, so that they lie as densely, and with the way. */
const SPREAD = { least: 2, perPose: 0.3, perLength: 0.01, afar: 2.5 };
/** For so many poses, one place is searched for a turning circle. */
const POSES_PER_CIRCLE = 10;
/** A round of more poses than this also looks far from the way. */
const FEWEST_FOR_AFAR = 50;
/** How often a round trip keeps its heading at home, and a pose is put near the way and not its ends. */
const CHANCE_OF_KNOWN = 0.6;
const CHANCE_OF_GUIDE = 0.6;
/** A known leg may be left where a zone is within so many turning radii. */
const MARKS_WITHIN = 0.1;
/** Any route will do, so it may cost this many times the cheapest. */
const HASTE = 2;

const spacingAt = ({ width }: Stop, poses: number): number =>
  Math.min(SPACING.widest, SPACING.timesPoses / poses + SPACING.finest, width / SPACING.perWedge || 1);

/** Fills in a missing leg, and tells whether it could. */
export function* explore(
  detours: Detours,
  partial: PartialRoute,
  missing: number,
  rounds: Round[],
  random: Random,
): Steps<boolean> {
  const { planner } = detours;
  const closes = partial.course.closed && missing === partial.legs.length - 1;
  for (const [poses, back, trees] of rounds) {
    const span = partial.span(Math.max(0, missing - back), closes ? missing + back : missing);
    const subproblem = partial.subproblemOf(span);
    const headingsAt = (index: number): number[] => {
      const stop = subproblem.stops[index];
      const grid = [
        ...headingGrid(stop, spacingAt(stop, poses), random()),
        ...headingsAlongRim(planner.space, stop),
        ...turningHeadings(planner, stop),
        // So a wedge that is widened loses no route.
        stop.centre,
      ];
      const place = (span.first + index) % partial.stops.length;
      const fit = grid.filter((theta) =>
        isPassable(planner, partial, place, theta, poses < LAST_RESORT ? OUT_OF_TROUBLE : SHORT_PROBE),
      );
      return fit.length > 0 ? fit : grid;
    };
    if (partial.isRoundTrip(span)) {
      // All the way round, both ends are one stop, and must agree.
      const known = partial.legs[span.first]?.start;
      subproblem.stops[0] = partial.stops[span.first];
      const theta = known && random() < CHANCE_OF_KNOWN ? known.theta : pickFrom(headingsAt(0), random);
      subproblem.stops[0] = subproblem.stops[span.count] = fixedAt({ ...subproblem.stops[0], theta });
    }
    const roadmap = new Roadmap(subproblem);
    for (const index of subproblem.stops.keys()) {
      for (const theta of headingsAt(index)) roadmap.atStop(index, theta);
      yield;
    }
    yield* furnish(detours, partial, span, roadmap, poses, random);
    let legs = yield* cheapestLegs(planner, roadmap, { haste: HASTE });
    if (trees && planner.car.vehicle.forwardOnly)
      legs ??= yield* farLeg(planner, subproblem, roadmap.stops, trees, random);
    if (!legs) continue;
    partial.put(span, legs);
    return true;
  }
  return false;
}

function* furnish(
  detours: Detours,
  partial: PartialRoute,
  span: Span,
  roadmap: Roadmap,
  count: number,
  random: Random,
): Steps {
  const { planner, space } = detours;
  for (const [index, leg] of partial.indicesOf(span).entries()) {
    const [from, to] = roadmap.subproblem.stops.slice(index, index + 2);
    const way = yield* detours.wayBetween(...partial.endsOf(leg));
    const guide = guideAlong(way, from, to);
    layGuide(space, roadmap, index, guide, !planner.car.vehicle.forwardOnly);
    for (const pose of posesInExactGaps(space, way)) {
      roadmap.addLoose(index, pose);
      if (!planner.car.vehicle.forwardOnly) roadmap.addLoose(index, turnedRound(pose));
    }
    const known = partial.legs[leg];
    if (known && admits(from, known.start) && admits(to, known.end)) {
      const marks = hasManyPieces(known) ? [] : marksOf(space, known, MARKS_WITHIN);
      layLeg(roadmap, index, known, marks, ({ pose }) => roadmap.addLoose(index, pose));
    }
    const ends = [from, to].map(({ x, y, centre }) => ({ x, y, theta: centre }));
    const seed = (): Pose => pickFrom(guide.length > 0 && random() < CHANCE_OF_GUIDE ? guide : ends, random);
    const spread = SPREAD.least + Math.sqrt(count) * (SPREAD.perPose + SPREAD.perLength * way.length);
    const longest = Number.POSITIVE_INFINITY;
    scatter(planner, roadmap, index, { count, seed, spread, longest }, random);
    for (let circle = 0; circle < count / POSES_PER_CIRCLE; circle++)
      for (const pose of posesOnTurningCircle(planner, seed())) roadmap.addLoose(index, pose);
    if (count > FEWEST_FOR_AFAR) {
      const afar = (): Pose => poseAfar(space, seed(), count, random);
      scatter(
        planner,
        roadmap,
        index,
        { count: count / 2, seed: afar, spread: SPREAD.afar, longest },
        random,
      );
    }
    yield;
    sprout(planner, roadmap, index, count / 2, random);
    yield;
  }
}

/** A place on some edge, up to about `range` away. The only room to turn may be far from the shortest way. */
function poseAfar(space: FreeSpace, from: Pose, range: number, random: Random): Pose {
  const [distance, angle] = [SPREAD.least * range ** random(), FULL_TURN * random()];
  const { x, y } =
    space.nearest(from.x + distance * Math.cos(angle), from.y + distance * Math.sin(angle)) ?? from;
  return { x, y, theta: FULL_TURN * random() };
}
