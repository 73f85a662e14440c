import type { Point } from '../geometry/path.ts';
import type { CapsuleTree } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, STRIDE } from './capsules.ts';
import { straightCollides } from './collisions.ts';

/**
 * Headings, in no order, among which are all at which a body that spins about a point comes to touch a capsule. There
 * a corner meets the capsule's outline, or a vertex that of a side. `margin` is added to what each capsule keeps.
 */
export function contactHeadings(
  tree: CapsuleTree,
  sides: Float64Array,
  { x, y }: Point,
  reach: number,
  margin: number,
): number[] {
  const { values } = tree;
  const headings: number[] = [];
  /** The headings that are `acos(cosine)` to either side of one. */
  const addAbout = (heading: number, cosine: number): void => {
    if (Math.abs(cosine) <= 1) headings.push(heading - Math.acos(cosine), heading + Math.acos(cosine));
  };
  const near: number[] = [];
  straightCollides(tree, x, y, 0, 0, reach + margin, near);
  for (const at of near) {
    const keep = values[at + KEEP] + margin;
    const [ax, ay] = [values[at + AX] - x, values[at + AY] - y];
    const [toVertex, vertexAngle] = [Math.hypot(ax, ay), Math.atan2(ay, ax)];
    const normal = Math.atan2(values[at + BX] - values[at + AX], values[at + AY] - values[at + BY]);
    const toEdge = ax * Math.cos(normal) + ay * Math.sin(normal);
    for (let side = 0; side < 4; side++) {
      const [along, across] = [sides[side * STRIDE + AX], sides[side * STRIDE + AY]];
      const [toCorner, cornerAngle] = [Math.hypot(along, across), Math.atan2(across, along)];
      // By the half angle, since a cosine would lose the digits of a small keep.
      const halfSine = Math.sqrt((keep ** 2 - (toCorner - toVertex) ** 2) / (4 * toCorner * toVertex));
      for (const hand of halfSine <= 1 ? [1, -1] : [])
        headings.push(vertexAngle - cornerAngle + 2 * hand * Math.asin(halfSine));
      for (const hand of [1, -1]) addAbout(normal - cornerAngle, (toEdge + hand * keep) / toCorner);
      const toSide = Math.abs(side % 2 === 0 ? across : along);
      addAbout(vertexAngle - ((side + 1) * Math.PI) / 2, (toSide + keep) / toVertex);
    }
  }
  return headings;
}
