import { countOf, formatLength, formatNumber } from '../../common/format-number.ts';
import type { Note } from '../common/options.ts';
import type { Route } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';
import { GOAL_TOLERANCE } from './controller.ts';
import { hitchesOf } from './hitches.ts';
import { marginsOf, RADIUS_MARGIN } from './margins.ts';
import { nav2Parts, type Part, type TightCusp } from './parts.ts';

/** In metres: the pure pursuit's `lookahead_dist`. It must stay under half the radius, or the car cuts its turns. */
const STOCK_LOOKAHEAD = 0.6;
/** In metres. A car whose wheels take longer to reach full lock strays after cusps and in quick bends. */
const LONGEST_STEERING = 0.3;
/** More warnings than this would bury the others. */
const MOST_HITCHES = 12;

/** What the format `nav2` asks of Nav2's settings and of the scene's, and where it may still fail. */
export function nav2Warnings(route: Route): (Note | undefined)[] {
  const { parts, tightCusps } = nav2Parts(route);
  if (parts.length === 0) return [{ message: 'The route has no length, so the file has no part to send.' }];
  return [
    { message: howToSend(route, parts) },
    ...marginAdvice(route),
    tooLittleRoom(route, tightCusps),
    ...hitchWarnings(route),
    shortLookahead(route),
    slowSteering(route),
  ];
}

export function howToSend({ goalTolerance }: Route, parts: Part[]): string {
  const reversing = parts.some(({ gear }) => gear === 'reverse') ? ' and allow_reversing: true' : '';
  return `Send the parts in order. Give the regulated pure pursuit use_rotate_to_heading: false${reversing}, and the goal checker xy_goal_tolerance: ${goalTolerance}.`;
}

function marginAdvice({ scene }: Route): Note[] {
  const { turningRadius: radius, clearance = 0, unit = 'm', body } = scene;
  const length = (value: number): string => formatLength(value, unit);
  const margins = marginsOf(scene);
  const onRadius: Note = {
    message: `This route suits a car that can turn on ${length(radius / RADIUS_MARGIN)}. If yours needs ${length(radius)}, plan with a radius of ${length(margins.turningRadius)}.`,
    option: 'radius',
  };
  if (margins.clearance === undefined) return [onRadius];
  const plan = `plan with a clearance of ${length(margins.clearance)}`;
  const ofBody = `To keep your robot's body ${clearance > 0 ? `${length(clearance)} from` : 'off'} the zones, ${plan}.`;
  const ofDisk =
    clearance > 0
      ? `If your robot's radius is ${length(clearance)}, ${plan}.`
      : `The route may touch the zones, so ${plan} more than your robot's radius.`;
  return [onRadius, { message: `Nav2 cuts corners. ${body ? ofBody : ofDisk}`, option: 'clearance' }];
}

function tooLittleRoom({ goalTolerance }: Route, cusps: TightCusp[]): Note | undefined {
  if (cusps.length === 0) return undefined;
  const where = `${countOf(cusps.length, 'cusp')}, ${cusps.length > 1 ? 'the first ' : ''}after waypoint ${cusps[0].after + 1}`;
  const help = goalTolerance > GOAL_TOLERANCE.least ? ' A smaller goal tolerance may help.' : '';
  return {
    message: `Zones leave too little room past ${where}, so Nav2 may abort there.${help}`,
    option: 'goalTolerance',
  };
}

function hitchWarnings(route: Route): Note[] {
  const { legs } = route.result;
  const hitches = hitchesOf(route);
  const messages = hitches.slice(0, MOST_HITCHES).map(({ legIndex, distance }) => {
    const place = `after waypoint ${legs[legIndex].from + 1}, ${formatLength(distance, route.scene.unit)} along the route`;
    return `There is a hitch ${place}: two cusps that only turn the wheels. Nav2 shunts to and fro there. A price on cusps may avoid it.`;
  });
  if (hitches.length > MOST_HITCHES) messages.push(`In all, the route has ${hitches.length} hitches.`);
  return [...new Set(messages)].map((message) => ({ message, option: 'cuspCost' }));
}

function shortLookahead({ scene }: Route): Note | undefined {
  const longest = (scene.turningRadius * metresPerUnit(scene)) / 2;
  if (longest >= STOCK_LOOKAHEAD) return undefined;
  return { message: `Set lookahead_dist to ${formatNumber(longest)} m or less.` };
}

function slowSteering({ scene }: Route): Note | undefined {
  const { steeringLength = 0, unit = 'm' } = scene;
  if (steeringLength * metresPerUnit(scene) <= LONGEST_STEERING) return undefined;
  return {
    message: `Nav2 steers only while it drives, and strays with a steering length of ${formatLength(steeringLength, unit)}. Lower its speed until the wheels reach full lock within ${LONGEST_STEERING} m.`,
  };
}
