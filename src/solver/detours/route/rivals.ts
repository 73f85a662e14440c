/** Polishing never changes a leg's side of a zone, and seldom its gear. Rivals are built afresh, and so may. */
import type { Pose } from '../../../geometry/path.ts';
import type { Steps } from '../../model/steps.ts';
import { allows, nearestAllowed, type Stop } from '../../model/stop.ts';
import type { Linker } from './links/linker.ts';
import { driven, flipped, type Leg, lengthOf, turnedRound } from './links/pieces.ts';
import { LEAST_GAIN, polished } from './polish.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { layLeg } from './roadmap/lay-leg.ts';
import { marksOf } from './roadmap/marks.ts';
import { poseOnRim } from './roadmap/rim-poses.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import { pickFrom, type Random, scatter, shunt, sprout } from './roadmap/scatter.ts';
import { admits, fixedAt, headingGrid, isFixed, priceAlong, type Section } from './roadmap/section.ts';

/** A section, its present legs, and the means to work on them. */
export interface Contest {
  linker: Linker;
  section: Section;
  legs: readonly Leg[];
  random: Random;
}

/** Cheaper legs through random poses near the present ones, and a grid of headings, if it finds any. */
export function* shaken(contest: Contest): Steps<Leg[] | undefined> {
  const rival = yield* challenger(contest, shakenRoadmap(contest, contest.section));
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
  const rival = yield* challenger(contest, shakenRoadmap(contest, turned));
  const wins =
    rival && priceAlong(turned, rival, linker.prices) < priceAlong(section, legs, linker.prices) - LEAST_GAIN;
  return wins ? rival : undefined;
}

function shakenRoadmap({ linker, legs, random }: Contest, section: Section): Roadmap {
  const price = priceAlong(section, legs, linker.prices);
  const roadmap = new Roadmap(section);
  roadmap.handiest = 16;
  // A rough rival loses to the polished legs, so now and then a stop is denied the headings near its own.
  const barred = Math.floor(random() * 1.5 * section.stops.length);
  section.stops.forEach((stop, index) => {
    const { theta } = index === 0 ? legs[0].start : legs[index - 1].end;
    const grid = headingGrid(stop, 0.6, random());
    const others = grid.filter(
      (heading) => Math.cos(heading - theta) < Math.cos(Math.min(0.8, stop.width / 3) + 1e-9),
    );
    const headings =
      index === barred && others.length > 0
        ? others
        : [...grid, ...[theta, theta + Math.PI].filter((heading) => allows(stop, heading))];
    for (const heading of isFixed(stop) ? [stop.centre] : headings) roadmap.atStop(index, heading);
  });
  const keepsMarks = random() < 0.5;
  legs.forEach((leg, index) => {
    const length = lengthOf(leg);
    const marks = marksOf(linker.space, leg, 0.02).filter(
      ({ isCusp }) => random() < (isCusp ? 0.3 : keepsMarks ? 0.9 : 0.4),
    );
    for (const { pose } of marks) {
      roadmap.addLoose(index, pose);
      if (!linker.car.vehicle.forwardOnly) roadmap.addLoose(index, turnedRound(pose));
    }
    const seed = (): Pose => {
      const piece = pickFrom(leg.pieces, random);
      return piece ? driven(piece, piece.side, piece.run * random()) : leg.start;
    };
    const spread = pickFrom([0.7, 1.5, 3, 1 + length / 3], random);
    scatter(linker, roadmap, index, { count: 6 + 24 * random() ** 2, seed, spread, longest: price }, random);
    const cusps = leg.pieces.filter(
      ({ run }, piece) => piece > 0 && run * leg.pieces[piece - 1].run < 0,
    ).length;
    if (random() < 0.15 + 0.2 * cusps && !linker.car.vehicle.forwardOnly)
      shunt(linker, roadmap, index, random);
    else if (random() < 0.3) sprout(linker, roadmap, index, 10, random);
  });
  return roadmap;
}

/** Cheaper legs near the given poses, if it finds any. Each list runs from one stop to the next, and includes both. */
export function* rivalled(contest: Contest, hints: (Pose[] | undefined)[]): Steps<Leg[] | undefined> {
  const { linker, section, legs, random } = contest;
  const { space } = linker;
  const roadmap = new Roadmap(section);
  section.stops.forEach((stop, index) => {
    const hinted = [hints[index]?.[0], hints[index - 1]?.at(-1)].flatMap((pose) =>
      pose ? [nearestAllowed(stop, pose.theta)] : [],
    );
    const present = index === 0 ? legs[0].start.theta : legs[index - 1].end.theta;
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
      linker,
      roadmap,
      index,
      { count: 12, seed, spread: 1, longest: Number.POSITIVE_INFINITY },
      random,
    );
  });
  const rival = yield* challenger(contest, roadmap);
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
