import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import type { Stretch } from '../../../../zones/stretches.ts';

/** A line through (x, y) with a unit normal. Its normal points from what is behind it to what is ahead. */
export interface Line extends Point {
  normalX: number;
  normalY: number;
}

export const lineThrough = ({ x, y }: Point, normal: number): Line => ({
  x,
  y,
  normalX: Math.cos(normal),
  normalY: Math.sin(normal),
});

export const reversed = ({ x, y, normalX, normalY }: Line): Line => ({
  x,
  y,
  normalX: -normalX,
  normalY: -normalY,
});

export const distanceAhead = (line: Line, x: number, y: number): number =>
  (x - line.x) * line.normalX + (y - line.y) * line.normalY;

/** Places along a line are measured from its point, to the left of its normal. */
export const placeAlong = (line: Line, { x, y }: Point): number =>
  (y - line.y) * line.normalX - (x - line.x) * line.normalY;

export const stretchesOf = (space: FreeSpace, line: Line, range: Stretch): Stretch[] =>
  space.freeStretches({ x: line.x, y: line.y, dx: -line.normalY, dy: line.normalX }, range);

export const pointAlong = (line: Line, place: number): Point => ({
  x: line.x - place * line.normalY,
  y: line.y + place * line.normalX,
});
