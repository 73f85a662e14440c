// MAVLink's numbers for commands (MAV_CMD) and frames (MAV_FRAME).
export const NAV_WAYPOINT = 16;
export const DO_SET_REVERSE = 194;
export const FRAME_GLOBAL = 0;
export const FRAME_MISSION = 2;
export const FRAME_ABOVE_HOME = 3;

export interface MissionItem<Param = number> {
  command: number;
  frame: number;
  /** Of a waypoint: hold, acceptance radius, pass radius, yaw, latitude, longitude, altitude. */
  params: Param[];
}
