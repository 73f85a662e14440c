/**
 * Many ways from one pose to another, since the cheapest may collide. Each leaves on one of the start's turning
 * circles at heading h1, drives a core of up to three moves, and joins one of the goal's circles at h2. The end arcs
 * go round either way. The cores are those of Reeds, Shepp and Dubins, without the limits that make them shortest.
 */
import { counterClockwise, FULL_TURN, QUARTER_TURN, wrap } from '../../../../geometry/angles.ts';
import { acuteAngle, direction } from '../../../../geometry/fast-trig.ts';
import { arcIndex, Milestone } from './milestone.ts';
import { type CostWeights, NOISE, priceOfPiece } from './pieces.ts';

/** A candidate is a side and a run for each of five moves: the first arc, the core, and the last arc. */
export const MOVES = 10;
/** More than the cores and their end arcs can come to. */
const CAPACITY = 256;
/** An arc is at least this many times (1 − cos) long, which spares most of the angles. */
const ARC_PER_VERSINE = 1.38;
/** Between headings with a smaller sine, a bend's straights would be long and inexact. */
const LEAST_SINE = 1e-3;
const NOWHERE = new Milestone({ x: 0.5, y: 0.5, theta: 0.5 });

export class Candidates {
  count = 0;
  readonly moves = new Float64Array(MOVES * CAPACITY);
  readonly costs = new Float64Array(CAPACITY);
  readonly #prices: CostWeights;
  readonly #core = new Float64Array(6);
  #from = NOWHERE;
  #to = NOWHERE;
  #gear = 0;
  #limit = 0.5;
  /** The sides of the two circles at hand, and the vector between their centres. */
  #startSide = 0;
  #endSide = 0;
  #x = 0.5;
  #y = 0.5;

  constructor(prices: CostWeights) {
    this.#prices = prices;
  }

  /** Lists those that cost less than `limit` after `gear`, and whose end arcs are not known to be blocked. */
  list(from: Milestone, to: Milestone, gear: number, limit: number): void {
    this.count = 0;
    this.#from = from;
    this.#to = to;
    this.#gear = gear;
    this.#limit = limit;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    for (let pair = 0; pair < 4; pair++) {
      const s = pair < 2 ? 1 : -1;
      const e = pair % 2 === 0 ? s : -s;
      const x = dx + s * from.sin - e * to.sin;
      const y = dy - s * from.cos + e * to.cos;
      this.#startSide = s;
      this.#endSide = e;
      this.#x = x;
      this.#y = y;
      const squared = x * x + y * y;
      if (s === e && squared < NOISE * NOISE) {
        this.#setCore(0, 0, 0, 0, 0, 0);
        this.#addEnds(to.theta, to.theta);
        continue;
      }
      this.#addStraights(squared, false);
      this.#addStraights(squared, true);
      if (s === e && squared < 16) this.#addThreeArcs(Math.sqrt(squared));
      if (s !== e && squared < 20 && this.#prices.reverse < Number.POSITIVE_INFINITY)
        this.#addFourArcs(squared);
    }
    this.#addBend(dx, dy);
  }

