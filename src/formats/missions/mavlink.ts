import type { Cell } from '../table/table.ts';

// MAVLink's numbers for commands (MAV_CMD) and frames (MAV_FRAME).
export const NAV_WAYPOINT = 16;
export const DO_SET_REVERSE = 194;
export const FRAME_GLOBAL = 0;
export const FRAME_MISSION = 2;
export const FRAME_ABOVE_HOME = 3;

/** An item as a file has it. */
export interface FoundItem {
  place: string;
  /** The number by which a jump names it. */
  id?: number;
  command: number;
  frame: number;
  /** Of a waypoint: hold, acceptance radius, pass radius, yaw, latitude, longitude, altitude. */
  params: Cell[];
  isHome?: boolean;
  /** Its `autoContinue` is off, so the vehicle waits to be told to go on. */
  pauses?: boolean;
}

/** Null for a parameter that is unset, or no number. */
export function numberIn(cell: Cell): number | null {
  const value = Number(typeof cell === 'string' && cell.includes(',') ? cell.replace(',', '.') : cell);
  return Number.isFinite(value) ? value : null;
}
