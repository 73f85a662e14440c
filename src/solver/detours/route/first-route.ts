/** The first clear route, leg by leg, by the quickest means that works. */

import type { Random } from '../../../common/random.ts';
import type { Pose } from '../../../geometry/path.ts';
import { Geodesic, type GeodesicPath } from '../../../zones/geodesic.ts';
import { endOfLeg } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import type { Detours } from './detours.ts';
import { explore, QUICK_ROUNDS, SLOW_ROUNDS } from './explore.ts';
import { guideAlong, layGuide } from './guide.ts';
import type { LocalPlanner } from './links/local-planner.ts';
import { type ClearPath, hasManyPieces, legOf, priceOf, turnedRound } from './links/pieces.ts';
import { bodyShutOff, noneFound, noRoomAt, walledOff } from './no-route.ts';
import type { PartialRoute } from './partial-route.ts';
import { isCramped, isPassable, OUT_OF_TROUBLE } from './passable.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { nearestFree } from './roadmap/free-headings.ts';
import { marksOf } from './roadmap/marks.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import { fixedAt, isFixed, type Subproblem } from './roadmap/subproblem.ts';
import { NARROW_MARGINS, subdividedLeg, WIDE_MARGINS } from './subdivide.ts';
import { posesThroughDoors } from './tight/doors.ts';
import { isPartedForDisk } from './tight/parted.ts';
import { scaleOf } from './tight/tree.ts';
import { TightSearch } from './tight-leg.ts';

/** In turning radii. A car that cannot drive even this far from a waypoint gets no long search. */
const STUCK_WITHIN = 1.2;
/** A known leg lends its poses where a zone is within so many turning radii. */
const MARKS_WITHIN = 0.05;
/** A first leg is polished later, so it may cost this many times the roadmap's cheapest. */
const HASTE = 1.5;
/** Trees find a body a better leg than one that costs so many times its way, and so many turning radii more. */
const BODY_STRETCH = 1.3;
const BODY_DETOUR = 8;
/** Trees grow by about a turning radius or a body's reach, and take too long over a way of so many. */
const BEYOND_TREES = 200;

/** Gives the partial route this leg, with the wished headings if that is easy. Throws a `NoRouteError` if it finds none. */
export function* findLeg(
  detours: Detours,
  partial: PartialRoute,
  leg: number,
  wishes: number[],
  random: Random,
): Steps {
  const { planner } = detours;
  const { forwardOnly } = planner.car.vehicle;
  const span = partial.span(leg, leg);
  const subproblem = partial.subproblemOf(span);
  const [start, end] = subproblem.stops.map((stop, index) => {
    const wish = wishes[(leg + index) % wishes.length];
    return {
      x: stop.x,
      y: stop.y,
      theta: isFixed(stop) ? stop.centre : nearestFree(stop, wish),
    };
  });
  const next = endOfLeg(partial.course, leg);
  const isFit =
    (leg > 0 || isPassable(planner, partial, leg, start.theta)) &&
    (next === 0 || isPassable(planner, partial, next, end.theta));

  const direct = isFit ? directLeg(planner, start, end, subproblem.gearBefore) : undefined;
  const known = detours.knownLegs(...partial.endsOf(leg));
  const ready =
    direct ?? known.find((other) => other.start.theta === start.theta && other.end.theta === end.theta);
  if (ready) return partial.put(span, [ready]);

  const { footprint } = detours.space;
  const way = yield* footprint
    ? wayForBody(detours, partial, leg, start, end)
    : openWay(detours, partial, leg);
  const fixed = { ...subproblem, stops: [start, end].map(fixedAt) };
  let found = isFit && Number.isFinite(way.length) ? yield* guidedLeg(detours, fixed, way, known) : undefined;
  // What follows rests on turning on the spot, which a body cannot.
  if (!found && footprint) {
    const isFar = Number.isFinite(way.length) && way.length > BEYOND_TREES * scaleOf(detours.space);
    if (isFar && (yield* explore(detours, partial, leg, QUICK_ROUNDS, random))) return;
    return yield* new TightSearch(detours, footprint, partial, random).find(leg);
  }
  if (!forwardOnly) found ??= yield* subdividedLeg(detours, start, end, way.length, WIDE_MARGINS);
  if (found) return partial.put(span, [found]);
  // With little room a subdivided leg has thousands of cusps, so other poses and headings are tried first.
  if (yield* explore(detours, partial, leg, QUICK_ROUNDS, random)) return;
  if (!forwardOnly) found = yield* subdividedLeg(detours, start, end, way.length, NARROW_MARGINS);
  if (found) return partial.put(span, [found]);
  yield* searchAtLength(detours, partial, leg, random);
}

