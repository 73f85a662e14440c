import { counterClockwise, FULL_TURN } from '../../../../geometry/angles.ts';
import type { Point, Pose } from '../../../../geometry/path.ts';
import { HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y } from '../../../../zones/capsule-tree.ts';
import type { Footprint } from '../../../../zones/footprint.ts';
import type { FreeSpace } from '../../../../zones/free-space.ts';

/** A box is blocked only by so many times more than a clear path may cut into a rim. A proof rests on it. */
const TOUCHES = 4;
/** A box is not halved below this share of its coordinates, so that its faces stay exact. */
const FINEST_SHARE = 1e-12;

/** A place of the body's middle, and a heading in full turns from 0 to 1. */
export interface Place extends Point {
  turn: number;
}

/** The places about one. Its figures are sums of few powers of two, so neighbours' faces are the very same numbers. */
export interface Box extends Place {
  halfX: number;
  halfY: number;
  halfTurn: number;
  /** No point of the body is further than this from where it is at the box's middle. */
  slack: number;
  /** At its middle, up to the slack. */
  room: number;
  halves: Box[] | undefined;
}

/** How far apart two boxes' headings are, in full turns. */
const turnBetween = (a: Place, b: Place): number => 0.5 - Math.abs(Math.abs(a.turn - b.turn) - 0.5);

/** Whether two boxes share more than an edge. */
export function adjoin(a: Box, b: Box): boolean {
  const inX = Math.abs(a.x - b.x) - a.halfX - b.halfX;
  const inY = Math.abs(a.y - b.y) - a.halfY - b.halfY;
  const inTurn = turnBetween(a, b) - a.halfTurn - b.halfTurn;
  return (
    inX <= 0 && inY <= 0 && inTurn <= 0 && Number(inX === 0) + Number(inY === 0) + Number(inTurn === 0) < 2
  );
}

/** All poses of a body, in boxes that are halved on demand. */
export class PoseBoxes {
  readonly root: Box;
  /** From the body's middle to a corner. */
  readonly radius: number;
  readonly #footprint: Footprint;
  readonly #touch: number;
  readonly #middle: number;

  /** The root reaches past the zones and these points, so a path that left it could follow its rim instead. */
  constructor({ tree: { boxes }, touch }: FreeSpace, footprint: Footprint, points: Point[]) {
    const { front, rear, width } = footprint.body;
    this.radius = Math.hypot(front + rear, width) / 2;
    this.#footprint = footprint;
    this.#touch = touch;
    this.#middle = (front - rear) / 2;
    const extent = points.reduce(
      (most, { x, y }) => Math.max(most, Math.abs(x), Math.abs(y)),
      Math.max(Math.abs(boxes[MID_X]) + boxes[HALF_WIDTH], Math.abs(boxes[MID_Y]) + boxes[HALF_HEIGHT]),
    );
    const half = 2 ** Math.ceil(Math.log2(extent + 2 * footprint.reach));
    this.root = this.#box(0, 0, 0.5, half, half, 0.5);
  }

  placeOf({ x, y, theta }: Pose): Place {
    const turn = counterClockwise(0, theta) / FULL_TURN;
    return { x: x + this.#middle * Math.cos(theta), y: y + this.#middle * Math.sin(theta), turn };
  }

  poseAt({ x, y, turn }: Place): Pose {
    const theta = turn * FULL_TURN;
    return { x: x - this.#middle * Math.cos(theta), y: y - this.#middle * Math.sin(theta), theta };
  }

  /** No point of the body moves further from one place to the other. */
  distanceBetween(a: Place, b: Place): number {
    return Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2) + this.radius * FULL_TURN * turnBetween(a, b);
  }

  /** Whether the body collides at every pose of a box. */
  isBlocked({ room, slack }: Box): boolean {
    return room < -slack - TOUCHES * this.#touch;
  }

  canHalve({ x, y, halfX, halfTurn }: Box): boolean {
    return halfX > FINEST_SHARE * (Math.abs(x) + Math.abs(y)) && halfTurn > FINEST_SHARE;
  }

  /** Across the side that moves the body most. */
  halvesOf(box: Box): Box[] {
    if (box.halves) return box.halves;
    const { x, y, turn, halfX, halfY, halfTurn } = box;
    const isInTurn = this.radius * FULL_TURN * halfTurn > Math.hypot(halfX, halfY);
    const inX = !isInTurn && halfX > halfY ? halfX / 2 : 0;
    const inY = !isInTurn && halfX <= halfY ? halfY / 2 : 0;
    const inTurn = isInTurn ? halfTurn / 2 : 0;
    box.halves = [-1, 1].map((side) =>
      this.#box(
        x + side * inX,
        y + side * inY,
        turn + side * inTurn,
        halfX - inX,
        halfY - inY,
        halfTurn - inTurn,
      ),
    );
    return box.halves;
  }

  /** The half that holds a place. */
  halfAt(box: Box, { x, y, turn }: Place): Box {
    const [low, high] = this.halvesOf(box);
    return (low.x < box.x ? x < box.x : low.y < box.y ? y < box.y : turn < box.turn) ? low : high;
  }

  #box(x: number, y: number, turn: number, halfX: number, halfY: number, halfTurn: number): Box {
    const slack = Math.sqrt(halfX * halfX + halfY * halfY) + this.radius * FULL_TURN * halfTurn;
    const room = this.#footprint.roomAt(this.poseAt({ x, y, turn }), slack);
    return { x, y, turn, halfX, halfY, halfTurn, slack, room, halves: undefined };
  }
}
