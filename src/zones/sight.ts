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

/**
 * Visits each capsule that may be in sight, by where it starts in `values`, with the places on the rim that nothing
 * nearer has shaded. A straight is blocked within `margin` of a capsule's keep. Returns a distance from the rim's
 * centre within which every straight is blocked, or ∞.
 */
export function lookFrom(
  tree: CapsuleTree,
  rim: Rim,
  margin: number,
  visit: (at: number, openings: Openings) => void,
): number {
  const { values, after, capsuleAt } = tree;
  const fan = new Fan(tree, rim, margin);
  // A node is queued by its near side. A capsule's shade is queued by its far side, as the complement of `at`.
  const queue = new MinHeap<number>();
  const offer = (node: number): void => {
    const distance = fan.distanceTo(node);
    if (distance < Number.POSITIVE_INFINITY) queue.push(distance, node);
  };
  if (after.length > 0) offer(0);
  let range = 0;
  while (queue.size > 0 && !fan.openings.isEmpty) {
    range = Math.max(range, queue.leastKey);
    const node = queue.pop();
    if (node < 0) castShade(fan.openings, rim, values, ~node, margin);
    if (node < 0 || fan.isShaded(node)) continue;
    const at = capsuleAt[node];
    if (at < 0) {
      offer(node + 1);
      offer(after[node + 1]);
      continue;
    }
    const toA = (values[at + AX] - rim.x) ** 2 + (values[at + AY] - rim.y) ** 2;
    const toB = (values[at + BX] - rim.x) ** 2 + (values[at + BY] - rim.y) ** 2;
    queue.push(Math.sqrt(Math.max(toA, toB)) + values[at + KEEP] + Math.max(0, margin), ~at);
    visit(at, fan.openings);
  }
  return fan.openings.isEmpty ? range : Number.POSITIVE_INFINITY;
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

  /** How near a node's capsules come to the rim's centre, at best; or ∞ if they are out of sight. */
  distanceTo(node: number): number {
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
    return Math.sqrt(gapX * gapX + gapY * gapY) - round;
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
      place + Math.asin((rim.radius - size) / distance),
      place + Math.asin((rim.radius + size) / distance),
    );
  }
}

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
  const from = Math.min(placeA + Math.asin(inner / toA), placeB + Math.asin(inner / toB));
  const to = Math.max(
    placeA + Math.asin(Math.min(1, outer / toA)),
    placeB + Math.asin(Math.min(1, outer / toB)),
  );
  if (to - from > 2e-12) openings.shade(from + 1e-12, to - 1e-12);
}
