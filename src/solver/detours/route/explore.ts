/**
 * The search for a leg where following the geodesic fails and the car cannot turn on the spot. Each round scatters
 * more poses more widely, and takes in more of the legs nearby, whose headings may be what is in the way.
 */
import type { Pose } from '../../../geometry/path.ts';
import type { Steps } from '../../model/steps.ts';
import type { Stop } from '../../model/stop.ts';
import type { Chain } from './chain.ts';
import type { Detours } from './detours.ts';
import { guideAlong, layGuide } from './guide.ts';
import type { Linker } from './links/linker.ts';
import { driven } from './links/pieces.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { layLeg } from './roadmap/lay-leg.ts';
import { marksOf } from './roadmap/marks.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import { pickFrom, scatter, sprout } from './roadmap/scatter.ts';
import { fixedAt, headingGrid } from './roadmap/section.ts';

/** For each round: the poses for a leg, and how many legs before the missing one are driven anew. */
const ROUNDS = [
  [20, 0],
  [30, 1],
  [80, 1],
  [150, 2],
  [400, 1],
  [400, 3],
  [1200, 2],
  [800, 6],
  [3000, 2],
];

/** Fills in a missing leg, and tells whether it could. */
export function* explore(
  detours: Detours,
  chain: Chain,
  missing: number,
  random: () => number,
): Steps<boolean> {
  const { linker, space } = detours;
  const { closed } = chain.course;
  const isLast = missing === chain.legs.length - 1;
  for (const [count, back] of ROUNDS) {
    const span = chain.span(Math.max(0, missing - back), closed && isLast ? missing + back : missing);
    const section = chain.sectionOf(span);
    const spacing = Math.min(0.5, 25 / count + 0.04);
    const headingsAt = (stop: Stop, index: number): number[] => {
      const place = span.first + index;
      const [arrives, leaves] = [closed || place > 0, closed || place < chain.legs.length];
      const grid = headingGrid(stop, Math.min(spacing, stop.width / 3 || 1), random());
      return grid.filter(
        (theta) => stop.width === 0 || isPassable(linker, { ...stop, theta }, arrives, leaves),
      );
    };
    if (closed && span.count === chain.legs.length) {
      // All the way round, both ends are one stop, and must agree.
      const stop = chain.stops[span.first];
      const theta = pickFrom(headingsAt(stop, 0), random) ?? stop.centre;
      if (count > 100 || !chain.legs[span.first]) section.stops[0] = fixedAt({ ...stop, theta });
      else section.stops[0] = fixedAt(chain.legs[span.first]?.start ?? { ...stop, theta });
      section.stops[span.count] = section.stops[0];
    }
    const roadmap = new Roadmap(section);
    roadmap.handiest = count > 300 ? 32 : 24;
    section.stops.forEach((stop, index) => {
      for (const theta of headingsAt(stop, index)) roadmap.atStop(index, theta);
    });
    for (const [index, leg] of chain.indicesOf(span).entries()) {
      const [from, to] = section.stops.slice(index, index + 2);
      const way = yield* detours.wayBetween(...chain.endsOf(leg));
      const guide = guideAlong(way, from, to);
      layGuide(space, roadmap, index, guide, !linker.car.vehicle.forwardOnly);
      const known = chain.legs[leg];
      const fits = (stop: Stop, { theta }: Pose): boolean =>
        stop.width > 0 || stop.eitherWay || stop.centre === theta;
      if (known && fits(from, known.start) && fits(to, known.end)) {
        layLeg(roadmap, index, known, marksOf(space, known, 0.1), ({ pose }) =>
          roadmap.addLoose(index, pose),
        );
      }
      const ends = [from, to].map(({ x, y, centre }) => ({ x, y, theta: centre }));
      const seed = (): Pose => pickFrom(guide.length > 0 && random() < 0.6 ? guide : ends, random);
      const spread = 2 + Math.sqrt(count) * (0.3 + 0.01 * way.length);
      scatter(linker, roadmap, index, { count, seed, spread, longest: Number.POSITIVE_INFINITY }, random);
      yield;
      sprout(linker, roadmap, index, count / 2, random);
      yield;
    }
    const legs = yield* cheapestLegs(linker, roadmap, { haste: 2 });
    if (!legs) continue;
    chain.put(span, legs);
    return true;
  }
  return false;
}

/** A car that gets this far from a pose is taken to be out of trouble. */
const [PROBE_STEP, PROBE_STEPS] = [0.25, 14];

/** Whether the car seems able to drive up to a pose, and on from it. */
export function isPassable(linker: Linker, pose: Pose, arrives: boolean, leaves: boolean): boolean {
  if (!linker.car.vehicle.forwardOnly) return true;
  const goesOn = (sense: number): boolean => {
    let tries = 0;
    const probe = (from: Pose, steps: number): boolean =>
      steps === 0 ||
      ++tries > 300 ||
      [0, 1, -1].some(
        (side) =>
          linker.isClearMove(from, side, sense * PROBE_STEP) &&
          probe(driven(from, side, sense * PROBE_STEP), steps - 1),
      );
    return probe(pose, PROBE_STEPS);
  };
  return (!leaves || goesOn(1)) && (!arrives || goesOn(-1));
}