  /** A straight that is parallel to the line of centres, or crosses it, perhaps with a quarter turn at either end. */
  #addStraights(squared: number, crosses: boolean): void {
    if (crosses && squared < 4 - NOISE) return;
    const s = this.#startSide;
    const e = this.#endSide;
    const from = this.#from;
    const to = this.#to;
    const run = Math.sqrt(crosses ? Math.max(0, squared - 4) : squared);
    const reverses = this.#prices.reverse < Number.POSITIVE_INFINITY;
    for (let before = 0; before < 2; before++) {
      const side = before ? -s : s;
      const after = (side !== e) === crosses ? 0 : 1;
      const straight = run - 2 * (before + after);
      if (straight < 0 || (before + after > 0 && !reverses)) continue;
      const tilt = crosses ? 2 * side : 0;
      for (let gear = 1; gear >= -1; gear -= 2) {
        const length = straight + (before + after) * QUARTER_TURN;
        const spare = this.#limit - (gear > 0 ? length : length * this.#prices.reverse);
        if (!(spare > 0)) break;
        const x = gear * run * this.#x - tilt * this.#y;
        const y = gear * run * this.#y + tilt * this.#x;
        const cos1 = before ? s * gear * (x * from.sin - y * from.cos) : x * from.cos + y * from.sin;
        const cos2 = after ? e * gear * (y * to.cos - x * to.sin) : x * to.cos + y * to.sin;
        if (ARC_PER_VERSINE * (2 * squared - cos1 - cos2) > spare * squared) continue;
        const h = direction(y, x);
        const quarter = gear * QUARTER_TURN;
        this.#setCore(-s, before * quarter, 0, gear * straight, -e, after * quarter);
        this.#addEnds(h + before * s * quarter, h - after * e * quarter);
      }
    }
  }

  /** A third circle touches both, on either hand, and is driven round either way. */
  #addThreeArcs(r: number): void {
    const s = this.#startSide;
    const alpha = direction(this.#y, this.#x);
    const b = acuteAngle(r, Math.sqrt(16 - r * r));
    for (let hand = 1; hand >= -1; hand -= 2) {
      const middle = hand > 0 ? alpha : alpha + Math.PI;
      for (let turns = 0; turns < 2; turns++) {
        const run = hand * (2 * b - turns * FULL_TURN);
        if ((run > 0 ? run : -run * this.#prices.reverse) >= this.#limit) continue;
        this.#setCore(-s, run, 0, 0, 0, 0);
        this.#addEnds(middle + hand * s * b, middle - hand * s * b);
      }
    }
  }

  /** Two equal arcs between the circles: with a cusp between them where the circles overlap, and else without. */
  #addFourArcs(squared: number): void {
    const s = this.#startSide;
    const versine = squared < 4 ? (2 - Math.sqrt(squared)) / 4 : (squared - 4) / 16;
    const sine = Math.sqrt(versine * (2 - versine));
    const b = acuteAngle(sine, 1 - versine);
    for (let hand = 1; hand >= -1; hand -= 2) {
      if (squared < 4) {
        const atCusp = direction(this.#y, this.#x) + s * QUARTER_TURN;
        this.#setCore(-s, -s * hand * b, s, s * hand * b, 0, 0);
        this.#addEnds(atCusp - hand * b, atCusp + hand * b);
      } else {
        const lean = s * hand * sine;
        const reach = s * (1 + versine);
        const h = direction(reach * this.#x - lean * this.#y, -reach * this.#y - lean * this.#x);
        this.#setCore(-s, -s * hand * b, s, -s * hand * b, 0, 0);
        this.#addEnds(h, h);
      }
    }
  }

  /** Straight, arc, straight: the one shape that stays outside a large circle which both poses touch. */
  #addBend(dx: number, dy: number): void {
    const from = this.#from;
    const to = this.#to;
    const sine = from.cos * to.sin - from.sin * to.cos;
    if (Math.abs(sine) < LEAST_SINE) return;
    const turn = wrap(to.theta - from.theta);
    for (let side = 1; side >= -1; side -= 2) {
      const x = dx - side * (to.sin - from.sin);
      const y = dy + side * (to.cos - from.cos);
      const first = (x * to.sin - y * to.cos) / sine;
      const last = (y * from.cos - x * from.sin) / sine;
      this.#setCore(0, first, side, side * turn, 0, last);
      this.#addEnds(from.theta, to.theta);
    }
  }

  #setCore(side1: number, run1: number, side2: number, run2: number, side3: number, run3: number): void {
    const core = this.#core;
    core[0] = side1;
    core[1] = run1;
    core[2] = side2;
    core[3] = run2;
    core[4] = side3;
    core[5] = run3;
  }

  /** Completes the core with each pair of end arcs that is cheap enough. */
  #addEnds(h1: number, h2: number): void {
    const s = this.#startSide;
    const e = this.#endSide;
    const core = this.#core;
    const spare = this.#limit - Math.abs(core[1]) - Math.abs(core[3]) - Math.abs(core[5]);
    const forward1 = forwardRun(s * (h1 - this.#from.theta));
    const forward2 = forwardRun(e * (this.#to.theta - h2));
    if (Math.min(forward1, FULL_TURN - forward1) + Math.min(forward2, FULL_TURN - forward2) >= spare) return;
    for (let turns1 = 0; turns1 < (forward1 > 0 ? 2 : 1); turns1++) {
      const first = forward1 - turns1 * FULL_TURN;
      if (Math.abs(first) >= Math.min(spare, this.#from.arcs[arcIndex(s, first) + 1])) continue;
      for (let turns2 = 0; turns2 < (forward2 > 0 ? 2 : 1); turns2++) {
        const last = forward2 - turns2 * FULL_TURN;
        if (Math.abs(last) >= Math.min(spare - Math.abs(first), this.#to.arcs[arcIndex(e, -last) + 1]))
          continue;
        const at = MOVES * this.count;
        this.moves[at] = s;
        this.moves[at + 1] = first;
        for (let index = 0; index < 6; index++) this.moves[at + 2 + index] = core[index];
        this.moves[at + 8] = e;
        this.moves[at + 9] = last;
        this.#keepIfCheap(at);
      }
    }
  }

  #keepIfCheap(at: number): void {
    const { reverse, cusp } = this.#prices;
    let cost = 0;
    let previous = this.#gear;
    for (let index = at + 1; index < at + MOVES; index += 2) {
      const run = this.moves[index];
      if (Math.abs(run) <= NOISE) {
        this.moves[index] = 0;
        continue;
      }
      cost += priceOfPiece(run) + (run > 0 ? run : -run * reverse) + (run * previous < 0 ? cusp : 0);
      previous = run > 0 ? 1 : -1;
    }
    if (cost < this.#limit) this.costs[this.count++] = cost;
  }
}

/** The forward run that turns through an angle. A hair short of a full turn is none. */
function forwardRun(angle: number): number {
  const run = counterClockwise(0, angle);
  return run < NOISE || run > FULL_TURN - NOISE ? 0 : run;
}
