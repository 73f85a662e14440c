/** The first clear route, leg by leg, by the quickest means that works. */

import type { Pose } from '../../../geometry/path.ts';
import type { Way } from '../../../zones/geodesic.ts';
import { endOfLeg } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import { nearestAllowed } from '../../model/stop.ts';
import type { Chain } from './chain.ts';
import type { Detours } from './detours.ts';
import { explore, QUICK_ROUNDS, SLOW_ROUNDS } from './explore.ts';
import { guideAlong, layGuide } from './guide.ts';
import type { Linker } from './links/linker.ts';
import { isShuffle, type Leg, legOf, priceOf } from './links/pieces.ts';
import { noneFound, noRoomAt, walledOff } from './no-route.ts';
import { isCramped, isPassable, OUT_OF_TROUBLE } from './passable.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { marksOf } from './roadmap/marks.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import type { Random } from './roadmap/scatter.ts';
import { fixedAt, isFixed, type Section } from './roadmap/section.ts';
import { NARROW_MARGINS, shuffledLeg, WIDE_MARGINS } from './shuffle.ts';

/** Gives the chain this leg, with the wished headings if that is easy. Throws a `NoRouteError` if it finds none. */
export function* findLeg(
  detours: Detours,
  chain: Chain,
  leg: number,
  wishes: number[],
  random: Random,
): Steps {
  const { linker } = detours;
  const { forwardOnly } = linker.car.vehicle;
  const span = chain.span(leg, leg);
  const section = chain.sectionOf(span);
  const [start, end] = section.stops.map((stop, index) => {
    const wish = wishes[(leg + index) % wishes.length];
    return {
      x: stop.x,
      y: stop.y,
      theta: isFixed(stop) ? stop.centre : nearestAllowed(stop, wish),
    };
  });
  const next = endOfLeg(chain.course, leg);
  const isFit =
    (leg > 0 || isPassable(linker, chain, leg, start.theta)) &&
    (next === 0 || isPassable(linker, chain, next, end.theta));

  const direct = isFit ? directLeg(linker, start, end, section.gearBefore) : undefined;
  if (direct) return chain.put(span, [direct]);

  const way = yield* openWay(detours, chain, leg);
  const fixed = { ...section, stops: [start, end].map(fixedAt) };
  let found = isFit
    ? yield* guidedLeg(detours, fixed, way, detours.knownLegs(...chain.endsOf(leg)))
    : undefined;
  if (!forwardOnly) found ??= yield* shuffledLeg(detours, start, end, way.length, WIDE_MARGINS);
  if (found) return chain.put(span, [found]);
  // With little room a shuffle has thousands of cusps, so other poses and headings are tried first.
  if (yield* explore(detours, chain, leg, QUICK_ROUNDS, random)) return;
  if (!forwardOnly) found = yield* shuffledLeg(detours, start, end, way.length, NARROW_MARGINS);
  if (found) return chain.put(span, [found]);
  yield* searchAtLength(detours, chain, leg, random);
}

/** The last chance for a leg, which only a car that cannot reverse has any use for. */
function* searchAtLength(detours: Detours, chain: Chain, leg: number, random: Random): Steps {
  const { linker } = detours;
  const { forwardOnly } = linker.car.vehicle;
  const ends = chain.endsOf(leg);
  // A proof that there is no route is worth more than a longer search.
  for (let later = leg + 1; later < chain.legs.length; later++) yield* openWay(detours, chain, later);
  if (!forwardOnly) throw noneFound(...ends, forwardOnly);
  // Where the car seems stuck at a waypoint, a long search would only keep the user waiting.
  const crampedWithin = (reach: number): number | undefined =>
    [leg, endOfLeg(chain.course, leg)].find((stop) => isCramped(linker, chain, stop, reach));
  const cramped = crampedWithin(OUT_OF_TROUBLE);
  const rounds =
    cramped === undefined ? SLOW_ROUNDS : SLOW_ROUNDS.slice(0, crampedWithin(1.2) === undefined ? 1 : 0);
  if (yield* explore(detours, chain, leg, rounds, random)) return;
  throw cramped === undefined ? noneFound(...ends, forwardOnly) : noRoomAt(chain.course.order[cramped]);
}

function* openWay(detours: Detours, chain: Chain, leg: number): Steps<Way> {
  const way = yield* detours.wayBetween(...chain.endsOf(leg));
  if (!Number.isFinite(way.length)) throw walledOff(...chain.endsOf(leg));
  return way;
}

/** The leg that the car would drive without zones, if that is clear. */
function directLeg(linker: Linker, start: Pose, end: Pose, gear: number): Leg | undefined {
  const pieces = linker
    .carPaths(start, end, gear)
    .sort((a, b) => priceOf(a, linker.prices, gear) - priceOf(b, linker.prices, gear))
    .find((path) => linker.isClear(path));
  return pieces && legOf(start, end, pieces);
}

function* guidedLeg(
  { space, linker }: Detours,
  section: Section,
  way: Way,
  known: Leg[],
): Steps<Leg | undefined> {
  const [from, to] = section.stops;
  const roadmap = new Roadmap(section);
  roadmap.atStop(0, from.centre).ahead = way.length;
  roadmap.atStop(1, to.centre);
  layGuide(space, roadmap, 0, guideAlong(way, from, to), !linker.car.vehicle.forwardOnly);
  for (const leg of known) {
    if (leg.start.theta === from.centre && leg.end.theta === to.centre) return leg;
    if (isShuffle(leg)) continue;
    for (const { pose } of marksOf(space, leg, 0.05)) roadmap.addLoose(0, pose);
  }
  return (yield* cheapestLegs(linker, roadmap, { haste: 1.5 }))?.[0];
}
