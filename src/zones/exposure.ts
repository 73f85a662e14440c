import { FULL_TURN, QUARTER_TURN, wrap } from '../geometry/angles.ts';
import { direction } from '../geometry/fast-trig.ts';
import { AX, AY, BEFORE_X, BEFORE_Y, BX, BY, KEEP, STRIDE } from './capsules.ts';
import { LEEWAY, newRim, type Rim } from './rim.ts';

/** For each capsule: the arc as a left-turning rim has it, and the unit normal at its middle. */
const FIRST = 0;
const SPAN = 1;
const NORMAL_X = 2;
const NORMAL_Y = 3;
const ARC_STRIDE = 4;
const UNKNOWN = -1;

/** The vertices that may bury an arc, by their steps along the ring. The two next to it only shape it. */
const NEIGHBOURS = [2, -2, 3, -3, 4, -4];
/** They must do so by this share of their keep, which is far more than rounding. */
const SHALLOWEST = 1e-4;

/**
 * The arc about each capsule's start that a way can bend round, worked out on demand. Whichever way a ring winds, that
 * is on the outside of the bend. Along a wall that is traced from cells, the next corners bury most of it, or all.
 */
export class Exposure {
  readonly #values: Float64Array;
  readonly #margin: number;
  readonly #arcs: Float64Array;

  /** `margin` is added to each capsule's keep. */
  constructor(values: Float64Array, margin: number) {
    this.#values = values;
    this.#margin = margin;
    this.#arcs = new Float64Array((ARC_STRIDE * values.length) / STRIDE).fill(UNKNOWN);
  }

  /** The arc, turning left. Its span is 0 if nothing is exposed. */
  rimAt(at: number): Rim {
    const [values, arcs, arc] = [this.#values, this.#arcs, this.#arcOf(at)];
    const radius = Math.max(0, values[at + KEEP] + this.#margin);
    return newRim(values[at + AX], values[at + AY], radius, 1, arcs[arc + FIRST], arcs[arc + SPAN]);
  }

  /**
   * False only if no straight from the rim touches the arc, as when the wall there is seen face on. Along a tangent's
   * normal the centres differ by at most the two radii, and that normal is within half the span of the middle one.
   */
  mayTouch(from: Rim, at: number): boolean {
    const values = this.#values;
    const arcs = this.#arcs;
    const arc = this.#arcOf(at);
    if (arcs[arc + SPAN] === 0) return false;
    const dx = values[at + AX] - from.x;
    const dy = values[at + AY] - from.y;
    const radii = from.radius + values[at + KEEP] + Math.abs(this.#margin);
    const excess = Math.abs(dx * arcs[arc + NORMAL_X] + dy * arcs[arc + NORMAL_Y]) - radii;
    return excess <= 0 || excess * excess <= (arcs[arc + SPAN] / 2 + 2 * LEEWAY) ** 2 * (dx * dx + dy * dy);
  }

  #arcOf(at: number): number {
    const arc = (at / STRIDE) * ARC_STRIDE;
    if (this.#arcs[arc + SPAN] === UNKNOWN) this.#store(at, arc);
    return arc;
  }

  #store(at: number, arc: number): void {
    const values = this.#values;
    const arcs = this.#arcs;
    const x = values[at + AX];
    const y = values[at + AY];
    if (x === values[at + BX] && y === values[at + BY]) {
      arcs[arc + FIRST] = 0;
      arcs[arc + SPAN] = FULL_TURN;
    } else {
      const arriving = direction(y - values[at + BEFORE_Y], x - values[at + BEFORE_X]);
      const leaving = direction(values[at + BY] - y, values[at + BX] - x);
      const bend = wrap(leaving - arriving);
      arcs[arc + FIRST] = bend > 0 ? arriving : leaving + Math.PI;
      arcs[arc + SPAN] = Math.abs(bend);
      for (const step of NEIGHBOURS) this.#trim(at, arc, at + STRIDE * step);
    }
    const middle = arcs[arc + FIRST] + arcs[arc + SPAN] / 2;
    arcs[arc + NORMAL_X] = Math.sin(middle);
    arcs[arc + NORMAL_Y] = -Math.cos(middle);
  }

  /** Cuts off an end of the arc that lies within the keep of another capsule's start. */
  #trim(at: number, arc: number, other: number): void {
    const values = this.#values;
    const arcs = this.#arcs;
    const span = arcs[arc + SPAN];
    if (span === 0 || other < 0 || other >= values.length) return;
    const dx = values[other + AX] - values[at + AX];
    const dy = values[other + AY] - values[at + AY];
    const distance = Math.sqrt(dx * dx + dy * dy);
    const radius = values[at + KEEP] + this.#margin;
    const reach = (1 - SHALLOWEST) * (values[other + KEEP] + this.#margin);
    const cosine = (radius * radius + distance * distance - reach * reach) / (2 * radius * distance);
    if (!(Math.min(radius, reach) > 0 && Math.abs(cosine) < 1)) return;
    const middle = span / 2 + wrap(direction(dy, dx) + QUARTER_TURN - arcs[arc + FIRST] - span / 2);
    const half = direction(Math.sqrt(1 - cosine * cosine), cosine);
    const from = Math.abs(middle) < half ? middle + half : 0;
    const to = Math.abs(middle - span) < half ? middle - half : span;
    arcs[arc + FIRST] += from;
    arcs[arc + SPAN] = Math.max(0, to - from);
  }
}
