import { MinHeap } from '../../../../common/min-heap.ts';
import { counterClockwise } from '../../../../geometry/angles.ts';
import type { Pose } from '../../../../geometry/path.ts';

/** The coarsest grid's cells, in turning radii and in radians. Each further grid is twice as fine. */
export const COARSEST_CELL = 0.4;
const GRIDS = 8;

/** A number for the pose's cell in one grid. Now and then two cells share one, which only costs a pose. */
export function cellOf({ x, y, theta }: Pose, scale: number, grid: number): number {
  const perUnit = (1 << grid) / COARSEST_CELL;
  const column = Math.imul(Math.floor((x * perUnit) / scale), 0x9e3779b1);
  const row = Math.imul(Math.floor((y * perUnit) / scale), 0x85ebca77);
  const layer = Math.imul(Math.floor(counterClockwise(0, theta) * perUnit), 0xc2b2ae3d);
  return (column + row + layer) >> 2;
}

/**
 * The poses that a tree may grow from. Each waits at the coarsest grid where its cell is empty, and the coarsest queue
 * goes first. So a tree takes long strides in the open, and looks closely only while it is shut in.
 */
export class Frontier<Item extends Pose> {
  /** The grid of the pose that was taken last: 0 is the coarsest. */
  grid = 0;
  readonly #scale: number;
  readonly #queues = Array.from({ length: GRIDS }, () => new MinHeap<Item>());
  readonly #filled = Array.from({ length: GRIDS }, () => new Set<number>());

  /** Cells are `scale` times as wide. */
  constructor(scale: number) {
    this.#scale = scale;
  }

  push(key: number, item: Item): void {
    this.#queues[0].push(key, item);
  }

  /** Takes the next pose, and fills its cell and the finer ones. */
  take(): Item | undefined {
    for (let grid = 0; grid < GRIDS; grid++) {
      for (const queue = this.#queues[grid]; queue.size > 0; ) {
        const key = queue.leastKey;
        const item = queue.pop();
        if (this.#filled[grid].has(cellOf(item, this.#scale, grid))) {
          this.#queues[grid + 1]?.push(key, item);
          continue;
        }
        for (let finer = grid; finer < GRIDS; finer++)
          this.#filled[finer].add(cellOf(item, this.#scale, finer));
        this.grid = grid;
        return item;
      }
    }
    return undefined;
  }
}
