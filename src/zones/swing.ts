/**
 * The exact test of a rectangle that turns about a centre. If it is clear at one end, then its first contact is of a
 * corner with a capsule, or of a vertex with a side. Seen from the car, a vertex runs along an arc as the corners do.
 */
import type { Body } from '../geometry/body.ts';
import type { Pose } from '../geometry/path.ts';
import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y, squaredToBox } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, STRIDE, squaredToSegment } from './capsules.ts';
import { Arc, arcMeetsCapsule } from './collisions.ts';
import { leastRoom, Rectangle, tightest } from './rectangle.ts';

/** The body's sides as capsules that keep nothing, in the car's own frame. Each starts at a corner. */
export function sidesOf({ front, rear, width }: Body): Float64Array {
  const along = [front, -rear, -rear, front, front];
  const across = [1, 1, -1, -1, 1].map((hand) => (hand * width) / 2);
  const sides = new Float64Array(4 * STRIDE);
  for (let side = 0; side < 4; side++)
    sides.set([along[side], across[side], along[side + 1], across[side + 1]], side * STRIDE + AX);
  return sides;
}

export class Swing {
  readonly #tree: CapsuleTree;
  readonly #inset: number;
  readonly #body: Body;
  readonly #sides: Float64Array;
  readonly #corners = [new Arc(), new Arc(), new Arc(), new Arc()];
  readonly #vertex = new Arc();
  /** The body where the move ends, and a rectangle round all that it sweeps. */
  readonly #end = new Rectangle();
  readonly #hull = new Rectangle();
  readonly #pose = { x: 0.5, y: 0.5, theta: 0.5 };
  /** The move at hand: its signed radius, its centre, its first heading, and the angle that it turns through. */
  #radius = 0.5;
  #x = 0.5;
  #y = 0.5;
  #cos = 0.5;
  #sin = 0.5;
  #turn = 0.5;
  #turnCos = 0.5;
  #turnSin = 0.5;
  #hasCorners = false;

  /** Each capsule keeps `inset` less than the tree says. */
  constructor(tree: CapsuleTree, inset: number, body: Body) {
    this.#tree = tree;
    this.#inset = inset;
    this.#body = body;
    this.#sides = sidesOf(body);
  }