/** The last chance for a leg, which only a car that cannot reverse has any use for. */
function* searchAtLength(detours: Detours, partial: PartialRoute, leg: number, random: Random): Steps {
  const { planner } = detours;
  const { forwardOnly } = planner.car.vehicle;
  const ends = partial.endsOf(leg);
  // A proof that there is no route is worth more than a longer search.
  for (let later = leg + 1; later < partial.legs.length; later++) yield* openWay(detours, partial, later);
  if (!forwardOnly) throw noneFound(...ends, forwardOnly);
  // Where the car seems stuck at a waypoint, a long search would only keep the user waiting.
  const crampedWithin = (reach: number): number | undefined =>
    [leg, endOfLeg(partial.course, leg)].find((stop) => isCramped(planner, partial, stop, reach));
  const cramped = crampedWithin(OUT_OF_TROUBLE);
  const rounds =
    cramped === undefined
      ? SLOW_ROUNDS
      : SLOW_ROUNDS.slice(0, crampedWithin(STUCK_WITHIN) === undefined ? 1 : 0);
  if (yield* explore(detours, partial, leg, rounds, random)) return;
  throw cramped === undefined ? noneFound(...ends, forwardOnly) : noRoomAt(partial.course.order[cramped]);
}

function* openWay(detours: Detours, partial: PartialRoute, leg: number): Steps<GeodesicPath> {
  const way = yield* detours.wayBetween(...partial.endsOf(leg));
  if (!Number.isFinite(way.length)) throw walledOff(...partial.endsOf(leg));
  return way;
}

/** The way of the body's widest disk. It may be shut at these headings, and yet open at others. */
function* wayForBody(
  detours: Detours,
  partial: PartialRoute,
  leg: number,
  start: Pose,
  end: Pose,
): Steps<GeodesicPath> {
  const { disk, stops } = detours;
  const [from, to] = partial.endsOf(leg);
  const graph = detours.widerGraph(disk.margin);
  const way = yield* new Geodesic(graph, disk.centreAt(start)).wayTo(disk.centreAt(end));
  if (!Number.isFinite(way.length) && (yield* isPartedForDisk(graph, disk, stops[from], stops[to])))
    throw bodyShutOff(from, to);
  return way;
}

/** The leg that the car would drive without zones, if that is clear. */
function directLeg(planner: LocalPlanner, start: Pose, end: Pose, gear: number): ClearPath | undefined {
  const pieces = planner
    .carPaths(start, end, gear)
    .sort((a, b) => priceOf(a, planner.prices, gear) - priceOf(b, planner.prices, gear))
    .find((path) => planner.isClear(path));
  return pieces && legOf(start, end, pieces);
}

function* guidedLeg(
  { space, planner }: Detours,
  subproblem: Subproblem,
  way: GeodesicPath,
  known: ClearPath[],
): Steps<ClearPath | undefined> {
  const [from, to] = subproblem.stops;
  const roadmap = new Roadmap(subproblem);
  roadmap.atStop(0, from.centre).ahead = way.length;
  roadmap.atStop(1, to.centre);
  layGuide(space, roadmap, 0, guideAlong(way, from, to), !planner.car.vehicle.forwardOnly);
  for (const pose of space.footprint ? posesThroughDoors(space, way, space.footprint.reach) : []) {
    for (const option of planner.car.vehicle.forwardOnly ? [pose] : [pose, turnedRound(pose)])
      if (space.isFreePose(option)) roadmap.addLoose(0, option);
  }
  for (const leg of known) {
    if (hasManyPieces(leg)) continue;
    for (const { pose } of marksOf(space, leg, MARKS_WITHIN)) roadmap.addLoose(0, pose);
  }
  const limit = space.footprint && BODY_STRETCH * way.length + BODY_DETOUR + 2 * planner.prices.cusp;
  return (yield* cheapestLegs(planner, roadmap, { haste: HASTE, limit }))?.[0];
}
