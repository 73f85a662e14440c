import { InputError } from '../../scene/input-error.ts';
import type { Mission, Origin, Waypoint } from '../../scene/scene.ts';
import type { Assumptions } from '../common/options.ts';
import type { Area, Mark } from '../outlines/area.ts';
import { type Meaning, meaningOf } from './titles.ts';

/** No file of waypoints is wider, and the cap keeps rows × columns small. */
export const MAX_COLUMNS = 500;

/** Many rows can share one text, so a small file could otherwise give a vast scene. */
export const MAX_NAME_LENGTH = 5000;

/** Text is trimmed, and an empty cell is undefined. */
export type Cell = string | number | undefined;

/** What a mission does at one of its places. */
export type Task = Pick<Waypoint, 'holdSeconds' | 'commands'>;

/** With its places still on the Earth. */
export type MissionOnEarth = Pick<Mission, 'before' | 'after'> & { rally?: Origin[]; breachReturn?: Origin };

export interface Row {
  /** Where it is in the file, for messages: "row 5", "features[2]". */
  place: string;
  cells: Cell[];
  /** Which of a boundary's several rings it is in, from 0. */
  block?: number;
  task?: Task;
}

export interface Column extends Meaning {
  /** As the file spells it. Empty where there is no header. */
  title: string;
}

/** Every format of points is first read into this, so that they all share one set of rules. */
export interface Table {
  columns: Column[];
  rows: Row[];
  /** The format itself says what the columns are, so the user is not asked. */
  fixedColumns?: boolean;
  /** Why no column was taken for x and y. */
  doubt?: string;
  /** What columns x and y hold, where the format says so. */
  coordinates?: Assumptions['coordinates'];
  /** The format comes from map programs, so numbers that could be degrees most likely are. */
  favoursDegrees?: boolean;
  /** Commas separate no cells here, so in "1,234" the comma is a decimal mark. */
  favoursDecimalComma?: boolean;
  unit?: string;
  name?: string;
  closed?: boolean;
  /** The grid that the file names. */
  crs?: string;
  /** The system that the file names for its degrees, unless that is WGS 84. */
  datum?: string;
  /** That grid places the points without being asked for, as a shapefile's does. */
  isOnEarth?: boolean;
  /** The robot's frame that the file names. */
  frame?: string;
  /** Its polygons and circles, unless they are what the rows hold. */
  areas?: Area[];
  /** Its lines and points, where it is read for zones. */
  marks?: Mark[];
  mission?: MissionOnEarth;
}

/** A table of points, or a whole scene that is yet to be validated. */
export type Content = Table | { scene: unknown };

export function columnTitled(title: string): Column {
  return { title, ...meaningOf(title) };
}

export function toCell(value: unknown): Cell {
  if (value === null || value === undefined) return undefined;
  if (typeof value === 'number') return value;
  return (typeof value === 'object' ? JSON.stringify(value) : String(value)).trim() || undefined;
}

/** A, B … Z, AA, as in a spreadsheet. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function refuseWideRow(place: string, width: number): void {
  if (width > MAX_COLUMNS)
    throw new InputError(`${place}: there are more than the limit of ${MAX_COLUMNS} columns.`);
}

/** A row of a sheet or a text, up to its last filled cell. Undefined where it is blank. */
export function gridRow(number: number, values: unknown[]): Row | undefined {
  const width = values.findLastIndex((value) => toCell(value) !== undefined) + 1;
  if (width === 0) return undefined;
  const place = `row ${number}`;
  refuseWideRow(place, width);
  return { place, cells: values.slice(0, width).map(toCell) };
}
