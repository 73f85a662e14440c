import { costOf, hasPrice, type Vehicle } from '../../cars/seam/vehicle.ts';
import { shortestPath } from '../../cars/single-paths.ts';
import { formatLength, formatNumber } from '../../common/format-number.ts';
import { distanceBetween } from '../../drawing/view.ts';
import { hitchesOf } from '../../formats/nav2/hitches.ts';
import { angleBetween, QUARTER_TURN, toDegrees, toRadians } from '../../geometry/angles.ts';
import { type Segment, turnOf } from '../../geometry/path.ts';
import type { Leg, Result } from '../../result/result.ts';
import { toPose } from '../../result/route-pieces.ts';
import { type ValidScene, type Waypoint, wedgeOf } from '../../scene/scene.ts';
import { hasZones } from '../../zones/zone.ts';

const AT_EDGE = toRadians(0.05);
/** Waypoints that are this many turning radii apart leave room to steer from any heading to any other. */
const ROOM_TO_STEER = 4;

const HITCH = 'It has a hitch: the car stops and backs a little, only to turn its wheels.';

/** Why a leg looks as it does, and what would shorten it. */
export function explainLeg(scene: ValidScene, result: Result, legIndex: number): string[] {
  const { waypoints, unit } = scene;
  const { from, to, segments, length } = result.legs[legIndex];
  if (segments.length === 0)
    return ['Both waypoints have the same place and heading, so the car need not move.'];
  const isHitched = hitchesOf({ result }).some((piece) => piece.legIndex === legIndex);
  const gears = isHitched ? [HITCH] : explainGears(scene, result, legIndex);
  const detour = length - distanceBetween(waypoints[from], waypoints[to]);
  const prices = explainPrices(scene, result, legIndex);
  if (detour <= 1e-6 * length) return [...gears, 'A straight line: nothing is shorter.', ...prices];

  const pressed = [from, to]
    .filter((index) => isPressedToEdge(waypoints[index], result.headingsDeg[index]))
    .map((index) => index + 1);
  const advice = `At ${pressed.join(' and ')} the nose is against the wedge’s edge: widen it to give the route room.`;
  return [
    ...gears,
    ...explainLoop(scene, result.legs[legIndex]),
    `Turning adds ${formatLength(detour, unit)} to the straight line.`,
    ...explainExcess(scene, result, legIndex),
    ...prices,
    ...(pressed.length > 0 ? [advice] : []),
  ];
}

const gearBefore = ({ legs }: Result, legIndex: number): Segment['gear'] | undefined =>
  legs.findLast((leg, place) => place < legIndex && leg.segments.length > 0)?.segments.at(-1)?.gear;

/** A cusp on a waypoint counts toward the leg that leaves it, so the legs' costs add up to the route's. */
export const costOfLeg = (vehicle: Vehicle, result: Result, legIndex: number): number =>
  costOf(result.legs[legIndex].segments, vehicle, gearBefore(result, legIndex));

function explainPrices(scene: ValidScene, result: Result, legIndex: number): string[] {
  if (!hasPrice(scene)) return [];
  const { reverseFactor, cuspCost, unit } = scene;
  const { length } = result.legs[legIndex];
  const parts = Object.entries({ Reversing: { reverseFactor }, 'Changing gear': { cuspCost } }).flatMap(
    ([what, price]) => {
      const extra = costOfLeg(price, result, legIndex) - length;
      return extra > 1e-9 * length ? [`${what} adds ${formatLength(extra, unit)} to its cost.`] : [];
    },
  );
  return parts.length > 0 ? parts : ['It never reverses, so it costs just its length.'];
}

function explainLoop({ forwardOnly, turningRadius }: ValidScene, { segments }: Leg): string[] {
  const turned = segments.reduce((sum, segment) => sum + turnOf(segment, turningRadius), 0);
  if (!forwardOnly || turned < 3 * QUARTER_TURN) return [];
  return [
    `The car cannot reverse, so it loops: it turns through ${Math.round(toDegrees(turned))}° to line up.`,
  ];
}

