/** Polishing never changes a leg's side of a zone, and seldom its gear. Rivals are built afresh, and so may. */
import type { Pose } from '../../../../geometry/path.ts';
import type { Steps } from '../../../model/steps.ts';
import type { Stop } from '../../../model/stop.ts';
import type { ClearPath } from '../links/pieces.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { marksOf } from '../roadmap/marks.ts';
import { Roadmap } from '../roadmap/roadmap.ts';
import { pickFrom } from '../roadmap/scatter.ts';
import { admits, fixedAt, headingGrid, priceAlong, type Subproblem } from '../roadmap/subproblem.ts';
import { farLeg } from '../tight/far-leg.ts';
import { LEAST_GAIN, polished } from './polish.ts';
import { type Regrowth, regrownLegs } from './regrow.ts';
import { hintedRoadmap, type Neighbourhood, shakenRoadmap } from './rival-roadmaps.ts';
import { FIRST_STEP } from './scheduler.ts';
import { layShunts, shuntsMuch } from './shunting.ts';

/** A round trip's anchor is offered headings this many radians apart, and mostly keeps its gear. */
const ANCHOR_SPACING = 0.3;
const CHANCE_OF_SAME_GEAR = 0.7;
/** A rough rival may yet win if it is dearer by so many turning radii, this share of the price, and a cusp. */
const LEAST_SLACK = 0.5;
const SLACK_SHARE = 0.1;
/** Trees are rougher still, so theirs may be so many times that. */
const TREE_SLACK = 2;
/** Those that seek another way have cells of about a turning radius, and seldom miss the same door twice. */
const STRIDES = [2, 2.5, 3];
/** Of the planner's work: enough to fill a building. */
const REROUTING_WORK = 200_000;
/** Each polish must leave it within this share of the last slack, and takes a smaller step. A body's is pulled taut too. */
const SLACK_KEPT = { disk: 0.6, body: 0.3 };
const STEP_KEPT = { afterGain: 0.8, otherwise: 0.5 };
const MOST_POLISHES = 14;
/** A rival is rough anyway, so its search may miss the cheapest by this factor. */
const HASTE = 1.05;
/** Two routes are spliced where they come within so many turning radii of a zone, each place to so many others. */
const MARKS_WITHIN = 0.01;
const HANDIEST = 6;

/** Cheaper legs through random poses near the present ones, and a grid of headings, if it finds any. */
export function* shaken(neighbourhood: Neighbourhood): Steps<ClearPath[] | undefined> {
  const rival = yield* challenger(neighbourhood, shakenRoadmap(neighbourhood));
  return rival && (yield* bestOf(neighbourhood, rival));
}

/** The same for a whole closed route, with another heading at `anchor`, the stop where its subproblem meets itself. */
export function* shakenRound(neighbourhood: Neighbourhood, anchor: Stop): Steps<ClearPath[] | undefined> {
  const { planner, subproblem, legs, random } = neighbourhood;
  const end = fixedAt({ ...anchor, theta: pickFrom(headingGrid(anchor, ANCHOR_SPACING, random()), random) });
  const gear =
    planner.car.vehicle.forwardOnly || random() < CHANCE_OF_SAME_GEAR
      ? subproblem.gearBefore
      : -subproblem.gearBefore;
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
  const { planner } = neighbourhood;
  let rival = yield* challenger(neighbourhood, hintedRoadmap(neighbourhood, hints));
  if (!rival && neighbourhood.legs.some(shuntsMuch)) {
    const roadmap = hintedRoadmap(neighbourhood, hints);
    for (const [leg, poses] of hints.entries()) if (poses) yield* layShunts(planner, roadmap, leg);
    rival = yield* challenger(neighbourhood, roadmap);
  }
  return rival && (yield* bestOf(neighbourhood, rival));
}

