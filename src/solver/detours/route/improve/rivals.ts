/** Polishing never changes a leg's side of a zone, and seldom its gear. Rivals are built afresh, and so may. */
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { Stop } from '../../../model/stop.ts';
import { type ClearPath, flipped } from '../links/pieces.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { marksOf } from '../roadmap/marks.ts';
import { Roadmap } from '../roadmap/roadmap.ts';
import { pickFrom } from '../roadmap/scatter.ts';
import { admits, fixedAt, headingGrid, priceAlong } from '../roadmap/subproblem.ts';
import { LEAST_GAIN, polished } from './polish.ts';
import { hintedRoadmap, type Neighbourhood, shakenRoadmap } from './rival-roadmaps.ts';

/** Cheaper legs through random poses near the present ones, and a grid of headings, if it finds any. */
export function* shaken(neighbourhood: Neighbourhood): Steps<ClearPath[] | undefined> {
  const rival = yield* challenger(neighbourhood, shakenRoadmap(neighbourhood));
  return rival && (yield* bestOf(neighbourhood, rival));
}

/** The same for a whole closed route, with another heading at `anchor`, the stop where its subproblem meets itself. */
export function* shakenRound(neighbourhood: Neighbourhood, anchor: Stop): Steps<ClearPath[] | undefined> {
  const { planner, subproblem, legs, random } = neighbourhood;
  const end = fixedAt({ ...anchor, theta: pickFrom(headingGrid(anchor, 0.3, random()), random) });
  const gear =
    planner.car.vehicle.forwardOnly || random() < 0.7 ? subproblem.gearBefore : -subproblem.gearBefore;
  const turned = {
    ...subproblem,
    stops: [end, ...subproblem.stops.slice(1, -1), end],
    gearBefore: gear,
    gearAfter: gear,
  };
  const rival = yield* challenger(neighbourhood, shakenRoadmap({ ...neighbourhood, subproblem: turned }));
  const wins =
    rival &&
    priceAlong(turned, rival, planner.prices) < priceAlong(subproblem, legs, planner.prices) - LEAST_GAIN;
  return wins ? rival : undefined;
}

/** Cheaper legs near the hinted poses, if it finds any. */
export function* rivalled(
  neighbourhood: Neighbourhood,
  hints: (Pose[] | undefined)[],
): Steps<ClearPath[] | undefined> {
  const rival = yield* challenger(neighbourhood, hintedRoadmap(neighbourhood, hints));
  return rival && (yield* bestOf(neighbourhood, rival));
}

/** The roadmap's best legs, polished for as long as they may still win. */
function* challenger(neighbourhood: Neighbourhood, roadmap: Roadmap): Steps<ClearPath[] | undefined> {
  const { planner, random } = neighbourhood;
  const { prices } = planner;
  const { subproblem } = roadmap;
  const price = priceAlong(neighbourhood.subproblem, neighbourhood.legs, prices);
  let slack = 0.5 + 0.1 * price + prices.cusp;
  let rival = yield* cheapestLegs(planner, roadmap, { limit: price + slack, haste: 1.05 });
  if (!rival) return undefined;
  for (let step = 0.3, round = 0; round < 14; round++) {
    const excess = priceAlong(subproblem, rival, prices) - price;
    if (excess < 0 || excess > slack) break;
    const better: ClearPath[] | undefined = yield* polished(planner, subproblem, rival, step, random);
    rival = better ?? rival;
    step *= better ? 0.8 : 0.5;
    slack *= 0.6;
  }
  return rival;
}

/** Cheaper legs made of parts of the present ones and the rival's, each facing either way, if there are any. */
function* bestOf(
  { planner, subproblem, legs }: Neighbourhood,
  rival: ClearPath[],
): Steps<ClearPath[] | undefined> {
  const { space, prices, car } = planner;
  const roadmap = new Roadmap(subproblem);
  roadmap.handiest = 6;
  for (const route of [legs, rival]) {
    route.forEach((leg, index) => {
      for (const option of car.vehicle.forwardOnly ? [leg] : [leg, flipped(leg)]) {
        if (
          !admits(subproblem.stops[index], option.start) ||
          !admits(subproblem.stops[index + 1], option.end)
        )
          continue;
        const marks = option === leg ? marksOf(space, leg, 0.01) : [];
        layLeg(roadmap, index, option, marks, ({ pose }) => roadmap.addLoose(index, pose));
      }
    });
  }
  const price = priceAlong(subproblem, legs, prices);
  const found = yield* cheapestLegs(planner, roadmap, { limit: price });
  return found && priceAlong(subproblem, found, prices) < price - LEAST_GAIN ? found : undefined;
}
