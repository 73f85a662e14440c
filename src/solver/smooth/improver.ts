import { MinHeap } from '../../common/min-heap.ts';
import type { Random } from '../../common/random.ts';
import { SHORT_RUN } from '../../result/hitch.ts';
import type { Span } from '../model/span.ts';
import type { Steps } from '../model/steps.ts';
import type { Draft } from './draft.ts';
import { burdenOf, costOf } from './legs/cost.ts';
import { type Leg, lengthOf, type Piece, pieceOf, piecesIn, runsOf } from './legs/leg.ts';
import { rivalOf } from './rivals.ts';

/** In radii. Legs that smoothing made no dearer than this have nothing to gain. */
const LEAST_EXCESS = 1e-6;
/** In radii. The router takes as long as dozens of other tries, so it is asked only for this much promise. */
const WORTH_ROUTING = 0.1;
const MOST_RIVAL_LEGS = 7;
/** The share of tries that smooth the legs again as they are, in a window that is shifted. */
const SHIFTING_SHARE = 0.1;

/** Lightens a smooth route, where smoothing added most and least has been tried. */
export class Improver {
  tries = 0;
  readonly #draft: Draft;
  readonly #sharp: Leg[];
  readonly #random: Random;
  readonly #visits: number[];
  /** The first piece of each short run that could not be dropped. */
  readonly #needed = new WeakSet<Piece>();
  readonly #queue = new MinHeap<number>();

  constructor(draft: Draft, sharp: Leg[], random: Random) {
    this.#draft = draft;
    this.#sharp = sharp;
    this.#random = random;
    this.#visits = sharp.map(() => 0);
    for (const leg of sharp.keys()) this.#enqueue(leg);
  }

  get isSettled(): boolean {
    return this.#queue.size === 0;
  }

  /** One try. Tells whether it gained. */
  *improve(): Steps<boolean> {
    const leg = this.#queue.pop();
    // A gain nearby may have taken what this leg promised.
    const hasGained = -this.#promiseOf(leg) <= this.#queue.leastKey && (yield* this.#tryAt(leg));
    this.#enqueue(leg);
    return hasGained;
  }

  #enqueue(leg: number): void {
    const promise = this.#promiseOf(leg);
    if (promise > LEAST_EXCESS) this.#queue.push(-promise, leg);
  }

  #promiseOf(leg: number): number {
    const { legs, steering } = this.#draft;
    const near = (route: Leg[]): Piece[] => piecesIn(route.slice(Math.max(leg - 1, 0), leg + 2));
    return (burdenOf(near(legs), steering) - costOf(near(this.#sharp), steering)) / (1 + this.#visits[leg]);
  }

  *#tryAt(leg: number): Steps<boolean> {
    const [draft, random] = [this.#draft, this.#random];
    // The first route held the heading at which a closed one starts.
    const isAtHome = this.#visits[leg]++ === 0 && leg === 0 && draft.course.closed;
    this.tries++;
    const near = draft.roomy(draft.flanked(leg, leg + Math.round(random())));
    const dropped = this.#withoutShortRun(near);
    if (dropped || isAtHome || random() < SHIFTING_SHARE)
      return yield* draft.offer(near, this.#withCuspsOffStops(dropped ?? draft.legsOf(near)));

    const count = 2 + Math.floor((MOST_RIVAL_LEGS - 1) * random());
    const first = leg - Math.floor(count * random());
    const span = draft.span(first, first + count - 1, count < draft.legs.length);
    const mayRoute = this.#promiseOf(leg) > WORTH_ROUTING;
    const seeds = yield* rivalOf(draft, draft.windowOf(span), 1, mayRoute, random);
    const whole = draft.roomy(span);
    return seeds !== undefined && (yield* draft.offer(whole, draft.legsWith(whole, span, seeds)));
  }

  /** A leg keeps its gears, so a cusp on a stop can only leave it if it is seeded a little to one side. */
  #withCuspsOffStops(given: Leg[]): Leg[] {
    const legs = given.map((leg) => ({ ...leg, pieces: [...leg.pieces] }));
    const stub = SHORT_RUN * this.#draft.steering.scale;
    for (let leg = 1; leg < legs.length; leg++) {
      const [before, after] = [legs[leg - 1].pieces, legs[leg].pieces];
      const [last, next] = [before.at(-1), after.at(0)];
      if (!last || !next || last.gear === next.gear) continue;
      if (this.#random() < 0.5) before.push(pieceOf(next.gear, stub, next.from));
      else after.unshift(pieceOf(last.gear, stub, last.to));
    }
    return legs;
  }

  /** The span's legs, less one of their short runs. They then miss their stops by a little. */
  #withoutShortRun(span: Span): Leg[] | undefined {
    const legs = this.#draft.legsOf(span);
    const isDroppable = (run: Piece[]): boolean =>
      lengthOf(run) < SHORT_RUN * this.#draft.steering.scale &&
      !this.#needed.has(run[0]) &&
      legs.every(({ pieces }) => pieces.length === 0 || pieces.some((piece) => !run.includes(piece)));
    const runs = runsOf(piecesIn(legs)).filter(isDroppable);
    if (runs.length === 0) return undefined;
    const run = runs[Math.floor(runs.length * this.#random())];
    this.#needed.add(run[0]);
    return legs.map((leg) => ({ ...leg, pieces: leg.pieces.filter((piece) => !run.includes(piece)) }));
  }
}