/** Why the leg costs more than the cheapest path between its poses, where only zones or the steering can be why. */
function explainExcess(
  scene: ValidScene,
  { legs, headingsDeg, turningRadius }: Result,
  legIndex: number,
): string[] {
  if (!hasZones(scene) && !scene.steeringLength) return [];
  const { start, to, segments } = legs[legIndex];
  const end = toPose({ ...scene.waypoints[to], headingDeg: headingsDeg[to] });
  const { length, cost = length } = shortestPath(toPose(start), end, turningRadius, scene);
  const [prices, cusps] = hasPrice(scene) ? [scene, 2 * (scene.cuspCost ?? 0)] : [{}, 0];
  const extra = costOf(segments, prices) - cost;
  // A dearer path may also be chosen to spare a cusp at either end.
  if (extra <= cusps + 1e-4 * cost) return [];
  const cause = !scene.steeringLength
    ? 'A zone or the boundary is in the way'
    : `The wheels take time to turn${hasZones(scene) ? ', and a zone may be in the way' : ''}`;
  return [`${cause}: at these headings, that adds ${formatLength(extra, scene.unit)}.`];
}

/** The cusps at the leg's start, within it, and at its end. */
function explainGears({ waypoints }: ValidScene, result: Result, legIndex: number): string[] {
  const { legs, headingsDeg, turningRadius } = result;
  const { from, to, segments } = legs[legIndex];
  const [start, end] = [waypoints[from], waypoints[to]];
  const [first, second] = [from + 1, to + 1];
  const bearing = Math.atan2(end.y - start.y, end.x - start.x);
  const [leavesFacing, arrivesFacing] = [from, to].map(
    (index) => angleBetween(toRadians(headingsDeg[index]), bearing) <= QUARTER_TURN,
  );
  const gears = segments.map(({ gear }) => gear);
  const before = gearBefore(result, legIndex);
  const after = legs.find((leg, place) => place > legIndex && leg.segments.length > 0)?.segments[0];
  const cusps = gears.filter((gear, place) => place > 0 && gear !== gears[place - 1]).length;
  const radii = distanceBetween(start, end) / turningRadius;

  const sentences: string[] = [];
  const backsOut = gears[0] === 'reverse' && !leavesFacing && radii > 0;
  const behind = `${second} lies behind the nose, so the car backs toward it rather than turn round.`;
  if (before && before !== gears[0]) {
    const turnabout =
      gears[0] === 'reverse'
        ? `the car drives in to ${first} and backs out.`
        : `the car backs in to ${first} and leaves forward${leavesFacing ? `, since ${second} lies ahead of its nose` : ''}.`;
    sentences.push(`It starts at a cusp: ${backsOut ? behind : turnabout}`);
  } else if (backsOut) {
    sentences.push(`Waypoint ${behind}`);
  }

  const changes = `It changes gear ${['once', 'twice'][cusps - 1] ?? `${cusps} times`}`;
  if (cusps > 0 && radii >= 1 && leavesFacing !== arrivesFacing) {
    const turn = leavesFacing ? 'nose first but arrives tail first' : 'tail first but arrives nose first';
    sentences.push(`${changes}: it sets off ${turn}, and a cusp turns it round in less room than a loop.`);
  } else if (cusps > 0 && radii < ROOM_TO_STEER) {
    sentences.push(
      `${changes}: the waypoints are only ${formatNumber(radii, 2)} turning radii apart, too close to steer from one heading to the other without a detour.`,
    );
  } else if (cusps > 0) {
    sentences.push(`${changes}: a short move in the other gear swings the nose round in less room.`);
  }

  if (after && after.gear !== gears.at(-1)) {
    sentences.push(`It ends at a cusp: the car leaves ${second} in the other gear. The next leg shows why.`);
  }
  return sentences;
}

function isPressedToEdge(waypoint: Waypoint, drivenDeg: number): boolean {
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const offCentre = angleBetween(toRadians(drivenDeg), toRadians(headingDeg));
  const nearest = waypoint.eitherWay ? Math.min(offCentre, Math.PI - offCentre) : offCentre;
  return fovDeg < (waypoint.eitherWay ? 180 : 360) && nearest >= toRadians(fovDeg / 2) - AT_EDGE;
}
