import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { Geodesic } from '../../../../zones/geodesic.ts';
import { pointOn } from '../../../../zones/rim.ts';
import type { Stretch } from '../../../../zones/stretches.ts';
import type { Steps } from '../../../model/steps.ts';
import type { Detours } from '../../route/detours.ts';
import type { GatePart } from '../cells/cell.ts';
import type { Divide } from '../cells/divide.ts';
import { type Line, lineThrough, placeAlong, pointAlong } from '../cells/line.ts';
import { halvesOfPatch, patchAt } from '../cells/patch.ts';

export function stretchesOf(space: FreeSpace, line: Line, range: Stretch): Stretch[] {
  return space.freeStretches({ x: line.x, y: line.y, dx: -line.normalY, dy: line.normalX }, range);
}

/** The free space as one leg sees it: as far as a path that costs less than `ceiling` can reach. */
export class Ground {
  readonly space: FreeSpace;
  readonly ceiling: number;
  readonly #detours: Detours;
  readonly #from: number;
  readonly #to: number;

  /** `from` and `to` are waypoint indices. */
  constructor(detours: Detours, from: number, to: number, ceiling: number) {
    this.space = detours.space;
    this.ceiling = ceiling;
    this.#detours = detours;
    this.#from = from;
    this.#to = to;
  }

  /** Where such a path can cross the divide. */
  *piecesOf(divide: Divide): Steps<GatePart[]> {
    const [start, end] = [this.#detours.stops[this.#from], this.#detours.stops[this.#to]];
    if ('heading' in divide) {
      const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
      return [patchAt(this.space, middle, this.ceiling / 2, this.ceiling / 2)];
    }
    const pieces: GatePart[] = [];
    const centre = (placeAlong(divide, start) + placeAlong(divide, end)) / 2;
    for (const [from, to] of stretchesOf(this.space, divide, [
      centre - this.ceiling / 2,
      centre + this.ceiling / 2,
    ])) {
      const [first, last] = [pointAlong(divide, from), pointAlong(divide, to)];
      const [dx, dy] = [last.x - first.x, last.y - first.y];
      const middle = pointAlong(divide, (from + to) / 2);
      if (distance(start, middle) + distance(middle, end) - (to - from) > this.ceiling) continue;
      const piece = yield* this.#piece(first.x, first.y, dx, dy);
      if (piece.toStart + piece.toEnd - piece.length <= this.ceiling) pieces.push(piece);
    }
    return pieces;
  }

  *halvesOf(piece: GatePart): Steps<GatePart[]> {
    if (piece.radius > 0) piece.halves ??= halvesOfPatch(this.space, piece);
    const { x, y } = piece;
    const [dx, dy] = [piece.dx / 2, piece.dy / 2];
    piece.halves ??= [yield* this.#piece(x, y, dx, dy), yield* this.#piece(x + dx, y + dy, dx, dy)];
    return piece.halves;
  }

  /** The normals of the rims, where the shortest way for a point between two points bends round them. */
  *cornersBetween(from: Point, to: Point): Steps<Line[]> {
    if (![from, to].every(({ x, y }) => this.space.isFree(x, y))) return [];
    const { bends } = yield* new Geodesic(this.#detours.graph, from).wayTo(to);
    return bends.map(({ rim, heading, turn }) => {
      const middle = heading + (rim.side * turn) / 2;
      return lineThrough(pointOn(rim, middle), middle);
    });
  }

  *#piece(x: number, y: number, dx: number, dy: number): Steps<GatePart> {
    const middle = { x: x + dx / 2, y: y + dy / 2 };
    const toStart = (yield* this.#detours.geodesicFrom(this.#from).wayTo(middle)).length;
    const toEnd = (yield* this.#detours.geodesicFrom(this.#to).wayTo(middle)).length;
    return { x, y, dx, dy, radius: 0, length: Math.hypot(dx, dy), toStart, toEnd, halves: undefined };
  }
}

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
