/** Polishing: each mark of a subproblem is offered a few small moves, and the cheapest way through them all is taken. */
import type { Random } from '../../../../common/random.ts';
import { FULL_TURN } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Steps } from '../../../model/steps.ts';
import { nearestAllowed } from '../../../model/stop.ts';
import type { LocalPlanner } from '../links/local-planner.ts';
import { type ClearPath, driven, FREE, gearAfter, priceOf } from '../links/pieces.ts';
import { nudgesOf } from '../roadmap/body-poses.ts';
import { cheapestLegs } from '../roadmap/cheapest-legs.ts';
import { layLeg } from '../roadmap/lay-leg.ts';
import { type Mark, marksOf } from '../roadmap/marks.ts';
import { pointOnRim, poseOnRim, slidAlong } from '../roadmap/rim-poses.ts';
import { Roadmap, type RoadNode } from '../roadmap/roadmap.ts';
import { gainOf, type Subproblem } from '../roadmap/subproblem.ts';
import { pulledTaut } from '../taut/pull-taut.ts';
import { straightHeading } from './straighten.ts';

/** A smaller gain is rounding. */
export const LEAST_GAIN = 1e-10;
/** A link spans so many marks, so that one may be dropped. */
const LAYERS_SPANNED = 2;
/** A waypoint's heading is turned by these many steps, each times a random share from `LEAST_TURN` up. */
const TURNS = [1, -1, 0.25, -0.25];
const LEAST_TURN = 0.4;
/** A mark moves by a random number of steps: at least the first, and up to the second more. */
const LEAST_MOVE = 0.1;
const MOVE_RANGE = 1.3;
/** In steps: a zone this near makes a mark, and one this near to a mark is slid along. */
const MARK_WITHIN = 2;
const SLIDE_WITHIN = 3;
/** In turning radii. It is added to each distance in steps, which would else shrink to nothing. */
const LEAST_DISTANCE = 1e-4;
/** One piece in so many is cut at random, so that it can bend where no zone holds it. */
const PIECES_PER_CUT = 6;
/** A way that has fallen this many steps behind the present one will not catch up, at a reverse factor up to this. */
const STEPS_BEHIND = 3;
const DEAREST_REVERSE = 3;
/** Only steps longer than this, in turning radii, can win a cusp back. */
const STEP_FOR_CUSP = 0.03;
/** How often the car is asked for its own paths, which is slow. */
const CHANCE_OF_CAR = 0.2;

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
  roadmap.reach = LAYERS_SPANNED;
  const limit = layWithMoves(planner, roadmap, legs, step, random);
  subproblem.stops.forEach((stop, index) => {
    if (stop.width === 0) return;
    const [{ theta }] = roadmap.stops[index];
    for (const turn of TURNS) {
      roadmap.atStop(index, nearestAllowed(stop, theta + turn * step * (LEAST_TURN + random())));
    }
    const straightened = [
      ...straightHeading(stop, legs[index]?.pieces ?? [], -1),
      ...straightHeading(stop, legs[index - 1]?.pieces.toReversed() ?? [], 1),
    ];
    for (const heading of straightened) roadmap.atStop(index, nearestAllowed(stop, heading));
  });
  const asksCar = planner.car.vehicle.reverseFactor > 1 && random() < CHANCE_OF_CAR;
  const found = yield* cheapestLegs(planner, roadmap, { limit, asksCar });
  if (!found || gainOf(subproblem, legs, found, prices) <= LEAST_GAIN) return undefined;
  const { footprint } = planner.space;
  return (footprint && (yield* pulledTaut(planner, footprint, subproblem, found))) ?? found;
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
  const allowance =
    STEPS_BEHIND * step * Math.min(prices.reverse, DEAREST_REVERSE) +
    (step > STEP_FOR_CUSP ? prices.cusp : 0) +
    LEAST_DISTANCE;
  let [cost, gear] = [0, subproblem.gearBefore];
  legs.forEach((leg, index) => {
    const marks = marksOf(space, leg, MARK_WITHIN * step + LEAST_DISTANCE, () => PIECES_PER_CUT * random());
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
  const size = (): number => step * (LEAST_MOVE + MOVE_RANGE * random());
  const within = SLIDE_WITHIN * step + LEAST_DISTANCE;
  if (space.footprint) return nudgesOf(space.footprint, { pose, isCusp }, within, size, random);
  const signed = (): number => (random() < 0.5 ? size() : -size());
  const moves: Pose[] = [];
  const nearest = space.nearest(pose.x, pose.y, within);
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
