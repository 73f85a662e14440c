import { angleBetween } from '../../../../geometry/angles.ts';
import type { Point } from '../../../../geometry/path.ts';

/** A clear segment from (x, y), or a waypoint's own point, or a patch of ground within `radius` of (x, y). */
export interface GatePart extends Point {
  dx: number;
  dy: number;
  radius: number;
  /** A patch's is its diameter. */
  length: number;
  /** The geodesics from its middle to the leg's two waypoints. A patch, which may be partly blocked, has NaN. */
  toStart: number;
  toEnd: number;
  /** Cells with other headings share them. */
  halves?: GatePart[];
}

/** The states of the car on a piece, with a heading from `min` to `max`, in one of the car's gears. */
export interface Cell {
  piece: GatePart;
  min: number;
  max: number;
  gear: number;
  /** Kept here once they are known. */
  runs?: Runs;
}

/** What the zones leave of a path from a cell: its first run is no longer, and so many cusps come `within` a length. */
export interface Run {
  length: number;
  cusps: number;
  within: number;
}

/** Of the paths that leave a cell in its gear, and of those that arrive in it, traced back. */
export interface Runs {
  leaving: Run;
  arriving: Run;
}

export const middleOf = ({ x, y, dx, dy }: GatePart): Point => ({ x: x + dx / 2, y: y + dy / 2 });

export const middleHeading = ({ min, max }: Cell): number => (min + max) / 2;

/** How far a cell's headings are from one and its opposite. */
export function angleFrom(heading: number, cell: Cell): number {
  const away = angleBetween(middleHeading(cell), heading);
  return Math.min(away, Math.PI - away) - (cell.max - cell.min) / 2;
}

export function pointPiece({ x, y }: Point, toStart: number, toEnd: number): GatePart {
  return { x, y, dx: 0, dy: 0, radius: 0, length: 0, toStart, toEnd, halves: undefined };
}

export function shrunkInPlace({ piece, min, max, gear }: Cell): Cell {
  return { piece: pointPiece(middleOf(piece), piece.toStart, piece.toEnd), min, max, gear };
}

export function shrunkInHeading(cell: Cell): Cell {
  const heading = middleHeading(cell);
  return { piece: cell.piece, min: heading, max: heading, gear: cell.gear };
}

export function halvedInHeading(cell: Cell): Cell[] {
  const { piece, min, max, gear } = cell;
  const heading = middleHeading(cell);
  return [
    { piece, min, max: heading, gear },
    { piece, min: heading, max, gear },
  ];
}

/** Whether two ranges of one waypoint's headings share more than a boundary, or are the same exact heading. */
export function overlap(a: { min: number; max: number }, b: { min: number; max: number }): boolean {
  return a.min === a.max || b.min === b.max
    ? a.min <= b.max && b.min <= a.max
    : a.min < b.max && b.min < a.max;
}
