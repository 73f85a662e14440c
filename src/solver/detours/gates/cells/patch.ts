/** Patches of ground, for the gates at a heading. Each is a box, but its bounds are those of the disk round it. */
import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { polygonAt } from '../../../../zones/point-queries.ts';
import { type GatePart, pointPiece } from './cell.ts';

/** A depth is understated by this many times what a clear path may cut into a rim. The bound's truth rests on it. */
export const TOUCHES = 4;
/** Stands for a patch that no clear path can touch. */
export const NOWHERE = pointPiece({ x: 0, y: 0 }, Number.NaN, Number.NaN);

/** The radius of a disk about the point that is blocked throughout. It is 0 or less if the point is free. */
export function depthAt(space: FreeSpace, { x, y }: Point): number {
  const room = space.nearest(x, y)?.room ?? Number.POSITIVE_INFINITY;
  const isInside = polygonAt(space.tree, x, y) !== undefined;
  return Math.max(-room, isInside ? room + 2 * space.tree.clearance : -room) - TOUCHES * space.touch;
}

/** It is `NOWHERE` if it is blocked throughout. */
export function patchAt(space: FreeSpace, middle: Point, halfWidth: number, halfHeight: number): GatePart {
  const isBlocked = depthAt(space, middle) > Math.hypot(halfWidth, halfHeight);
  return isBlocked ? NOWHERE : patchOver(middle, halfWidth, halfHeight);
}

function patchOver({ x, y }: Point, halfWidth: number, halfHeight: number): GatePart {
  const radius = Math.hypot(halfWidth, halfHeight);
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

/** Half its width, and half its height. */
export const boxOf = (patch: GatePart): number[] => boxes.get(patch) ?? [patch.radius, patch.radius];

export function halvesOfPatch(space: FreeSpace, patch: GatePart): GatePart[] {
  const [width, height] = boxOf(patch);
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

/** The least patch that holds the boxes of two others, which are its halves. */
export function patchRound(halves: GatePart[]): GatePart {
  const [[left, right], [bottom, top]] = (['x', 'y'] as const).map((axis, index) => {
    const edges = halves.flatMap((half) => [-1, 1].map((side) => half[axis] + side * boxOf(half)[index]));
    return [Math.min(...edges), Math.max(...edges)];
  });
  const patch = patchOver(
    { x: (left + right) / 2, y: (bottom + top) / 2 },
    (right - left) / 2,
    (top - bottom) / 2,
  );
  patch.halves = halves;
  return patch;
}
