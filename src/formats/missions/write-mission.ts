import type { Pose, Segment } from '../../geometry/path.ts';
import { toPose, toPoseDeg } from '../../result/route-pieces.ts';
import { DO_JUMP, isJump } from '../../scene/commands.ts';
import { InputError } from '../../scene/input-error.ts';
import type { Command, Scene } from '../../scene/scene.ts';
import { ChoiceError } from '../common/choice-error.ts';
import { type Route, type RouteOnEarth, stopsOf } from '../common/route.ts';
import { flipCompass } from '../measures/compass.ts';
import { rounded } from '../measures/units.ts';
import { LOITERS, leavesRoute } from './commands.ts';
import { DO_SET_REVERSE, FRAME_ABOVE_HOME, FRAME_MISSION, NAV_WAYPOINT } from './mavlink.ts';
import { type Arrival, arrivalsByLeg } from './route-items.ts';
import { sortCommands } from './sort-commands.ts';

const CUSP_SECONDS = 1;
/** MAVLink counts a mission's items, home among them, in 16 bits. */
const MAX_ITEMS = 65_534;

type Gear = Segment['gear'];
type Visit = { pose: Pose; holdSeconds: number };

/** An item of a mission, in the scene's plane. A command comes with the last visit before it, and a jump with its target. */
export type MissionStep = Visit | { gear: Gear } | { carried: Command; at: Visit; target?: Visit };

/** A scene's last mission. Its text, its warnings and its preview each ask for it, and among zones it takes a search. */
const latest = new WeakMap<Scene, Pick<Route, 'result' | 'step'> & { steps: MissionStep[] }>();

export function missionSteps(route: Route): MissionStep[] {
  const { scene, result, step } = route;
  const known = latest.get(scene);
  const steps = known?.result === result && known.step === step ? known.steps : layOut(route);
  latest.set(scene, { result, step, steps });
  return steps;
}

/**
 * A mission for ArduPilot Rover. It looks ahead past a waypoint that has no hold, so it holds at each cusp, and then changes gear.
 * A jump comes after the items of the leg that it drives, with the commands that follow it: any earlier, it would skip them.
 */
function layOut(route: Route): MissionStep[] {
  const { scene, result } = route;
  const [first] = stopsOf(route);
  if (!first) throw new InputError('A mission needs at least one waypoint.');
  const curves = result.legs.flatMap(({ segments }) => segments.filter(({ steer }) => steer !== 'straight'));
  refuseTooManyItems(curves.reduce((sum, { length }) => sum + length, 0) / route.step);
  const { before, byWaypoint, after } = sortCommands(route);
  const legs = arrivalsByLeg(route);
  const firstGear = legs.find(({ length }) => length > 0)?.[0].gear ?? 'forward';
  const holdAt = (waypoint: number): number => scene.waypoints[waypoint].holdSeconds ?? 0;
  const start: Visit = { pose: toPose(first), holdSeconds: holdAt(result.order[0]) };

  const steps: MissionStep[] = [];
  let here = start;
  let gear: Gear | undefined;
  function setGear(next: Gear): void {
    if (!scene.forwardOnly) steps.push({ gear: next });
    gear = next;
  }
  function stopFor(next: Gear): void {
    if (next !== gear) here.holdSeconds = Math.max(here.holdSeconds, CUSP_SECONDS);
  }
  function visit(next: Visit): void {
    steps.push(next);
    here = next;
  }
  function driveTo(arrival: Arrival): void {
    stopFor(arrival.gear);
    if (arrival.gear !== gear) setGear(arrival.gear);
    visit({ pose: arrival.pose, holdSeconds: 0 });
  }
  function carry(commands: Command[], target?: Visit): void {
    for (const carried of commands) {
      if (gear === 'reverse' && leavesRoute(carried)) setGear('forward');
      steps.push({ carried, at: here, ...(isJump(carried) && { target }) });
    }
  }
  /** Returns the commands that wait for the end of the leg. */
  function carryUpToJump(commands: Command[]): Command[] {
    const jump = commands.findIndex(isJump);
    carry(jump < 0 ? commands : commands.slice(0, jump));
    return jump < 0 ? [] : commands.slice(jump);
  }
  /** The rover reaches the target in this gear, whether or not it takes the jump. */
  function carryFromJump(commands: Command[], target: Visit, arriving: Gear): void {
    setGear(arriving);
    carry(commands, target);
    if (gear !== arriving) setGear(arriving);
  }

  carryFromJump(carryUpToJump(before), start, firstGear);
  visit(start);
  let waiting = carryUpToJump(byWaypoint[result.order[0]]);
  result.legs.forEach(({ to }, index) => {
    legs[index].forEach(driveTo);
    const isLap = to === result.order[0];
    const own: Visit = isLap ? start : { pose: here.pose, holdSeconds: holdAt(to) };
    if (waiting.length > 0) {
      if (isLap) stopFor(firstGear);
      carryFromJump(waiting, own, isLap ? firstGear : (gear ?? firstGear));
    }
    if (isLap) return;
    if (steps.at(-1) === here) here.holdSeconds += own.holdSeconds;
    else if (waiting.length > 0 || own.holdSeconds > 0) visit(own);
    waiting = carryUpToJump(byWaypoint[to]);
  });
  carry(after);
  refuseTooManyItems(steps.length);
  return steps;
}

/** Home counts, since the autopilot stores it as the first item. */
export const countItems = (steps: MissionStep[]): number => steps.length + 1;

function refuseTooManyItems(count: number): void {
  if (count <= MAX_ITEMS) return;
  throw new ChoiceError(
    'step',
    `The mission would have more than MAVLink's limit of ${MAX_ITEMS.toLocaleString('en')} items.`,
  );
}

/** The items after home, which are numbered from 1. */
export function routeToMission(route: RouteOnEarth): Command[] {
  const steps = missionSteps(route);
  const numbers = new Map(steps.map((step, index) => [step, index + 1]));
  return steps.map((step): Command => {
    if ('gear' in step) {
      const params = [step.gear === 'reverse' ? 1 : 0, 0, 0, 0, 0, 0, 0];
      return { command: DO_SET_REVERSE, frame: FRAME_MISSION, params };
    }
    if ('carried' in step) {
      const { command, frame, params } = step.carried;
      if (step.target)
        return { command: DO_JUMP, frame, params: params.with(0, numbers.get(step.target) ?? 0) };
      if (!LOITERS.includes(command) || params[4] !== null) return { command, frame, params };
      const { lat, lon } = route.locate(step.at.pose);
      return { command, frame, params: params.toSpliced(4, 2, lat, lon) };
    }
    const { lat, lon } = route.locate(step.pose);
    // North is 360, because 0 is read as no heading.
    const yaw = rounded(flipCompass(toPoseDeg(step.pose).headingDeg), 6) || 360;
    const params = [step.holdSeconds, 0, 0, yaw, lat, lon, 0];
    return { command: NAV_WAYPOINT, frame: FRAME_ABOVE_HOME, params };
  });
}
