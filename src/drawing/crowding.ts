import type { Point } from '../geometry/path.ts';
import { boundsOf } from './bounds.ts';
import { distanceBetween, isInView, toScreen, type View } from './view.ts';

/** In pixels. */
export interface MarkSizes {
  dot: number;
  wedge: number;
  cusp: number;
  route: number;
  band: number;
}

export const ROOMY: MarkSizes = { dot: 10, wedge: 42, cusp: 5.5, route: 2.75, band: 12 };
export const CROWDED: MarkSizes = { dot: 7.5, wedge: 23, cusp: 4, route: 2, band: 8 };
export const DENSE: MarkSizes = { dot: 3.25, wedge: 13, cusp: 2.75, route: 1.6, band: 5.5 };
export const PACKED: MarkSizes = { dot: 1.75, wedge: 8, cusp: 2, route: 1.2, band: 3.5 };

/** A small dot holds no number, and has no ticks, brackets or arrow around it. */
export const areSmall = (sizes: MarkSizes): boolean => sizes === DENSE || sizes === PACKED;

/** So few marks cannot bury a route, however close they lie. */
const FEW = 8;
/** More full-sized wedges than this make a heap, however much room they have. */
const MOST_ROOMY = 40;
const SPACING_SAMPLES = 101;

const spacings = new WeakMap<readonly Point[], number>();

/**
 * The room that each waypoint has, judged by its nearest neighbour, in the scene's unit. In an even spread that is
 * a little over its share of the area. The median is lower along a track, and the lower quartile in a cluster.
 */
function roomByNeighbours(waypoints: readonly Point[]): number {
  const known = spacings.get(waypoints);
  if (known !== undefined) return known;
  const stride = Math.ceil(waypoints.length / SPACING_SAMPLES);
  const nearest = waypoints
    .filter((_, index) => index % stride === 0)
    .map((from) =>
      waypoints.reduce((least, to) => Math.min(least, distanceBetween(from, to) || least), Infinity),
    )
    .sort((a, b) => a - b);
  const spacing = Math.min(2.6 * nearest[nearest.length >> 1], 3.8 * nearest[nearest.length >> 2]);
  spacings.set(waypoints, spacing);
  return spacing;
}

/** Marks have four sizes, so they hold still under zooming until they would bury one another. */
export function markSizes(waypoints: readonly Point[], view: View): MarkSizes {
  const isFew = waypoints.length <= FEW;
  let inView = 0;
  for (const waypoint of waypoints) if (isInView(view, toScreen(view, waypoint))) inView++;
  const room = Math.min(
    roomInBounds(waypoints, view),
    Math.sqrt((view.width * view.height) / inView),
    isFew ? Infinity : roomByNeighbours(waypoints) * view.scale,
  );
  if (room >= 105 && inView <= MOST_ROOMY) return ROOMY;
  return isFew || room >= 66 ? CROWDED : room >= 30 ? DENSE : PACKED;
}

/** The side of the square of pixels that each waypoint has, if they share their bounds evenly. */
function roomInBounds(waypoints: readonly Point[], { scale }: View): number {
  const { width, height } = boundsOf(waypoints);
  return Math.sqrt(((width * scale + 170) * (height * scale + 170)) / waypoints.length);
}

/** Hands out the screen in cells, first come first served, so that small marks never pile up. */
export class FreeSpace {
  private readonly taken = new Set<number>();
  private readonly cell: number;

  constructor(cell: number) {
    this.cell = cell;
  }

  /** Takes the cells under a box if all of them are free. */
  claim(centre: Point, width = 0, height = 0): boolean {
    const cells = this.cellsUnder(centre, width, height);
    if (cells.some((cell) => this.taken.has(cell))) return false;
    for (const cell of cells) this.taken.add(cell);
    return true;
  }

  isFree(centre: Point, width: number, height: number): boolean {
    return !this.cellsUnder(centre, width, height).some((cell) => this.taken.has(cell));
  }

  block(centre: Point, width: number, height: number): void {
    for (const cell of this.cellsUnder(centre, width, height)) this.taken.add(cell);
  }

  private cellsUnder({ x, y }: Point, width: number, height: number): number[] {
    const cellOf = (pixel: number): number => Math.floor(pixel / this.cell);
    const cells: number[] = [];
    for (let row = cellOf(y - height / 2); row <= cellOf(y + height / 2); row++) {
      for (let column = cellOf(x - width / 2); column <= cellOf(x + width / 2); column++) {
        cells.push(row * 8192 + column);
      }
    }
    return cells;
  }
}
