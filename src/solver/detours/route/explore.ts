/**
 * The search for a leg where following the geodesic fails and the car cannot turn on the spot. Each round scatters
 * more poses more widely, and takes in more of the legs nearby, whose headings may be what is in the way.
 */

import { FULL_TURN } from '../../../geometry/angles.ts';
import type { Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { guideAlong, layGuide } from './guide.ts';
import { hasManyPieces } from './links/pieces.ts';
import type { PartialRoute, Span } from './partial-route.ts';
import { isPassable, OUT_OF_TROUBLE } from './passable.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { layLeg } from './roadmap/lay-leg.ts';
import { marksOf } from './roadmap/marks.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import { pickFrom, type Random, scatter, sprout } from './roadmap/scatter.ts';
import { admits, fixedAt, headingGrid } from './roadmap/subproblem.ts';

/** The poses to scatter on each leg, and how many legs before the missing one are driven anew. */
export type Round = [poses: number, legsBack: number];

export const QUICK_ROUNDS: Round[] = [
  [20, 0],
  [30, 1],
  [80, 1],
  [150, 2],
];
export const SLOW_ROUNDS: Round[] = [
  [300, 1],
  [150, 6],
  [300, 3],
  [900, 1],
  [600, 4],
];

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
  for (const [poses, back] of rounds) {
    const span = partial.span(Math.max(0, missing - back), closes ? missing + back : missing);
    const subproblem = partial.sectionOf(span);
    const headingsAt = (index: number): number[] => {
      const stop = subproblem.stops[index];
      const grid = headingGrid(stop, Math.min(0.5, 15 / poses + 0.03, stop.width / 3 || 1), random());
      const place = (span.first + index) % partial.stops.length;
      const fit = grid.filter((theta) =>
        isPassable(planner, partial, place, theta, poses < 500 ? OUT_OF_TROUBLE : 1),
      );
      return fit.length > 0 ? fit : grid;
    };
    if (partial.isRoundTrip(span)) {
      // All the way round, both ends are one stop, and must agree.
      const known = partial.legs[span.first]?.start;
      subproblem.stops[0] = partial.stops[span.first];
      const theta = known && random() < 0.6 ? known.theta : pickFrom(headingsAt(0), random);
      subproblem.stops[0] = subproblem.stops[span.count] = fixedAt({ ...subproblem.stops[0], theta });
    }
    const roadmap = new Roadmap(subproblem);
    for (const index of subproblem.stops.keys()) {
      for (const theta of headingsAt(index)) roadmap.atStop(index, theta);
      yield;
    }
    yield* furnish(detours, partial, span, roadmap, poses, random);
    const legs = yield* cheapestLegs(planner, roadmap, { haste: 2 });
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
    const known = partial.legs[leg];
    if (known && admits(from, known.start) && admits(to, known.end)) {
      const marks = hasManyPieces(known) ? [] : marksOf(space, known, 0.1);
      layLeg(roadmap, index, known, marks, ({ pose }) => roadmap.addLoose(index, pose));
    }
    const ends = [from, to].map(({ x, y, centre }) => ({ x, y, theta: centre }));
    const seed = (): Pose => pickFrom(guide.length > 0 && random() < 0.6 ? guide : ends, random);
    const spread = 2 + Math.sqrt(count) * (0.3 + 0.01 * way.length);
    const longest = Number.POSITIVE_INFINITY;
    scatter(planner, roadmap, index, { count, seed, spread, longest }, random);
    if (count > 50) {
      const afar = (): Pose => poseAfar(space, seed(), count, random);
      scatter(planner, roadmap, index, { count: count / 2, seed: afar, spread: 2.5, longest }, random);
    }
    yield;
    sprout(planner, roadmap, index, count / 2, random);
    yield;
  }
}

/** A place on some edge, up to about `range` away. The only room to turn may be far from the shortest way. */
function poseAfar(space: FreeSpace, from: Pose, range: number, random: Random): Pose {
  const [distance, angle] = [2 * range ** random(), FULL_TURN * random()];
  const { x, y } =
    space.nearest(from.x + distance * Math.cos(angle), from.y + distance * Math.sin(angle)) ?? from;
  return { x, y, theta: FULL_TURN * random() };
}
