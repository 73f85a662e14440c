import { formatLength, formatNumber } from '../../drawing/figures.ts';
import { distanceBetween } from '../../drawing/view.ts';
import { angleBetween, QUARTER_TURN, toRadians } from '../../geometry/angles.ts';
import type { Result } from '../../result/result.ts';
import { type ValidScene, type Waypoint, wedgeOf } from '../../scene/scene.ts';

const AT_EDGE = toRadians(0.05);
/** Waypoints that are this many turning radii apart leave room to steer from any heading to any other. */
const ROOM_TO_STEER = 4;

/** Why a leg looks as it does, and what would shorten it. */
export function explainLeg(scene: ValidScene, result: Result, legIndex: number): string[] {
  const { waypoints, unit } = scene;
  const { from, to, segments, length } = result.legs[legIndex];
  if (segments.length === 0)
    return ['Both waypoints have the same place and heading, so the car need not move.'];
  const gears = explainGears(scene, result, legIndex);
  const detour = length - distanceBetween(waypoints[from], waypoints[to]);
  if (detour <= 1e-6 * length) return [...gears, 'A straight line: nothing is shorter.'];

  const pressed = [from, to]
    .filter((index) => isPressedToEdge(waypoints[index], result.headingsDeg[index]))
    .map((index) => result.order.indexOf(index) + 1);
  const advice = `At ${pressed.join(' and ')} the nose is against the wedge’s edge: widen it to give the route room.`;
  return [
    ...gears,
    `Turning adds ${formatLength(detour, unit)} to the straight line.`,
    ...(pressed.length > 0 ? [advice] : []),
  ];
}

/** The cusps at the leg's start, within it, and at its end. */
function explainGears({ waypoints }: ValidScene, result: Result, legIndex: number): string[] {
  const { legs, order, headingsDeg, turningRadius } = result;
  const { from, to, segments } = legs[legIndex];
  const [start, end] = [waypoints[from], waypoints[to]];
  const [first, second] = [from, to].map((index) => order.indexOf(index) + 1);
  const bearing = Math.atan2(end.y - start.y, end.x - start.x);
  const [leavesFacing, arrivesFacing] = [from, to].map(
    (index) => angleBetween(toRadians(headingsDeg[index]), bearing) <= QUARTER_TURN,
  );
  const gears = segments.map(({ gear }) => gear);
  const before = legs.findLast((leg, place) => place < legIndex && leg.segments.length > 0)?.segments.at(-1);
  const after = legs.find((leg, place) => place > legIndex && leg.segments.length > 0)?.segments[0];
  const cusps = gears.filter((gear, place) => place > 0 && gear !== gears[place - 1]).length;
  const radii = distanceBetween(start, end) / turningRadius;

  const sentences: string[] = [];
  const backsOut = gears[0] === 'reverse' && !leavesFacing && radii > 0;
  const behind = `${second} lies behind the nose, so the car backs toward it rather than turn round.`;
  if (before && before.gear !== gears[0]) {
    const turnabout =
      gears[0] === 'reverse'
        ? `the car drives in to ${first} and backs out.`
        : `the car backs in to ${first} and leaves forward${leavesFacing ? `, since ${second} lies ahead of its nose` : ''}.`;
    sentences.push(`It starts at a cusp: ${backsOut ? behind : turnabout}`);
  } else if (backsOut) {
    sentences.push(`Waypoint ${behind}`);
  }

  const changes = `It changes gear ${cusps > 1 ? 'twice' : 'once'}`;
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
