/**
 * Finds where rings cross, by a sweep from left to right that keeps the edges which it cuts in order of height.
 * Two edges are neighbours there before they cross. Touching is no crossing, so a ring that passes through one of
 * its own vertices is caught another way: inside and outside alternate up the list, and it gets them swapped.
 */
import type { Ring } from '../zones/zone.ts';

type Vertex = Ring[number];

interface Edge {
  left: Vertex;
  right: Vertex;
  length: number;
  /** Whether the zone lies above it, going by its ring's winding. */
  isFloor: boolean;
}

const compare = (a: Vertex, b: Vertex): number => a[0] - b[0] || a[1] - b[1];

/**
 * Where two edges of a polygon cross; or 'swapped' if none do, but a ring passes through a vertex or a hole is
 * astray. No ring may repeat a point at once.
 */
export function crossingOf(outer: Ring, holes: Ring[] = []): Vertex | 'swapped' | undefined {
  const edges = [outer, ...holes].flatMap((ring, index) => edgesOf(ring, index > 0));
  const size = outer.reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 0);
  const sweep = new Sweep(8 * Number.EPSILON * size);
  const starts = edges.toSorted((a, b) => compare(a.left, b.left));
  const ends = edges.sort((a, b) => compare(a.right, b.right));
  for (let started = 0, ended = 0; ended < ends.length && !sweep.crossing; ) {
    if (started === starts.length || compare(ends[ended].right, starts[started].left) <= 0) {
      sweep.remove(ends[ended++]);
      continue;
    }
    const first = started;
    while (started < starts.length && compare(starts[started].left, starts[first].left) === 0) started++;
    sweep.add(starts.slice(first, started));
  }
  return sweep.crossing ?? (sweep.isSwapped ? 'swapped' : undefined);
}

function edgesOf(ring: Ring, isHole: boolean): Edge[] {
  const [[x, y]] = ring;
  const nextTo = (index: number): Vertex => ring[(index + 1) % ring.length];
  const area = ring.reduce(
    (sum, from, index) =>
      sum + (from[0] - x) * (nextTo(index)[1] - y) - (from[1] - y) * (nextTo(index)[0] - x),
    0,
  );
  const isZoneOnLeft = area > 0 !== isHole;
  return ring.map((from, index) => {
    const to = nextTo(index);
    const runsRight = compare(from, to) < 0;
    const length = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
    return {
      left: runsRight ? from : to,
      right: runsRight ? to : from,
      length,
      isFloor: runsRight === isZoneOnLeft,
    };
  });
}

class Sweep {
  crossing?: Vertex;
  isSwapped = false;
  readonly #rounding: number;
  /** From the bottom up. */
  readonly #cut: Edge[] = [];

  constructor(rounding: number) {
    this.#rounding = rounding;
  }

  /** All the edges that start at one point. */
  add(edges: Edge[]): void {
    for (const edge of edges) {
      const place = this.#countBelow(edge.left, edge.right);
      this.#cut.splice(place, 0, edge);
      this.#checkPair(place - 1);
      this.#checkPair(place);
    }
    for (const edge of edges) {
      const place = this.#placeOf(edge, edge.left, edge.right);
      const isDoubled = [this.#cut[place - 1], this.#cut[place + 1]].some(
        (other) => other && this.#isInLine(edge, other),
      );
      if (!isDoubled && edge.isFloor !== (place % 2 === 0)) this.isSwapped = true;
    }
  }

  remove(edge: Edge): void {
    const place = this.#placeOf(edge, edge.right, edge.left);
    this.#cut.splice(place, 1);
    this.#checkPair(place - 1);
  }

  /** How many edges pass below a point. Of those that pass through it, `other` decides. */
  #countBelow(point: Vertex, other: Vertex): number {
    let low = 0;
    for (let high = this.#cut.length; low < high; ) {
      const middle = (low + high) >> 1;
      const edge = this.#cut[middle];
      if ((this.#heightOver(edge, point) || this.#heightOver(edge, other)) > 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #placeOf(edge: Edge, point: Vertex, other: Vertex): number {
    const place = this.#cut.indexOf(edge, this.#countBelow(point, other));
    return place >= 0 ? place : this.#cut.indexOf(edge);
  }

  #checkPair(lower: number): void {
    if (lower < 0 || lower + 1 >= this.#cut.length) return;
    const [a, b] = [this.#cut[lower], this.#cut[lower + 1]];
    const [from, to] = [this.#heightOver(a, b.left), this.#heightOver(a, b.right)];
    if (from * to >= 0 || this.#heightOver(b, a.left) * this.#heightOver(b, a.right) >= 0) return;
    const share = from / (from - to);
    this.crossing ??= [
      b.left[0] + share * (b.right[0] - b.left[0]),
      b.left[1] + share * (b.right[1] - b.left[1]),
    ];
  }

  #isInLine(a: Edge, b: Edge): boolean {
    const [long, short] = a.length > b.length ? [a, b] : [b, a];
    return this.#heightOver(long, short.left) === 0 && this.#heightOver(long, short.right) === 0;
  }

  /** How far a point is above an edge's line: 0 within rounding. */
  #heightOver({ left, right, length }: Edge, point: Vertex): number {
    const height =
      ((right[0] - left[0]) * (point[1] - left[1]) - (right[1] - left[1]) * (point[0] - left[0])) / length;
    return Math.abs(height) > this.#rounding ? height : 0;
  }
}
