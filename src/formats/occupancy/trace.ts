import { InputError } from '../../scene/input-error.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { Ring } from '../../zones/zone.ts';
import type { CellGrid } from '../common/occupancy-map.ts';
import { FREE } from './cells.ts';

/** Outlines with more corners than this are too rough to simplify to the limit. */
const MAX_CORNERS = 20 * LIMITS.zoneVertices;

/** East, south, west and north in the image, whose y points down. The next in the list is a turn to the right. */
const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];
const [EAST, SOUTH, NORTH] = [0, 1, 3];
/** From a corner of the grid to the cell ahead on the right, for each heading. */
const RIGHT_X = [0, -1, -1, 0];
const RIGHT_Y = [0, 0, -1, -1];

/** Blocked cells that touch, if only at a corner: their outline, and then their holes. */
export type Patch = Ring[];

export function tooRough(): InputError {
  return new InputError(
    `The map's walls need more than the limit of ${LIMITS.zoneVertices.toLocaleString('en')} vertices. Crop the image, or clean it of specks.`,
  );
}

export function isBlocked({ width, height, cells }: CellGrid, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height && cells[y * width + x] !== FREE;
}

/** The exact outlines of the blocked cells, in the image's coordinates. Each has them on its right. */
export function tracePatches(grid: CellGrid): Patch[] {
  const { width, height, cells } = grid;
  const patches: Patch[] = [];
  /** For the left side of each cell, the number from 1 of the patch whose outline runs there. */
  const owners = new Uint16Array((width + 1) * height);
  let cornerCount = 0;

  const trace = (startX: number, startY: number, startHeading: number, owner: number): void => {
    const ring: Ring = [];
    let [x, y, heading] = [startX, startY, startHeading];
    do {
      if (heading === SOUTH) owners[y * (width + 1) + x] = owner;
      x += STEP_X[heading];
      y += STEP_Y[heading];
      if (heading === NORTH) owners[y * (width + 1) + x] = owner;
      const left = (heading + 3) & 3;
      if (isBlocked(grid, x + RIGHT_X[left], y + RIGHT_Y[left])) heading = left;
      else if (isBlocked(grid, x + RIGHT_X[heading], y + RIGHT_Y[heading])) continue;
      else heading = (heading + 1) & 3;
      ring.push([x, y]);
      if (++cornerCount > MAX_CORNERS) throw tooRough();
    } while (x !== startX || y !== startY || heading !== startHeading);
    patches[owner - 1].push(ring);
  };

  // The scan meets a new outline as it enters a patch, and a new hole as it leaves the patch that it is in.
  for (let y = 0; y < height; y++) {
    for (let x = 0, owner = 0; x < width; x++) {
      if ((cells[y * width + x] === FREE) === (owner === 0)) continue;
      const side = y * (width + 1) + x;
      if (owners[side] === 0 && owner > 0) trace(x, y, SOUTH, owner);
      else if (owners[side] === 0) {
        if (3 * patches.push([]) > LIMITS.zoneVertices) throw tooRough();
        trace(x, y, EAST, patches.length);
      }
      owner = owner > 0 ? 0 : owners[side];
    }
  }
  return patches;
}
