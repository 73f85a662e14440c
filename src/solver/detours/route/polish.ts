/** Polishing: each mark of a section is offered a few small moves, and the cheapest way through them all is taken. */
import { FULL_TURN } from '../../../geometry/angles.ts';
import type { Pose } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import type { Steps } from '../../model/steps.ts';
import { nearestAllowed } from '../../model/stop.ts';
import type { Linker } from './links/linker.ts';
import { driven, FREE, gearAfter, type Leg, priceOf } from './links/pieces.ts';
import { cheapestLegs } from './roadmap/cheapest-legs.ts';
import { layLeg } from './roadmap/lay-leg.ts';
import { type Mark, marksOf } from './roadmap/marks.ts';
import { pointOnRim, poseOnRim, slidAlong } from './roadmap/rim-poses.ts';
import { Roadmap } from './roadmap/roadmap.ts';
import type { Random } from './roadmap/scatter.ts';
import { priceAlong, type Section } from './roadmap/section.ts';

/** A smaller gain is rounding. */
export const LEAST_GAIN = 1e-10;

/** Cheaper legs, if moves of about `step` (in turning radii, and radians) find any. */
export function* polished(
  linker: Linker,
  section: Section,
  legs: readonly Leg[],
  step: number,
  random: Random,
): Steps<Leg[] | undefined> {
  const { space, prices } = linker;
  const roadmap = new Roadmap(section);
  roadmap.reach = 2;
  // A way that has fallen this far behind the present one will not catch up.
  const allowance = 3 * step * Math.min(prices.reverse, 3) + (step > 0.03 ? prices.cusp : 0) + 1e-4;
  let [cost, gear] = [0, section.gearBefore];
  legs.forEach((leg, index) => {
    const marks = marksOf(space, leg, 2 * step + 1e-4, () => 6 * random());
    const nodes = layLeg(roadmap, index, leg, marks, (mark) => {
      const poses = [mark.pose, ...movesOfMark(space, mark, step, random)];
      return roadmap.addLayer(index, poses)[0];
    });
    marks.forEach((_, layer) => {
      const [{ pieces }] = nodes[layer].known;
      cost += priceOf(pieces, prices, gear);
      gear = gearAfter(pieces, gear);
      for (const node of roadmap.layers[index][layer]) node.ceiling = cost + allowance;
    });
    const [{ pieces }] = nodes[marks.length].known;
    cost += priceOf(pieces, prices, gear);
    gear = index + 1 === section.home ? FREE : gearAfter(pieces, gear);
  });
  section.stops.forEach((stop, index) => {
    if (stop.width === 0) return;
    const [{ theta }] = roadmap.stops[index];
    for (const turn of [1, -1, 0.25, -0.25]) {
      roadmap.atStop(index, nearestAllowed(stop, theta + turn * step * (0.4 + random())));
    }
  });
  const price = priceAlong(section, legs, prices);
  // Each mark cuts a piece in two, and the search pays for both.
  const limit = cost + (gear * section.gearAfter < 0 ? prices.cusp : 0);
  const asksCar = linker.car.vehicle.reverseFactor > 1 && random() < 0.2;
  const found = yield* cheapestLegs(linker, roadmap, { limit, asksCar });
  return found && priceAlong(section, found, prices) < price - LEAST_GAIN ? found : undefined;
}

function movesOfMark(space: FreeSpace, { pose, isCusp }: Mark, step: number, random: Random): Pose[] {
  const size = (): number => step * (0.1 + 1.3 * random());
  const signed = (): number => (random() < 0.5 ? size() : -size());
  const moves: Pose[] = [];
  const nearest = space.nearest(pose.x, pose.y, 3 * step + 1e-4);
  for (const sense of nearest ? [1, -1] : []) {
    const slid = nearest && slidAlong(space, nearest, sense * size());
    if (!slid) continue;
    const { x, y } = pointOnRim(slid);
    moves.push(isCusp ? { x, y, theta: pose.theta + signed() } : poseOnRim(slid, pose.theta));
  }
  // A cusp between two arcs keeps one of them as it is by moving along it.
  if (isCusp) moves.push(driven(pose, 1, signed()), driven(pose, -1, signed()));
  else if (nearest) moves.push(poseOnRim(nearest, pose.theta));
  const [shift, angle] = [size() * random(), FULL_TURN * random()];
  moves.push({
    x: pose.x + shift * Math.cos(angle),
    y: pose.y + shift * Math.sin(angle),
    theta: pose.theta + signed() * random(),
  });
  return moves.filter(({ x, y }) => space.isClearStraight(x, y, x, y));
}
