import { clamp } from '../common/clamp.ts';
import { counterClockwise, FULL_TURN } from '../geometry/angles.ts';
import { type Body, reachOf } from '../geometry/body.ts';
import type { Point, Pose } from '../geometry/path.ts';
import type { CapsuleTree } from './capsule-tree.ts';
import { KEEP, OUTLINE, type Outline } from './capsules.ts';
import { type Contact, contactOf } from './contact.ts';
import { contactHeadings } from './contact-headings.ts';
import { leastRoom, Rectangle, roomsUnder, tightest } from './rectangle.ts';
import { Swing, sidesOf } from './swing.ts';

/** Headings counter-clockwise from one angle to another. */
export type HeadingRange = [min: number, max: number];

/** In radians. A longer arc sweeps nothing new. */
const LONGEST_TURN = FULL_TURN - 1e-12;

/**
 * Where a rectangular body may be, in the local coordinates of its `FreeSpace`. Every test is exact, and `margin` is
 * added to the clearance. They look only at capsules, so they miss a body that lies wholly inside a zone.
 */
export class Footprint {
  /** In turning radii, and less what the clearance's floor has added, so that it may touch a zone with no clearance. */
  readonly body: Body;
  /** From the reference point to the furthest corner. */
  readonly reach: number;
  readonly #tree: CapsuleTree;
  /** The tree's capsules keep this much more than the body must. */
  readonly #inset: number;
  readonly #touch: number;
  readonly #sides: Float64Array;
  readonly #swing: Swing;
  readonly #rectangle = new Rectangle();

  /** The tree is that of the inscribed disk. */
  constructor(tree: CapsuleTree, { front, rear, width }: Body, clearance: number, touch: number) {
    const added = Math.max(0, tree.floor.least - clearance);
    const less = (length: number): number => Math.max(0, length - added);
    this.body = { front: less(front), rear: less(rear), width: 2 * less(width / 2) };
    this.reach = reachOf(this.body);
    this.#tree = tree;
    this.#inset = tree.clearance - clearance - added;
    this.#touch = touch;
    this.#sides = sidesOf(this.body);
    this.#swing = new Swing(tree, this.#inset, this.body);
  }

  /**
   * How much further the body is from the zones than it must be, up to `within`: negative if it is too near. Where no
   * point of the body moves more than d, this changes by at most d. A small `within` is much quicker.
   */
  roomAt(pose: Pose, within = Number.POSITIVE_INFINITY): number {
    return leastRoom(this.#tree, this.#inset, this.#sweptBy(pose, 0), within, false);
  }

  /** The places and directions of the least rooms under `within`, tightest first: one for each capsule, up to `most`. */
  contactsAt(pose: Pose, within: number, most: number): Contact[] {
    return roomsUnder(this.#tree, this.#inset, this.#sweptBy(pose, 0), within)
      .sort((a, b) => a.room - b.room)
      .slice(0, most)
      .map(({ at, room }) => contactOf(this.#sides, pose, this.#tree.values, at, room));
  }

  /**
   * Whether one capsule leaves less room than `-depth` at a pose, however that is shifted within some corners. The
   * distance between two convex shapes is convex in a shift, so the corners tell.
   */
  isBlockedOver(pose: Pose, corners: Point[], depth: number): boolean {
    const { values } = this.#tree;
    this.roomAt(pose, -depth);
    const { at } = tightest;
    if (at < 0) return false;
    const rectangle = this.#rectangle;
    const { x, y } = rectangle;
    const least = values[at + KEEP] - this.#inset - depth;
    return corners.every((corner) => {
      rectangle.x = x + corner.x;
      rectangle.y = y + corner.y;
      return rectangle.distanceTo(values, at, least) < least;
    });
  }

  /** The zone that the body is furthest into, if it does not keep its clearance. */
  zoneMet(pose: Pose): Outline['zone'] | undefined {
    const { values, outlines } = this.#tree;
    this.roomAt(pose, -this.#touch);
    return tightest.at < 0 ? undefined : outlines[values[tightest.at + OUTLINE]].zone;
  }

  isClearAt(pose: Pose, margin = 0): boolean {
    return this.isClearStraight(pose, 0, margin);
  }

  /** `run` is negative in reverse. */
  isClearStraight(pose: Pose, run: number, margin = 0): boolean {
    leastRoom(this.#tree, this.#inset, this.#sweptBy(pose, run), margin - this.#touch, true);
    return tightest.at < 0;
  }

  /** The centre lies `radius` to the left of the pose, and `turn` is counter-clockwise. */
  isClearArc(pose: Pose, radius: number, turn: number, margin = 0): boolean {
    return !this.#swing.collides(
      pose,
      radius,
      clamp(turn, -LONGEST_TURN, LONGEST_TURN),
      margin - this.#touch,
    );
  }

  /**
   * The headings of a range at which the body may stand at a point, ascending. They err on the wide side, so their
   * very ends are not clear, unless they are the range's own.
   */
  freeHeadings(point: Point, [min, max]: HeadingRange = [0, FULL_TURN]): HeadingRange[] {
    const margin = -2 * this.#touch;
    const ends = contactHeadings(this.#tree, this.#sides, point, this.reach, margin - this.#inset)
      .map((heading) => min + counterClockwise(min, heading))
      .filter((heading) => heading > min && heading < max)
      .sort((a, b) => a - b);
    const free: HeadingRange[] = [];
    let [from, knownUpTo, isFree] = [min, Number.NEGATIVE_INFINITY, false];
    for (const to of new Set([...ends, max])) {
      const theta = (from + to) / 2;
      if (theta > knownUpTo) {
        const spare = this.roomAt({ x: point.x, y: point.y, theta }, this.reach / 4) - margin;
        [knownUpTo, isFree] = [theta + Math.abs(spare) / this.reach, spare >= 0];
      }
      const last = free.at(-1);
      if (isFree && last?.[1] === from) last[1] = to;
      else if (isFree) free.push([from, to]);
      from = to;
    }
    return free;
  }

  /** A straight sweeps one longer rectangle. */
  #sweptBy(pose: Pose, run: number): Rectangle {
    const { front, rear, width } = this.body;
    return this.#rectangle.set(pose, front + Math.max(0, run), rear + Math.max(0, -run), width / 2);
  }
}
