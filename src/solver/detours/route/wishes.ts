import type { Random } from '../../../common/random.ts';
import { angleBetween, wrap } from '../../../geometry/angles.ts';
import type { Point, Pose } from '../../../geometry/path.ts';
import type { GeodesicPath } from '../../../zones/geodesic.ts';
import { endOfLeg } from '../../model/course.ts';
import type { Steps } from '../../model/steps.ts';
import { allows } from '../../model/stop.ts';
import type { Detours } from './detours.ts';
import type { PartialRoute } from './partial-route.ts';
import { wellWithin } from './roadmap/free-headings.ts';
import { pickFrom } from './roadmap/scatter.ts';
import { isFixed } from './roadmap/subproblem.ts';

/** In radians. At a sharper turn a car that can reverse goes in and backs out. */
const SHARPEST_PASS = 2.2;
/** In radians: a hint that is nearer to the route's heading is left to polishing. One is moved up to as far off a zone. */
const SLIGHT_TURN = 0.3;

const directionOf = (from: Point, to: Point): number => Math.atan2(to.y - from.y, to.x - from.x);

/** The headings that a first route should try: those of known legs, or else these. It tells which leg it is at. */
export function* wishedHeadings(
  detours: Detours,
  partial: PartialRoute,
  headings: number[],
  onLeg: (leg: number) => void,
): Steps<number[]> {
  const { course, stops, legs } = partial;
  const wishes = [...headings];
  for (const [index, stop] of detours.space.footprint && legs.length > 0 ? stops.entries() : []) {
    if (isFixed(stop)) continue;
    onLeg(Math.min(index, legs.length - 1));
    wishes[index] = (yield* headingAlongWays(detours, partial, index)) ?? wishes[index];
    yield;
  }
  for (const leg of legs.keys()) {
    const next = endOfLeg(course, leg);
    const known = detours
      .knownLegs(...partial.endsOf(leg))
      .find(({ start, end }) => allows(stops[leg], start.theta) && allows(stops[next], end.theta));
    if (known) [wishes[leg], wishes[next]] = [known.start.theta, known.end.theta];
  }
  return wishes;
}

/**
 * The heading to wish for at a stop, where a zone lies across a leg beside it: along the ways round. The route
 * without zones would point through the zone, and a body needs many cusps to turn from that.
 */
function* headingAlongWays(detours: Detours, partial: PartialRoute, stop: number): Steps<number | undefined> {
  const { stops, legs, course } = partial;
  const [before, after] = [course.closed ? (stop + legs.length - 1) % legs.length : stop - 1, stop];
  const ways: (GeodesicPath | undefined)[] = [];
  for (const leg of [before, after])
    ways.push(leg >= 0 && leg < legs.length ? yield* detours.wayBetween(...partial.endsOf(leg)) : undefined);
  if (!ways.some((way) => way?.bends.length)) return undefined;
  const last = ways[0]?.bends.at(-1);
  const arriving =
    ways[0] && (last ? last.heading + last.rim.side * last.turn : directionOf(stops[before], stops[stop]));
  const leaving =
    ways[1] && (ways[1].bends[0]?.heading ?? directionOf(stops[stop], stops[(stop + 1) % stops.length]));
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving;
  const turn = wrap(leaving - arriving);
  const backsOut = Math.abs(turn) > SHARPEST_PASS && !detours.planner.car.vehicle.forwardOnly;
  return arriving + (backsOut ? wrap(turn + Math.PI) : turn) / 2;
}

/**
 * A stop between two legs at which the hints face another way than the route, if there is one. The bound often knows
 * the better heading, while only trees find the manoeuvres that lead to it.
 */
export function hintedTurn(
  { course, stops, legs }: PartialRoute,
  hints: Map<number, Pose[]>,
  random: Random,
): { stop: number; heading: number } | undefined {
  const turns = [...hints].filter(
    ([leg, [{ theta }]]) =>
      (course.closed || leg > 0) && angleBetween(theta, legs[leg]?.start.theta ?? theta) > SLIGHT_TURN,
  );
  if (turns.length === 0) return undefined;
  const [stop, [{ theta }]] = pickFrom(turns, random);
  return { stop, heading: wellWithin(stops[stop], theta, SLIGHT_TURN * random()) };
}
