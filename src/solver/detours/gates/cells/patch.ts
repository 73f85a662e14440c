/** Patches of ground, for the gates at a heading. Each is a box, but its bounds are those of the disk round it. */
import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { polygonAt } from '../../../../zones/point-queries.ts';
import { type GatePart, pointPiece } from './cell.ts';

/** A depth is understated by this many times what a clear path may cut into a rim. The bound's truth rests on it. */
const TOUCHES = 4;
/** Stands for a patch that no clear path can touch. */
export const NOWHERE = pointPiece({ x: 0, y: 0 }, Number.NaN, Number.NaN);

/** The radius of a disk about the point that is blocked throughout. It is 0 or less if the point is free. */
export function depthAt(space: FreeSpace, { x, y }: Point): number {
  const room = space.nearest(x, y)?.room ?? Number.POSITIVE_INFINITY;
  const isInside = polygonAt(space.tree, x, y) !== undefined;
  return Math.max(-room, isInside ? room + 2 * space.tree.clearance : -room) - TOUCHES * space.touch;
}

/** A square, or half of one, or `NOWHERE` if it is blocked throughout. */
export function patchAt(space: FreeSpace, { x, y }: Point, halfWidth: number, halfHeight: number): GatePart {
  const radius = Math.hypot(halfWidth, halfHeight);
  if (depthAt(space, { x, y }) > radius) return NOWHERE;
  const unknown = Number.NaN;
  const patch = {
    x,
    y,
    dx: 0,
    dy: 0,
    radius,
    length: 2 * radius,
    toStart: unknown,
    toEnd: unknown,
    halves: undefined,
  };
  boxes.set(patch, [halfWidth, halfHeight]);
  return patch;
}

const boxes = new WeakMap<GatePart, [halfWidth: number, halfHeight: number]>();

export function halvesOfPatch(space: FreeSpace, patch: GatePart): GatePart[] {
  const [width, height] = boxes.get(patch) ?? [patch.radius, patch.radius];
  const [shiftX, shiftY] = width >= height ? [width / 2, 0] : [0, height / 2];
  return [-1, 1].map((side) =>
    patchAt(
      space,
      { x: patch.x + side * shiftX, y: patch.y + side * shiftY },
      width - shiftX,
      height - shiftY,
    ),
  );
}
