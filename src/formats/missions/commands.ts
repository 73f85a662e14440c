/** The kinds of MAVLink's commands, by what they mean for a route. */
import { isJump } from '../../scene/commands.ts';
import type { Command } from '../../scene/scene.ts';
import { NAV_WAYPOINT } from './mavlink.ts';

export const NAV_LOITER_TIME = 19;
const NAV_SPLINE_WAYPOINT = 82;
const RETURN_TO_LAUNCH = 20;
export const JUMP_TAG = 600;
export const TAKE_OFFS = [22, 84];
export const LANDINGS = [21, 85];
export const RETURNS = [RETURN_TO_LAUNCH, ...LANDINGS];
/** Their first parameter is the time to stay, and they do nothing else. */
export const HOLDING = [NAV_WAYPOINT, NAV_LOITER_TIME, NAV_SPLINE_WAYPOINT];
/** For ever, for some turns, and to an altitude. In a scene, one whose place is unset is at its waypoint. */
export const LOITERS = [17, 18, 31];
/** MAVLink's other destinations. These may leave their place open, to mean wherever the vehicle is. */
export const OTHER_STOPS = [34, 35, 36, 81, 94, 192, 31000, 31001, 31002, 31003, 31004];

const DESTINATIONS = [...HOLDING, ...LOITERS, ...OTHER_STOPS, ...TAKE_OFFS];
/** Circles, and driving by heading or under another program's control. */
const ROAMING = [18, 34, 92, 213, 42702];
/** Waits, turns on the spot, single pictures, and pulses that end by themselves. */
const MOMENTARY = [93, 112, 114, 115, 182, 184, 203, JUMP_TAG];

/** It sends the vehicle along a way that nobody planned. */
export const leavesRoute = ({ command, params }: Command): boolean =>
  [...RETURNS, ...ROAMING].includes(command) ||
  (DESTINATIONS.includes(command) && Boolean(params[4] || params[5]));

/** Its effect may last into the legs that follow. An unknown command's may too. */
export const isSwitch = (item: Command): boolean =>
  !isJump(item) && ![MOMENTARY, RETURNS, ROAMING, DESTINATIONS].some((kind) => kind.includes(item.command));
