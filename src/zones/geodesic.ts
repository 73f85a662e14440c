import { MinHeap } from '../common/min-heap.ts';
import type { Point } from '../geometry/path.ts';
import { leastVia, type Reach, Reached } from './reached.ts';
import { pointOn, pointRim, type Rim, type Tangent, turnAlong } from './rim.ts';
import type { TangentGraph } from './tangent-graph.ts';

/** Where a way follows a rim: from a heading, through an angle. */
export interface Bend {
  rim: Rim;
  heading: number;
  turn: number;
}

/** The shortest way for a point: straights between bends. Its length is ∞ if there is none. */
export interface GeodesicPath {
  length: number;
  bends: Bend[];
}

/** A way from the source as far as the end of a tangent. */
interface Arrival extends Reach {
  tangent: Tangent;
  previous?: Arrival;
  /** The angle along the previous rim. */
  turn: number;
}

/** About a millisecond. */
const WORK_PER_STEP = 600;
/** The first band of lengths reaches this share past the straight line, and each later one so many times as far. */
const FIRST_DETOUR = 0.03;
const DETOUR_GROWTH = 2;

/**
 * The shortest ways from one free point, in local coordinates. It is A* over the tangents, which tests one only
 * when its turn comes, and keeps what it has settled for the next target. It takes up what it kept band by band of
 * length, since most of that leads nowhere near any one target.
 */
export class Geodesic {
  readonly #graph: TangentGraph;
  readonly #source: Rim;
  readonly #settled = new Reached<Arrival>();
  readonly #settledOn = new Map<Rim, Arrival[]>();
  /** Arrivals that are not settled: those in the present target's band, and those that wait for another. */
  readonly #queue = new MinHeap<Arrival>();
  readonly #waiting = new Reached<Arrival>();
  #goal?: Rim;

  constructor(graph: TangentGraph, source: Point) {
    this.#graph = graph;
    this.#source = pointRim(source);
  }

  distanceTo(target: Point): number {
    const search = this.wayTo(target);
    for (;;) {
      const step = search.next();
      if (step.done) return step.value.length;
    }
  }

  /** Pauses about every millisecond. */
  *wayTo(target: Point): Generator<undefined, GeodesicPath, void> {
    const graph = this.#graph;
    const goal = pointRim(target);
    const direct = graph.tangentBetween(this.#source, goal);
    if (!direct || graph.isClear(direct)) return { length: direct?.length ?? 0, bends: [] };

    const endings = new MinHeap<Arrival>();
    const offerEnding = (arrival: Arrival): void => {
      const tangent = graph.tangentBetween(arrival.tangent.to, goal);
      const ending = tangent && onward(arrival, tangent);
      if (ending) endings.push(ending.length, ending);
    };
    const [queue, waiting] = [this.#queue, this.#waiting];
    const unsettled = this.#goal
      ? queue.drain()
      : graph.tangentsFrom(this.#source).map((tangent) => arrivalBy(tangent));
    for (const arrival of unsettled) waiting.add(arrival);
    this.#goal = goal;

    let best: Arrival | undefined;
    /** All that is shorter is in the queue, or among the endings. */
    let horizon = 0;
    const limit = (): number => Math.min(horizon, best?.length ?? Number.POSITIVE_INFINITY);
    const offer = (arrival: Arrival): void => {
      const least = leastVia(arrival.x, arrival.y, arrival.length, target);
      if (least < limit()) queue.push(least, arrival);
      else waiting.add(arrival);
    };

    let pauseAt = graph.work + WORK_PER_STEP;
    for (
      let detour = FIRST_DETOUR;
      horizon < (best?.length ?? Number.POSITIVE_INFINITY);
      detour *= DETOUR_GROWTH
    ) {
      const low = horizon;
      horizon = waiting.size > 0 ? (1 + detour) * direct.length : Number.POSITIVE_INFINITY;
      this.#settled.between(target, low, limit()).forEach(offerEnding);
      best = this.#firstClear(endings, best);
      waiting.take(target, limit()).forEach(offer);
      while (queue.leastKey < limit()) {
        if (graph.work++ > pauseAt) {
          yield;
          if (this.#goal !== goal) return yield* this.wayTo(target);
          pauseAt = graph.work + WORK_PER_STEP;
        }
        const arrival = queue.pop();
        if (!this.#settle(arrival)) continue;
        const { to: rim, heading } = arrival.tangent;
        for (const tangent of graph.tangentsFrom(rim, heading)) {
          const next = tangent.isClear === false ? undefined : onward(arrival, tangent);
          if (next && !this.#isBeaten(next)) offer(next);
        }
        this.#settled.add(arrival, rim.range + 2 * rim.radius);
        offerEnding(arrival);
        best = this.#firstClear(endings, best);
      }
    }
    return { length: best?.length ?? Number.POSITIVE_INFINITY, bends: bendsBefore(best) };
  }

  /** The shortest ending that is clear, if that beats the best so far. */
  #firstClear(endings: MinHeap<Arrival>, best?: Arrival): Arrival | undefined {
    while (endings.leastKey < (best?.length ?? Number.POSITIVE_INFINITY)) {
      const ending = endings.pop();
      if (this.#isClear(ending)) return ending;
    }
    return best;
  }

  #isClear({ tangent, previous, turn }: Arrival): boolean {
    if (!this.#graph.isClear(tangent)) return false;
    return !previous || this.#graph.isClearAlong(tangent.from, previous.tangent.heading, turn);
  }

  #settle(arrival: Arrival): boolean {
    if (this.#isBeaten(arrival) || !this.#isClear(arrival)) return false;
    const others = this.#settledOn.get(arrival.tangent.to);
    if (others) others.push(arrival);
    else this.#settledOn.set(arrival.tangent.to, [arrival]);
    return true;
  }

  /** Whether a settled arrival can follow the rim to the same place, and be there no later. */
  #isBeaten({ tangent: { to: rim, heading }, length }: Arrival): boolean {
    const others = this.#settledOn.get(rim);
    if (!others) return false;
    for (const other of others) {
      const turn = turnAlong(rim, other.tangent.heading, heading);
      const isSooner = other.length + rim.radius * turn <= length * (1 + 1e-14);
      if (isSooner && this.#graph.isClearAlong(rim, other.tangent.heading, turn)) return true;
    }
    return false;
  }
}

function arrivalBy(tangent: Tangent, previous?: Arrival, turn = 0): Arrival {
  const { x, y } = pointOn(tangent.to, tangent.heading);
  const length = (previous?.length ?? 0) + tangent.from.radius * turn + tangent.length;
  return { x, y, tangent, length, previous, turn };
}

function onward(arrival: Arrival, tangent: Tangent): Arrival | undefined {
  const turn = turnAlong(tangent.from, arrival.tangent.heading, tangent.heading);
  return Number.isFinite(turn) ? arrivalBy(tangent, arrival, turn) : undefined;
}

function bendsBefore(last?: Arrival): Bend[] {
  const bends: Bend[] = [];
  for (let arrival = last; arrival?.previous; arrival = arrival.previous) {
    bends.push({ rim: arrival.tangent.from, heading: arrival.previous.tangent.heading, turn: arrival.turn });
  }
  return bends.reverse();
}
