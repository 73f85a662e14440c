/** Polishing: each mark of a subproblem is offered a few small moves, and the cheapest way through them all is taken. */
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Steps } from '../../../model/steps.ts';
import { nearestAllowed } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { type ClearPath, driven, FREE, gearAfter, priceOf } from '../links/pieces.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { type Mark, marksOf } from '../roadmap/marks.ts';
import { pointOnRim, poseOnRim, slidAlong } from '../roadmap/rim-poses.ts';
import { Roadmap, type RoadNode } from '../roadmap/roadmap.ts';
import type { Random } from '../roadmap/scatter.ts';
import { gainOf, type Subproblem } from '../roadmap/subproblem.ts';

/** A smaller gain is rounding. */
export const LEAST_GAIN = 1e-10;

/** Cheaper legs, if moves of about `step` (in turning radii, and radians) find any. */
export function* polished(
  planner: LocalPlanner,
  subproblem: Subproblem,
  legs: readonly ClearPath[],
  step: number,
  random: Random,
): Steps<ClearPath[] | undefined> {
  const { prices } = planner;
  const roadmap = new Roadmap(subproblem);
  roadmap.reach = 2;
  const limit = layWithMoves(planner, roadmap, legs, step, random);
  subproblem.stops.forEach((stop, index) => {
    if (stop.width === 0) return;
    const [{ theta }] = roadmap.stops[index];
    for (const turn of [1, -1, 0.25, -0.25]) {
      roadmap.atStop(index, nearestAllowed(stop, theta + turn * step * (0.4 + random())));
    }
  });
  const asksCar = planner.car.vehicle.reverseFactor > 1 && random() < 0.2;
  const found = yield* cheapestLegs(planner, roadmap, { limit, asksCar });
  return found && gainOf(subproblem, legs, found, prices) > LEAST_GAIN ? found : undefined;
}

/** Lays the legs, with a layer of moves at each mark. Gives what they cost the search, which pays for each cut piece. */
function layWithMoves(
  { space, prices }: LocalPlanner,
  roadmap: Roadmap,
  legs: readonly ClearPath[],
  step: number,
  random: Random,
): number {
  const { subproblem } = roadmap;
  // A way that has fallen this far behind the present one will not catch up.
  const allowance = 3 * step * Math.min(prices.reverse, 3) + (step > 0.03 ? prices.cusp : 0) + 1e-4;
  let [cost, gear] = [0, subproblem.gearBefore];
  legs.forEach((leg, index) => {
    const marks = marksOf(space, leg, 2 * step + 1e-4, () => 6 * random());
    const layerAt = (mark: Mark): RoadNode =>
      roadmap.addLayer(index, [mark.pose, ...movesOfMark(space, mark, step, random)])[0];
    for (const [layer, { known }] of layLeg(roadmap, index, leg, marks, layerAt).slice(0, -1).entries()) {
      cost += priceOf(known[0].pieces, prices, gear);
      gear = gearAfter(known[0].pieces, gear);
      for (const node of roadmap.layers[index][layer] ?? []) node.ceiling = cost + allowance;
    }
    if (index + 1 === subproblem.home) gear = FREE;
  });
  return gear * subproblem.gearAfter < 0 ? cost + prices.cusp : cost;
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
