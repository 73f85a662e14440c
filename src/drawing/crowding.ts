import type { Point } from '../geometry/path.ts';
import { boundsOf } from './bounds.ts';
import { isInView, toScreen, type View } from './view.ts';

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
export const PACKED: MarkSizes = { dot: 2.5, wedge: 9, cusp: 2.5, route: 1, band: 4 };

/** Marks have three sizes, so they hold still under zooming until they would bury one another. */
export function markSizes(waypoints: readonly Point[], view: View): MarkSizes {
  const { width, height } = boundsOf(waypoints);
  const area = (width * view.scale + 170) * (height * view.scale + 170);
  const roomEach = Math.sqrt(area / waypoints.length);
  let inView = 0;
  for (const waypoint of waypoints) if (isInView(view, toScreen(view, waypoint))) inView++;
  const roomInView = Math.sqrt((view.width * view.height) / inView);
  const room = Math.min(roomEach, roomInView);
  return room >= 105 ? ROOMY : room >= 54 ? CROWDED : PACKED;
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
