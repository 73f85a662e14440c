import type { Point } from '../../../../geometry/path.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';
import { Geodesic } from '../../../../zones/geodesic.ts';
import { pointOn } from '../../../../zones/rim.ts';
import type { Steps } from '../../../model/steps.ts';
import type { Detours } from '../../route/detours.ts';
import { type GatePart, pointPiece } from '../cells/cell.ts';
import type { Divide } from '../cells/divide.ts';
import { type Line, lineThrough, placeAlong, pointAlong, stretchesOf } from '../cells/line.ts';
import { halvesOfPatch, NOWHERE, patchAt } from '../cells/patch.ts';
import { LEEWAY } from '../cells/rounding.ts';
import { ENDLESS, runFrom } from '../cells/run.ts';
import { OpenPatches } from './open-patches.ts';

/** In radians. Gates across lanes whose walls are parallel to within this take one heading, and share their patches. */
const SAME_HEADING = 0.05;
/** In bounds: about what a unit of the tangent graph's work takes, and a look at a patch. */
const WORK_PER_TANGENT = 0.5;
const WORK_PER_PATCH = 4;

/** The free space as one leg sees it: as far as a path that costs less than `ceiling` can reach. */
export class Ground {
  readonly space: FreeSpace;
  readonly ceiling: number;
  readonly isForwardOnly: boolean;
  readonly #lanes: OpenPatches[] = [];
  readonly #detours: Detours;
  readonly #from: number;
  readonly #to: number;

  /** `from` and `to` are waypoint indices. */
  constructor(detours: Detours, from: number, to: number, ceiling: number) {
    this.space = detours.space;
    this.ceiling = ceiling;
    this.isForwardOnly = detours.planner.car.vehicle.forwardOnly;
    this.#detours = detours;
    this.#from = from;
    this.#to = to;
  }

  /** Spent on geodesics, by any leg, and on this one's patches, in bounds. */
  get work(): number {
    const patches = this.#lanes.reduce((work, lane) => work + lane.work, 0);
    return WORK_PER_TANGENT * this.#detours.graph.work + WORK_PER_PATCH * patches;
  }

  /** Where such a path can cross the divide. */
  *piecesOf(divide: Divide): Steps<GatePart[]> {
    const [start, end] = [this.#detours.stops[this.#from], this.#detours.stops[this.#to]];
    if ('heading' in divide) {
      if (divide.meeting) {
        const whole = yield* this.#laneAt(divide.heading).whole();
        return whole === NOWHERE ? [] : [whole];
      }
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

  /** The heading to take for a gate across a lane. */
  laneHeadingNear(heading: number): number {
    return this.#laneWithin(heading, SAME_HEADING)?.heading ?? heading;
  }

  /** Whether a car at this place and heading is blocked, or seems unable to drive on one way or the other. */
  lacksRoomAt(point: Point, heading: number): boolean {
    const cell = { piece: pointPiece(point, 0, 0), min: heading, max: heading, gear: 0 };
    return (
      !this.space.isFree(point.x, point.y) ||
      [1, -1].some((sense) => runFrom(this.space, cell, sense) !== ENDLESS)
    );
  }

  #laneWithin(heading: number, angle: number): OpenPatches | undefined {
    return this.#lanes.find((lane) => Math.abs(Math.sin(lane.heading - heading)) < angle);
  }

  #laneAt(heading: number): OpenPatches {
    const known = this.#laneWithin(heading, LEEWAY);
    if (known) return known;
    const { space, ceiling, isForwardOnly } = this;
    const ends = [this.#from, this.#to].map((waypoint) => this.#detours.stops[waypoint]);
    const lane = new OpenPatches({ space, ends, ceiling, isForwardOnly }, heading);
    this.#lanes.push(lane);
    return lane;
  }

  /** `divide` is that of the piece's gate. */
  *halvesOf(piece: GatePart, divide?: Divide): Steps<GatePart[]> {
    if (divide && 'heading' in divide && divide.meeting)
      piece.halves ??= yield* this.#laneAt(divide.heading).halvesOf(piece);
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
