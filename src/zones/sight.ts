/**
 * Which capsules can be seen along the straights that leave a rim. The tree is searched from near to far, and each
 * capsule then shades the headings behind it, so the work goes by what is in sight and not by the size of the site.
 */

import { MinHeap } from '../common/min-heap.ts';
import { QUARTER_TURN, wrap } from '../geometry/angles.ts';
import { direction } from '../geometry/fast-trig.ts';
import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, squaredToSegment } from './capsules.ts';
import { Openings } from './openings.ts';
import { LEEWAY, placeOn, type Rim } from './rim.ts';

/** A node is taken whole, and one capsule shades for all of it, if its box's half sides add up to so many clearances. */
const SMALL_NODE = 3;

/**
 * Visits each capsule that may be in sight, by where it starts in `values`, with the places on the rim that nothing
 * nearer has shaded. A straight is blocked within `margin` of a capsule's keep. Returns a length within which every
 * straight is blocked, or ∞.
 */
export function lookFrom(
  tree: CapsuleTree,
  rim: Rim,
  margin: number,
  visit: (at: number, openings: Openings) => void,
): number {
  const { values, boxes, after, capsuleAt } = tree;
  const fan = new Fan(tree, rim, margin);
  const small = SMALL_NODE * tree.clearance;
  // Keys are squared lengths of straights: the shortest that could touch a node's rims, and the longest that could
  // get to a capsule's shade. A shade is queued as the complement of `at`.
  const queue = new MinHeap<number>();
  const offer = (node: number): void => {
    const key = fan.squaredLengthTo(node);
    if (key < Number.POSITIVE_INFINITY) queue.push(key, node);
  };
  if (after.length > 0) offer(0);
  let squaredRange = 0;
  while (queue.size > 0 && !fan.openings.isEmpty) {
    squaredRange = Math.max(squaredRange, queue.leastKey);
    const node = queue.pop();
    if (node < 0) castShade(fan.openings, rim, values, ~node, margin);
    if (node < 0 || fan.isShaded(node)) continue;
    if (capsuleAt[node] < 0 && boxes[4 * node + HALF_WIDTH] + boxes[4 * node + HALF_HEIGHT] > small) {
      offer(node + 1);
      offer(after[node + 1]);
      continue;
    }
    for (let inner = node; inner < after[node]; inner++)
      if (capsuleAt[inner] >= 0) visit(capsuleAt[inner], fan.openings);
    const at = capsuleAt[after[node] - 1];
    const toA = (values[at + AX] - rim.x) ** 2 + (values[at + AY] - rim.y) ** 2;
    const toB = (values[at + BX] - rim.x) ** 2 + (values[at + BY] - rim.y) ** 2;
    queue.push(Math.max(toA, toB), ~at);
  }
  return fan.openings.isEmpty ? Math.sqrt(squaredRange) : Number.POSITIVE_INFINITY;
}

/** The region that a rim's straights sweep, as far as it is not shaded. */
class Fan {
  readonly openings: Openings;
  readonly #rim: Rim;
  readonly #tree: CapsuleTree;
  readonly #pad: number;
  /** Half planes that hold the fan, each as an outward normal and a distance from the rim's centre. */
  readonly #sides: number[] = [];

  constructor(tree: CapsuleTree, rim: Rim, margin: number) {
    this.openings = new Openings(rim.span);
    this.#rim = rim;
    this.#tree = tree;
    this.#pad = Math.max(0, margin) + LEEWAY;
    const { first, side, span, radius } = rim;
    if (span >= Math.PI) return;
    const addSide = (turn: number, distance: number): void => {
      this.#sides.push(Math.cos(first + side * turn), Math.sin(first + side * turn), distance);
    };
    addSide(-QUARTER_TURN, radius);
    addSide(span + QUARTER_TURN, -radius * Math.cos(span));
    addSide(span / 2 + Math.PI, radius * Math.sin(span / 2));
  }

  /** Of the shortest straight that could touch a rim of the node's capsules; or ∞ if they are out of sight. */
  squaredLengthTo(node: number): number {
    const { boxes, clearance } = this.#tree;
    const rim = this.#rim;
    const sides = this.#sides;
    // Every capsule keeps the clearance, so a box has round corners.
    const round = clearance + this.#pad;
    const width = Math.max(0, boxes[4 * node + HALF_WIDTH] - clearance);
    const height = Math.max(0, boxes[4 * node + HALF_HEIGHT] - clearance);
    const dx = boxes[4 * node + MID_X] - rim.x;
    const dy = boxes[4 * node + MID_Y] - rim.y;
    const slack = round + 2 * LEEWAY * (Math.abs(dx) + Math.abs(dy) + width + height + round + rim.radius);
    for (let at = 0; at < sides.length; at += 3) {
      const reach = width * Math.abs(sides[at]) + height * Math.abs(sides[at + 1]) + slack;
      if (dx * sides[at] + dy * sides[at + 1] - reach > sides[at + 2]) return Number.POSITIVE_INFINITY;
    }
    const gapX = Math.max(0, Math.abs(dx) - width);
    const gapY = Math.max(0, Math.abs(dy) - height);
    return gapX * gapX + gapY * gapY - (rim.radius + slack) ** 2;
  }

  isShaded(node: number): boolean {
    if (!this.openings.hasShade) return false;
    const { boxes, clearance } = this.#tree;
    const rim = this.#rim;
    const width = boxes[4 * node + HALF_WIDTH] - clearance;
    const height = boxes[4 * node + HALF_HEIGHT] - clearance;
    const size = Math.sqrt(width * width + height * height) + clearance + this.#pad;
    const dx = boxes[4 * node + MID_X] - rim.x;
    const dy = boxes[4 * node + MID_Y] - rim.y;
    const distance = Math.sqrt(dx * dx + dy * dy);
    if (distance <= size + rim.radius) return false;
    const place = placeOn(rim, direction(dy, dx));
    return !this.openings.meets(
      place + arcsine(rim.radius - size, distance),
      place + arcsine(rim.radius + size, distance),
    );
  }
}

/** Of a ratio, or of ±1 if it is beyond that. */
const arcsine = (opposite: number, hypotenuse: number): number =>
  direction(opposite, Math.sqrt(Math.max(0, (hypotenuse - opposite) * (hypotenuse + opposite))));

function castShade(openings: Openings, rim: Rim, values: Float64Array, at: number, margin: number): void {
  const ax = values[at + AX] - rim.x;
  const ay = values[at + AY] - rim.y;
  const bx = values[at + BX] - rim.x;
  const by = values[at + BY] - rim.y;
  // Only what lies outside the rim's circle is on one straight alone, so a capsule that reaches in is thinned.
  const gap = Math.sqrt(squaredToSegment(-ax, -ay, bx - ax, by - ay)) - rim.radius;
  const size = Math.min(values[at + KEEP] + margin, 0.999 * gap);
  if (!(size > 0)) return;
  const toA = Math.sqrt(ax * ax + ay * ay);
  const toB = Math.sqrt(bx * bx + by * by);
  const placeA = placeOn(rim, direction(ay, ax));
  const placeB = placeA + wrap(placeOn(rim, direction(by, bx)) - placeA);
  const [inner, outer] = [rim.radius - size, rim.radius + size];
  const from = Math.min(placeA + arcsine(inner, toA), placeB + arcsine(inner, toB));
  const to = Math.max(placeA + arcsine(outer, toA), placeB + arcsine(outer, toB));
  if (to - from > 2e-12) openings.shade(from + 1e-12, to - 1e-12);
}
