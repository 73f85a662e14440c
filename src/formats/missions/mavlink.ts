// MAVLink's numbers for commands (MAV_CMD) and frames (MAV_FRAME).
export const NAV_WAYPOINT = 16;
export const DO_SET_REVERSE = 194;
export const FRAME_GLOBAL = 0;
export const FRAME_MISSION = 2;
export const FRAME_ABOVE_HOME = 3;

/** An item as a file has it. */
export interface FoundItem extends MissionItem<string | number | undefined> {
  place: string;
  isHome?: boolean;
}

export interface MissionItem<Param = number> {
  command: number;
  frame: number;
  /** Of a waypoint: hold, acceptance radius, pass radius, yaw, latitude, longitude, altitude. */
  params: Param[];
}
