import { NAV_WAYPOINT } from './mavlink.ts';

export const NAV_SPLINE_WAYPOINT = 82;
export const NAV_LOITER_TIME = 19;
export const RETURN_TO_LAUNCH = 20;
export const JUMPS = [177, 601];
export const TAKE_OFFS = [22, 84];
export const LANDINGS = [21, 85];
/** A waypoint, the four kinds of loiter, and a spline's waypoint. */
export const PLAIN_STOPS = [NAV_WAYPOINT, 17, 18, NAV_LOITER_TIME, 31, NAV_SPLINE_WAYPOINT];
/** MAVLink's other destinations. These may leave their place open, to mean wherever the vehicle is. */
export const OTHER_STOPS = [34, 35, 36, 81, 94, 192, 31000, 31001, 31002, 31003, 31004];

/** Of the commands that ground stations offer most. */
const NAMES: Record<number, string> = {
  16: 'NAV_WAYPOINT',
  17: 'NAV_LOITER_UNLIM',
  18: 'NAV_LOITER_TURNS',
  19: 'NAV_LOITER_TIME',
  20: 'NAV_RETURN_TO_LAUNCH',
  21: 'NAV_LAND',
  22: 'NAV_TAKEOFF',
  31: 'NAV_LOITER_TO_ALT',
  34: 'DO_ORBIT',
  36: 'NAV_ARC_WAYPOINT',
  84: 'NAV_VTOL_TAKEOFF',
  85: 'NAV_VTOL_LAND',
  93: 'NAV_DELAY',
  94: 'NAV_PAYLOAD_PLACE',
  112: 'CONDITION_DELAY',
  114: 'CONDITION_DISTANCE',
  115: 'CONDITION_YAW',
  177: 'DO_JUMP',
  178: 'DO_CHANGE_SPEED',
  179: 'DO_SET_HOME',
  181: 'DO_SET_RELAY',
  182: 'DO_REPEAT_RELAY',
  183: 'DO_SET_SERVO',
  184: 'DO_REPEAT_SERVO',
  189: 'DO_LAND_START',
  194: 'DO_SET_REVERSE',
  195: 'DO_SET_ROI_LOCATION',
  197: 'DO_SET_ROI_NONE',
  201: 'DO_SET_ROI',
  203: 'DO_DIGICAM_CONTROL',
  205: 'DO_MOUNT_CONTROL',
  206: 'DO_SET_CAM_TRIGG_DIST',
  207: 'DO_FENCE_ENABLE',
  211: 'DO_GRIPPER',
  216: 'DO_SPRAYER',
  530: 'SET_CAMERA_MODE',
  600: 'JUMP_TAG',
  601: 'DO_JUMP_TAG',
  1000: 'DO_GIMBAL_MANAGER_PITCHYAW',
  2000: 'IMAGE_START_CAPTURE',
  2001: 'IMAGE_STOP_CAPTURE',
  2500: 'VIDEO_START_CAPTURE',
  2501: 'VIDEO_STOP_CAPTURE',
};

export const commandName = (command: number): string => `${NAMES[command] ?? 'command'} ${command}`;
