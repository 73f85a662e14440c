/**
 * Which capsules can be seen along the straights that leave a rim. The tree is searched from near to far, and each
 * capsule then shades the headings behind it, so the work goes by what is in sight and not by the size of the site.
 */
import { FULL_TURN, wrap } from '../geometry/angles.ts';
import { direction } from '../geometry/fast-trig.ts';
import { type CapsuleTree, HALF_HEIGHT, HALF_WIDTH, MID_X, MID_Y, squaredToBox } from './capsule-tree.ts';
import { AX, AY, BX, BY, KEEP, squaredToSegment } from './capsules.ts';
import { MinHeap } from './min-heap.ts';
import { LEEWAY, placeOn, type Rim } from './rim.ts';

/** The places on a rim whose straights are not yet shaded: ascending pairs of a start and an end. */
class Openings {
  readonly #ends: number[];

  constructor(span: number) {
    this.#ends = [-2 * LEEWAY, span + 2 * LEEWAY];
  }

  get isEmpty(): boolean {
    return this.#ends.length === 0;
  }

  meets(from: number, to: number): boolean {
    for (let turn = -FULL_TURN; turn <= FULL_TURN; turn += FULL_TURN) {
      const below = this.#countBelow(from + turn);
      if (below % 2 === 1 || (below < this.#ends.length && this.#ends[below] <= to + turn)) return true;
    }
    return false;
  }

  shade(from: number, to: number): void {
    for (let turn = -FULL_TURN; turn <= FULL_TURN; turn += FULL_TURN) {
      const first = this.#countBelow(from + turn);
      const end = this.#countBelow(to + turn);
      if (first === end && first % 2 === 0) continue;
      const cuts = first % 2 === 1 ? [from + turn] : [];
      if (end % 2 === 1) cuts.push(to + turn);
      this.#ends.splice(first, end - first, ...cuts);
    }
  }

  #countBelow(place: number): number {
    let low = 0;
    for (let high = this.#ends.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle] < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** Where each capsule that may be in sight starts in `values`. A straight is blocked within `margin` of its keep. */
export function capsulesInSight(tree: CapsuleTree, rim: Rim, margin: number): number[] {
  const { values, boxes, after, capsuleAt } = tree;
  const seen: number[] = [];
  const openings = new Openings(rim.span);
  const pad = Math.max(0, margin) + LEEWAY;
  // A node is queued by its near side. A capsule's shade is queued by its far side, as the complement of `at`.
  const queue = new MinHeap<number>();
  if (after.length > 0) queue.push(0, 0);
  while (queue.size > 0 && !openings.isEmpty) {
    const node = queue.pop();
    if (node < 0) {
      castShade(openings, rim, values, ~node, margin);
    } else if (!isBoxInSight(openings, rim, boxes, node, pad)) {
      // All of it is in the shade.
    } else if (capsuleAt[node] < 0) {
      queue.push(Math.sqrt(squaredToBox(boxes, node + 1, rim.x, rim.y)) - pad, node + 1);
      queue.push(Math.sqrt(squaredToBox(boxes, after[node + 1], rim.x, rim.y)) - pad, after[node + 1]);
    } else {
      const at = capsuleAt[node];
      const toA = (values[at + AX] - rim.x) ** 2 + (values[at + AY] - rim.y) ** 2;
      const toB = (values[at + BX] - rim.x) ** 2 + (values[at + BY] - rim.y) ** 2;
      queue.push(Math.sqrt(Math.max(toA, toB)) + values[at + KEEP] + pad, ~at);
      seen.push(at);
    }
  }
  return seen;
}

function isBoxInSight(openings: Openings, rim: Rim, boxes: Float64Array, node: number, pad: number): boolean {
  const dx = boxes[4 * node + MID_X] - rim.x;
  const dy = boxes[4 * node + MID_Y] - rim.y;
  const size = Math.sqrt(boxes[4 * node + HALF_WIDTH] ** 2 + boxes[4 * node + HALF_HEIGHT] ** 2) + pad;
  const distance = Math.sqrt(dx * dx + dy * dy);
  if (distance <= size + rim.radius) return true;
  const place = placeOn(rim, direction(dy, dx));
  return openings.meets(
    place + Math.asin((rim.radius - size) / distance),
    place + Math.asin((rim.radius + size) / distance),
  );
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
