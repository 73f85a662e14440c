import { type Body, inscribedRadius } from '../../../geometry/body.ts';
import type { Point } from '../../../geometry/path.ts';
import type { CapsuleTree } from '../../../zones/capsule-tree.ts';
import { AX, AY, BEFORE_X, BEFORE_Y, BX, BY, KEEP, OUTLINE, STRIDE } from '../../../zones/capsules.ts';
import { straightCollides } from '../../../zones/collisions.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';

/** A capsule: a corner at its start, or a circle's centre, and the edge that follows. */
export interface Wall extends Point {
  /** Where it starts in the tree's values. */
  at: number;
  keep: number;
  /** Of the edge: 0 for a circle. Its free side is that of the normal. */
  length: number;
  alongX: number;
  alongY: number;
  normalX: number;
  normalY: number;
  /** The unit vector towards the corner before. */
  backX: number;
  backY: number;
  /** Whether the corner sticks out into the free space. No other can be met first. */
  isConvex: boolean;
}

/** The zones as the optimiser meets them. Knowing each edge's free side, it can tell when it has cut in. */
export class Walls {
  /** In radii. A disk is a body of no size. */
  readonly body: Body;
  readonly reach: number;
  readonly #tree: CapsuleTree;
  /** For each outline: 1 if the free space lies to the left of its edges, and else −1. */
  readonly #sides: number[];
  readonly #walls = new Map<number, Wall>();

  constructor({ tree, footprint }: FreeSpace) {
    this.body = footprint?.body ?? { front: 0, rear: 0, width: 0 };
    this.reach = footprint?.reach ?? 0;
    this.#tree = tree;
    this.#sides = freeSidesOf(tree);
  }

  /** All that the body may come within `range` of, while its reference point goes from one place to another. */
  near(from: Point, to: Point, range: number): Wall[] {
    const met: number[] = [];
    const margin = range + this.reach - inscribedRadius(this.body);
    straightCollides(this.#tree, from.x, from.y, to.x - from.x, to.y - from.y, margin, met);
    return met.map((at) => this.#walls.get(at) ?? this.#add(at));
  }

  #add(at: number): Wall {
    const { values } = this.#tree;
    const [x, y] = [values[at + AX], values[at + AY]];
    const towards = (otherX: number, otherY: number): number[] => {
      const length = Math.hypot(otherX - x, otherY - y);
      return length === 0 ? [0, 0, 0] : [(otherX - x) / length, (otherY - y) / length, length];
    };
    const [alongX, alongY, length] = towards(values[at + BX], values[at + BY]);
    const [backX, backY] = towards(values[at + BEFORE_X], values[at + BEFORE_Y]);
    const side = this.#sides[values[at + OUTLINE]];
    const [normalX, normalY] = [-side * alongY, side * alongX];
    const isConvex = normalX * backX + normalY * backY <= 1e-12;
    // The tree is that of the body's inscribed disk.
    const keep = values[at + KEEP] - inscribedRadius(this.body);
    const wall = { at, x, y, keep, length, alongX, alongY, normalX, normalY, backX, backY, isConvex };
    this.#walls.set(at, wall);
    return wall;
  }
}

function freeSidesOf({ values, outlines }: CapsuleTree): number[] {
  const areas = outlines.map(() => 0);
  for (let at = 0, first = 0; at < values.length; at += STRIDE) {
    if (values[at + OUTLINE] !== values[first + OUTLINE]) first = at;
    const [x, y] = [values[first + AX], values[first + AY]];
    areas[values[at + OUTLINE]] +=
      (values[at + AX] - x) * (values[at + BY] - y) - (values[at + AY] - y) * (values[at + BX] - x);
  }
  return outlines.map(({ zone, isHole }, index) =>
    areas[index] > 0 === (zone === 'boundary' || isHole) ? 1 : -1,
  );
}