  /** The centre lies `radius` to the left of the pose, and `turn` is counter-clockwise. */
  collides(pose: Pose, radius: number, turn: number, margin: number): boolean {
    const { values, boxes, after, capsuleAt } = this.#tree;
    const { front, rear, width } = this.#body;
    const inset = this.#inset;
    const inner = Math.max(0, Math.abs(radius) - width / 2);
    const outer = Math.sqrt(Math.max(front, rear) ** 2 + (Math.abs(radius) + width / 2) ** 2);
    this.#begin(pose, radius, turn, outer);
    // Most moves that are blocked are so where they end, which is far quicker to tell.
    leastRoom(this.#tree, inset, this.#end, margin, true);
    if (tightest.at >= 0) return true;
    const hull = this.#hull;
    const x = this.#x;
    const y = this.#y;
    const hole = Math.max(0, inner - Math.max(0, margin));
    const rim = outer + Math.max(0, margin);
    for (let node = 0; node < after.length; ) {
      const farX = Math.abs(boxes[4 * node + MID_X] - x) + boxes[4 * node + HALF_WIDTH];
      const farY = Math.abs(boxes[4 * node + MID_Y] - y) + boxes[4 * node + HALF_HEIGHT];
      if (
        hull.isApartFromBox(boxes, node, inset, margin) ||
        farX * farX + farY * farY < hole * hole ||
        squaredToBox(boxes, node, x, y) > rim * rim
      ) {
        node = after[node];
        continue;
      }
      const at = capsuleAt[node++];
      if (at < 0) continue;
      const keep = values[at + KEEP] - inset + margin;
      const ax = values[at + AX] - x;
      const ay = values[at + AY] - y;
      const bx = values[at + BX] - x;
      const by = values[at + BY] - y;
      const nearest = Math.sqrt(squaredToSegment(-ax, -ay, bx - ax, by - ay));
      if (nearest >= outer + keep) continue;
      const toVertex = Math.sqrt(ax * ax + ay * ay);
      const furthest = Math.max(toVertex, Math.sqrt(bx * bx + by * by));
      if (this.#meetsCorner(at, nearest - keep, furthest + keep, margin - inset)) return true;
      if (toVertex > inner - keep && toVertex < outer + keep && this.#meetsSide(ax, ay, keep)) return true;
    }
    return false;
  }

  #begin({ x, y, theta }: Pose, radius: number, turn: number, outer: number): void {
    const { front, rear, width } = this.#body;
    const halfCos = Math.cos(turn / 2);
    const halfSin = Math.sin(turn / 2);
    const pose = this.#pose;
    const cos = Math.cos(theta);
    const sin = Math.sin(theta);
    this.#radius = radius;
    this.#x = x - radius * sin;
    this.#y = y + radius * cos;
    this.#cos = cos;
    this.#sin = sin;
    this.#turn = turn;
    this.#turnCos = 1 - 2 * halfSin * halfSin;
    this.#turnSin = 2 * halfSin * halfCos;
    this.#hasCorners = false;

    const middleCos = cos * halfCos - sin * halfSin;
    const middleSin = sin * halfCos + cos * halfSin;
    pose.x = x + 2 * radius * halfSin * middleCos;
    pose.y = y + 2 * radius * halfSin * middleSin;
    pose.theta = theta + turn;
    const end = this.#end.set(pose, front, rear, width / 2);

    // Square to the middle heading, it holds the body at both ends. No arc bulges from its chord by more than `bulge`.
    const bulge = Math.abs(turn) < Math.PI ? outer * (1 - halfCos) : 2 * outer;
    const lean = Math.abs(halfSin);
    const upright = Math.abs(halfCos);
    const shift = (front - rear) / 2;
    const hull = this.#hull;
    hull.cos = middleCos;
    hull.sin = middleSin;
    hull.x = (end.x + x + shift * cos) / 2;
    hull.y = (end.y + y + shift * sin) / 2;
    hull.halfLength = upright * end.halfLength + lean * (end.halfWidth + Math.abs(radius)) + bulge;
    hull.halfWidth = upright * end.halfWidth + lean * (end.halfLength + Math.abs(shift)) + bulge;
  }

  /** The capsule lies between these two distances from the centre. */
  #meetsCorner(at: number, nearest: number, furthest: number, margin: number): boolean {
    const corners = this.#corners;
    for (let corner = 0; corner < 4; corner++) {
      const arc = corners[corner];
      if (!this.#hasCorners) {
        const along = this.#sides[corner * STRIDE + AX];
        const across = this.#sides[corner * STRIDE + AY] - this.#radius;
        this.#turnPoint(
          arc,
          along * this.#cos - across * this.#sin,
          along * this.#sin + across * this.#cos,
          1,
        );
        arc.x = this.#x;
        arc.y = this.#y;
      }
      if (
        arc.radius > nearest &&
        arc.radius < furthest &&
        arcMeetsCapsule(arc, this.#tree.values, at, margin)
      )
        return true;
    }
    this.#hasCorners = true;
    return false;
  }

  /** The vertex lies at (x, y) from the centre. */
  #meetsSide(x: number, y: number, keep: number): boolean {
    const arc = this.#vertex;
    this.#turnPoint(arc, x * this.#cos + y * this.#sin, y * this.#cos - x * this.#sin, -1);
    arc.x = 0;
    arc.y = this.#radius;
    for (let at = 0; at < 4 * STRIDE; at += STRIDE)
      if (arcMeetsCapsule(arc, this.#sides, at, keep)) return true;
    return false;
  }

  /** Gives an arc the sweep of the point at (x, y) from its centre, which turns with the car or against it. */
  #turnPoint(arc: Arc, x: number, y: number, sense: number): void {
    const radius = Math.sqrt(x * x + y * y);
    const firstX = radius > 0 ? x / radius : 1;
    const firstY = radius > 0 ? y / radius : 0;
    const lastX = firstX * this.#turnCos - sense * firstY * this.#turnSin;
    const lastY = firstY * this.#turnCos + sense * firstX * this.#turnSin;
    const isForward = sense * this.#turn > 0;
    arc.radius = radius;
    arc.fromX = isForward ? firstX : lastX;
    arc.fromY = isForward ? firstY : lastY;
    arc.toX = isForward ? lastX : firstX;
    arc.toY = isForward ? lastY : firstY;
    arc.isOverHalf = Math.abs(this.#turn) > Math.PI;
  }
}
