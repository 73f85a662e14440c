import { formatLength } from '../../common/format-number.ts';
import type { Note } from '../common/options.ts';
import type { Route } from '../common/route.ts';
import { metresPerUnit } from '../measures/units.ts';
import { GOAL_TOLERANCE, ROS_STEP } from './controller.ts';
import { nav2Parts } from './parts.ts';

/** In metres. Past this, Nav2's pure pursuit with its stock costmap stays on the first pose. */
const REACH = 0.75;
/** Nav2's stock tolerance for the heading at the goal. */
const GOAL_DEGREES = 15;

/** A step that the user chose is let pass for as long as it works. */
export function tooCoarseForNav2({ scene, result, step }: Route, isChosen: boolean): Note | undefined {
  const widest = result.legs
    .flatMap((leg) => leg.segments)
    .reduce((most, { length }) => Math.max(most, length / Math.max(1, Math.ceil(length / step - 1e-9))), 0);
  const metres = widest * metresPerUnit(scene);
  if (metres <= (isChosen ? REACH : ROS_STEP) * (1 + 1e-6)) return undefined;
  return {
    message: `The poses are up to ${formatLength(metres, 'm')} apart. Nav2 is best given a step of ${ROS_STEP} m or less, and with its stock costmap it can stall above ${REACH} m.`,
    option: 'step',
  };
}

/** Why Nav2 may not drive the route as a single path. */
export function needsParts(route: Route): Note | undefined {
  const { closed } = route.scene;
  const count = nav2Parts({ ...route, goalTolerance: GOAL_TOLERANCE.stock }).parts.length;
  const cure =
    count > 1 ? ` The format nav2 writes it in ${count.toLocaleString('en')} parts, which avoids that.` : '';
  if (endsAtStart(route)) {
    return {
      message: `The ${closed ? 'closed ' : ''}route ends on its first pose, so Nav2's FollowPath can succeed at once without driving.${cure}`,
      ...(closed && { option: 'closed' }),
    };
  }
  if (count <= 1) return undefined;
  const cause =
    route.result.cusps.length > 0
      ? 'The route has cusps, where Nav2 turns back early and often aborts.'
      : 'The route passes its own end, where Nav2 can report success with stops unvisited.';
  return { message: `${cause}${cure}` };
}

/** An open route can end where it starts, too. */
function endsAtStart({ scene, result: { legs, length, headingsDeg } }: Route): boolean {
  if (legs.length === 0 || length === 0) return false;
  const [{ from }, { to }] = [legs[0], legs[legs.length - 1]];
  const [first, last] = [scene.waypoints[from], scene.waypoints[to]];
  const metres = Math.hypot(first.x - last.x, first.y - last.y) * metresPerUnit(scene);
  const turnDeg = Math.abs(headingsDeg[from] - headingsDeg[to]);
  return metres <= GOAL_TOLERANCE.stock && Math.min(turnDeg, 360 - turnDeg) <= GOAL_DEGREES;
}
