/** The first clear route, leg by leg, by the quickest means that works. */
import type { Way } from '../../../zones/geodesic.ts';
import type { Steps } from '../../model/steps.ts';
import { nearestAllowed } from '../../model/stop.ts';
import type { Chain } from './chain.ts';
import type { Detours } from './detours.ts';
import { explore, isPassable } from './explore.ts';
import { guideAlong, layGuide } from './guide.ts';
import { type Leg, legOf, priceOf } from './links/pieces.ts';
import { noneFound, walledOff } from './no-route.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { marksOf } from './roadmap/marks.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import { fixedAt, type Section } from './roadmap/section.ts';
import { shuffledLeg } from './shuffle.ts';

/** Gives the chain this leg, with the wished headings if that is easy. Throws a `NoRouteError` if it finds none. */
export function* findLeg(
  detours: Detours,
  chain: Chain,
  leg: number,
  wishes: number[],
  random: () => number,
): Steps {
  const { linker } = detours;
  const { forwardOnly } = linker.car.vehicle;
  const span = chain.span(leg, leg);
  const section = chain.sectionOf(span);
  const ends = chain.endsOf(leg);
  const [start, end] = section.stops.map((stop, index) => {
    const wish = wishes[(leg + index) % wishes.length];
    return {
      x: stop.x,
      y: stop.y,
      theta: stop.width === 0 && !stop.eitherWay ? stop.centre : nearestAllowed(stop, wish),
    };
  });
  const goesOn = leg < chain.legs.length - 1;
  const isFit =
    (!goesOn || isPassable(linker, end, false, true)) &&
    (leg > 0 || !chain.course.closed || isPassable(linker, start, true, false));

  const direct = linker
    .carPaths(start, end, section.gearBefore)
    .sort(
      (a, b) => priceOf(a, linker.prices, section.gearBefore) - priceOf(b, linker.prices, section.gearBefore),
    )
    .find((pieces) => linker.isClear(pieces));
  if (direct && isFit) return chain.put(span, [legOf(start, end, direct)]);

  const way = yield* detours.wayBetween(...ends);
  if (!Number.isFinite(way.length)) throw walledOff(...ends);
  const fixed = { ...section, stops: [start, end].map(fixedAt) };
  let found = isFit ? yield* guidedLeg(detours, fixed, way, detours.knownLegs(...ends)) : undefined;
  if (!found && !forwardOnly) found = yield* shuffledLeg(detours, start, end, way.length);
  if (found) return chain.put(span, [found]);
  if (yield* explore(detours, chain, leg, random)) return;

  // That a later leg is walled off is worth more to know.
  for (let later = leg + 1; later < chain.legs.length; later++) {
    const { length } = yield* detours.wayBetween(...chain.endsOf(later));
    if (!Number.isFinite(length)) throw walledOff(...chain.endsOf(later));
  }
  throw noneFound(...ends, forwardOnly);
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
    const marks = marksOf(space, leg, 0.05);
    if (leg.start.theta === from.centre && leg.end.theta === to.centre) return leg;
    for (const { pose } of marks) roadmap.addLoose(0, pose);
  }
  return (yield* cheapestLegs(linker, roadmap, { haste: 1.5 }))?.[0];
}
