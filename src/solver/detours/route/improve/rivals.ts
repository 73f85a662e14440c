/** Polishing never changes a leg's side of a zone, and seldom its gear. Rivals are built afresh, and so may. */
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { Stop } from '../../../model/stop.ts';
import { flipped, type Leg } from '../links/pieces.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { marksOf } from '../roadmap/marks.ts';
import { Roadmap } from '../roadmap/roadmap.ts';
import { pickFrom } from '../roadmap/scatter.ts';
import { admits, fixedAt, headingGrid, priceAlong } from '../roadmap/section.ts';
import { LEAST_GAIN, polished } from './polish.ts';
import { type Contest, hintedRoadmap, shakenRoadmap } from './rival-roadmaps.ts';

/** Cheaper legs through random poses near the present ones, and a grid of headings, if it finds any. */
export function* shaken(contest: Contest): Steps<Leg[] | undefined> {
  const rival = yield* challenger(contest, shakenRoadmap(contest));
  return rival && (yield* bestOf(contest, rival));
}

/** The same for a whole closed route, with another heading at `anchor`, the stop where its section meets itself. */
export function* shakenRound(contest: Contest, anchor: Stop): Steps<Leg[] | undefined> {
  const { linker, section, legs, random } = contest;
  const end = fixedAt({ ...anchor, theta: pickFrom(headingGrid(anchor, 0.3, random()), random) });
  const gear = linker.car.vehicle.forwardOnly || random() < 0.7 ? section.gearBefore : -section.gearBefore;
  const turned = {
    ...section,
    stops: [end, ...section.stops.slice(1, -1), end],
    gearBefore: gear,
    gearAfter: gear,
  };
  const rival = yield* challenger(contest, shakenRoadmap({ ...contest, section: turned }));
  const wins =
    rival && priceAlong(turned, rival, linker.prices) < priceAlong(section, legs, linker.prices) - LEAST_GAIN;
  return wins ? rival : undefined;
}

/** Cheaper legs near the hinted poses, if it finds any. */
export function* rivalled(contest: Contest, hints: (Pose[] | undefined)[]): Steps<Leg[] | undefined> {
  const rival = yield* challenger(contest, hintedRoadmap(contest, hints));
  return rival && (yield* bestOf(contest, rival));
}

/** The roadmap's best legs, polished for as long as they may still win. */
function* challenger(contest: Contest, roadmap: Roadmap): Steps<Leg[] | undefined> {
  const { linker, random } = contest;
  const { prices } = linker;
  const { section } = roadmap;
  const price = priceAlong(contest.section, contest.legs, prices);
  let slack = 0.5 + 0.1 * price + prices.cusp;
  let rival = yield* cheapestLegs(linker, roadmap, { limit: price + slack, haste: 1.05 });
  if (!rival) return undefined;
  for (let step = 0.3, round = 0; round < 14; round++) {
    const excess = priceAlong(section, rival, prices) - price;
    if (excess < 0 || excess > slack) break;
    const better: Leg[] | undefined = yield* polished(linker, section, rival, step, random);
    rival = better ?? rival;
    step *= better ? 0.8 : 0.5;
    slack *= 0.6;
  }
  return rival;
}

/** Cheaper legs made of parts of the present ones and the rival's, each facing either way, if there are any. */
function* bestOf({ linker, section, legs }: Contest, rival: Leg[]): Steps<Leg[] | undefined> {
  const { space, prices, car } = linker;
  const roadmap = new Roadmap(section);
  roadmap.handiest = 6;
  for (const route of [legs, rival]) {
    route.forEach((leg, index) => {
      for (const option of car.vehicle.forwardOnly ? [leg] : [leg, flipped(leg)]) {
        if (!admits(section.stops[index], option.start) || !admits(section.stops[index + 1], option.end))
          continue;
        const marks = option === leg ? marksOf(space, leg, 0.01) : [];
        layLeg(roadmap, index, option, marks, ({ pose }) => roadmap.addLoose(index, pose));
      }
    });
  }
  const price = priceAlong(section, legs, prices);
  const found = yield* cheapestLegs(linker, roadmap, { limit: price });
  return found && priceAlong(section, found, prices) < price - LEAST_GAIN ? found : undefined;
}
