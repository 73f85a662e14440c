/** Polishing: each mark of a section is offered a few small moves, and the cheapest way through them all is taken. */
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Steps } from '../../../model/steps.ts';
import { nearestAllowed } from '../../../model/stop.ts';
import type { Linker } from '../links/linker.ts';
import { driven, FREE, gearAfter, type Leg, priceOf } from '../links/pieces.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { type Mark, marksOf } from '../roadmap/marks.ts';
import { pointOnRim, poseOnRim, slidAlong } from '../roadmap/rim-poses.ts';
import { Roadmap, type RoadNode } from '../roadmap/roadmap.ts';
import type { Random } from '../roadmap/scatter.ts';
import { gainOf, type Section } from '../roadmap/section.ts';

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
  const { prices } = linker;
  const roadmap = new Roadmap(section);
  roadmap.reach = 2;
  const limit = layWithMoves(linker, roadmap, legs, step, random);
  section.stops.forEach((stop, index) => {
    if (stop.width === 0) return;
    const [{ theta }] = roadmap.stops[index];
    for (const turn of [1, -1, 0.25, -0.25]) {
      roadmap.atStop(index, nearestAllowed(stop, theta + turn * step * (0.4 + random())));
    }
  });
  const asksCar = linker.car.vehicle.reverseFactor > 1 && random() < 0.2;
  const found = yield* cheapestLegs(linker, roadmap, { limit, asksCar });
  return found && gainOf(section, legs, found, prices) > LEAST_GAIN ? found : undefined;
}

/** Lays the legs, with a layer of moves at each mark. Gives what they cost the search, which pays for each cut piece. */
function layWithMoves(
  { space, prices }: Linker,
  roadmap: Roadmap,
  legs: readonly Leg[],
  step: number,
  random: Random,
): number {
  const { section } = roadmap;
  // A way that has fallen this far behind the present one will not catch up.
  const allowance = 3 * step * Math.min(prices.reverse, 3) + (step > 0.03 ? prices.cusp : 0) + 1e-4;
  let [cost, gear] = [0, section.gearBefore];
  legs.forEach((leg, index) => {
    const marks = marksOf(space, leg, 2 * step + 1e-4, () => 6 * random());
    const layerAt = (mark: Mark): RoadNode =>
      roadmap.addLayer(index, [mark.pose, ...movesOfMark(space, mark, step, random)])[0];
    for (const [layer, { known }] of layLeg(roadmap, index, leg, marks, layerAt).slice(0, -1).entries()) {
      cost += priceOf(known[0].pieces, prices, gear);
      gear = gearAfter(known[0].pieces, gear);
      for (const node of roadmap.layers[index][layer] ?? []) node.ceiling = cost + allowance;
    }
    if (index + 1 === section.home) gear = FREE;
  });
  return gear * section.gearAfter < 0 ? cost + prices.cusp : cost;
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