/** The same from fresh trees, which find a body's manoeuvres where scattered poses do not. */
export function* regrown(
  neighbourhood: Neighbourhood,
  regrowth: Regrowth = {},
): Steps<ClearPath[] | undefined> {
  const slack = TREE_SLACK * slackOf(neighbourhood);
  const rival = yield* regrownLegs(neighbourhood, slack, regrowth);
  if (!rival) return undefined;
  return yield* bestOf(neighbourhood, yield* trained(neighbourhood, neighbourhood.subproblem, rival, slack));
}

/** The same for one leg that may take quite another way. */
export function* rerouted(neighbourhood: Neighbourhood): Steps<ClearPath[] | undefined> {
  const {
    planner,
    subproblem,
    legs: [{ start, end }],
    random,
  } = neighbourhood;
  const slack = slackOf(neighbourhood);
  const trees = {
    stride: pickFrom(STRIDES, random),
    work: REROUTING_WORK,
    limit: presentPrice(neighbourhood),
  };
  const rival = yield* farLeg(planner, subproblem, [[start], [end]], trees, random);
  return rival && (yield* bestOf(neighbourhood, yield* trained(neighbourhood, subproblem, rival, slack)));
}

const presentPrice = ({ planner, subproblem, legs }: Neighbourhood): number =>
  priceAlong(subproblem, legs, planner.prices);

const slackOf = (neighbourhood: Neighbourhood): number =>
  LEAST_SLACK + SLACK_SHARE * presentPrice(neighbourhood) + neighbourhood.planner.prices.cusp;

/** The roadmap's best legs, polished. */
function* challenger(neighbourhood: Neighbourhood, roadmap: Roadmap): Steps<ClearPath[] | undefined> {
  const slack = slackOf(neighbourhood);
  const limit = presentPrice(neighbourhood) + slack;
  const rival = yield* cheapestLegs(neighbourhood.planner, roadmap, { limit, haste: HASTE });
  return rival && (yield* trained(neighbourhood, roadmap.subproblem, rival, slack));
}

/** A rough rival, polished for as long as it may still win. */
function* trained(
  neighbourhood: Neighbourhood,
  subproblem: Subproblem,
  rough: ClearPath[],
  firstSlack: number,
): Steps<ClearPath[]> {
  const { planner, random } = neighbourhood;
  const { prices } = planner;
  const price = presentPrice(neighbourhood);
  let [rival, slack] = [rough, firstSlack];
  for (let step = FIRST_STEP, round = 0; round < MOST_POLISHES; round++) {
    const excess = priceAlong(subproblem, rival, prices) - price;
    if (excess < 0 || excess > slack) break;
    const better: ClearPath[] | undefined = yield* polished(planner, subproblem, rival, step, random);
    rival = better ?? rival;
    step *= better ? STEP_KEPT.afterGain : STEP_KEPT.otherwise;
    slack *= planner.space.footprint ? SLACK_KEPT.body : SLACK_KEPT.disk;
  }
  return rival;
}

/** Cheaper legs made of parts of the present ones and the rival's, each facing either way, if there are any. */
export function* bestOf(
  { planner, subproblem, legs }: Neighbourhood,
  rival: ClearPath[],
): Steps<ClearPath[] | undefined> {
  const { space, prices, car } = planner;
  const roadmap = new Roadmap(subproblem);
  roadmap.handiest = HANDIEST;
  for (const route of [legs, rival]) {
    route.forEach((leg, index) => {
      for (const option of car.vehicle.forwardOnly ? [leg] : [leg, ...planner.flippedIfClear(leg)]) {
        if (
          !admits(subproblem.stops[index], option.start) ||
          !admits(subproblem.stops[index + 1], option.end)
        )
          continue;
        const marks = option === leg ? marksOf(space, leg, MARKS_WITHIN) : [];
        layLeg(roadmap, index, option, marks, ({ pose }) => roadmap.addLoose(index, pose));
      }
    });
  }
  const price = priceAlong(subproblem, legs, prices);
  const found = yield* cheapestLegs(planner, roadmap, { limit: price });
  return found && priceAlong(subproblem, found, prices) < price - LEAST_GAIN ? found : undefined;
}
