import { formatLength } from '../../drawing/figures.ts';
import { distanceBetween } from '../../drawing/view.ts';
import { angleBetween, toRadians } from '../../geometry/angles.ts';
import { type ValidScene, type Waypoint, wedgeOf } from '../../scene/scene.ts';
import type { Result } from '../../solver/result.ts';

const AT_EDGE = toRadians(0.05);

/** Why a leg looks as it does, and what would shorten it. */
export function explainLeg({ waypoints, unit }: ValidScene, result: Result, legIndex: number): string[] {
  const { from, to, segments, length } = result.legs[legIndex];
  if (segments.length === 0)
    return ['Both waypoints have the same place and heading, so the car need not move.'];
  const detour = length - distanceBetween(waypoints[from], waypoints[to]);
  const cusps = segments.filter(({ gear }, place) => place > 0 && gear !== segments[place - 1].gear).length;
  const gearBefore = result.legs
    .slice(0, legIndex)
    .flatMap((leg) => leg.segments)
    .at(-1)?.gear;
  const pressed = [from, to]
    .filter((index) => isPressedToEdge(waypoints[index], result.headingsDeg[index]))
    .map((index) => result.order.indexOf(index) + 1);

  const isStraight = detour <= 1e-6 * length;
  const sentences = [
    isStraight
      ? 'A straight line: nothing is shorter.'
      : `Turning makes it ${formatLength(detour, unit)} longer than a straight line.`,
  ];
  if (cusps > 0) {
    sentences.push(
      `It changes gear ${cusps > 1 ? 'twice' : 'once'}, since swinging round to these headings in one gear would be no shorter.`,
    );
  }
  if (gearBefore && gearBefore !== segments[0].gear) {
    sentences.push('It starts at a cusp: the car changes gear on the waypoint, with its nose in the wedge.');
  }
  if (!isStraight && pressed.length > 0) {
    sentences.push(
      `At ${pressed.join(' and ')} the heading is at the limit of its wedge: widen that to give the route room.`,
    );
  }
  return sentences;
}

function isPressedToEdge(waypoint: Waypoint, drivenDeg: number): boolean {
  const { headingDeg, fovDeg } = wedgeOf(waypoint);
  const offCentre = angleBetween(toRadians(drivenDeg), toRadians(headingDeg));
  const nearest = waypoint.eitherWay ? Math.min(offCentre, Math.PI - offCentre) : offCentre;
  return fovDeg < (waypoint.eitherWay ? 180 : 360) && nearest >= toRadians(fovDeg / 2) - AT_EDGE;
}
