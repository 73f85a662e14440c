import { BLOCK, FROM, GRADIENT, JACOBIAN, LENGTH, STATES, THETA, TO, VARIABLES, X, Y } from './block.ts';
import type { Stage } from './stages.ts';

/** A pose's three parts. */
export const POSE = 3;

/** Grown on demand, and shared by all sweeps: a sweep never pauses. */
let factors = new Float64Array(0);

/**
 * One Newton step, as a quadratic programme along the stages: each has a block, and moves the next one's pose by its
 * Jacobian, plus the defect by which it now misses that pose. Eliminating the stages from the last to the first solves it.
 */
export class Riccati {
  readonly blocks: Float64Array;
  readonly jacobians: Float64Array;
  readonly defects: Float64Array;
  /** The change in each variable. */
  readonly step: Float64Array;
  /** For each stage, the multipliers of the pose that it ends at. */
  readonly costates: Float64Array;
  readonly #stages: Stage[];
  readonly #isStartFree: boolean;

  constructor(stages: Stage[], isStartFree: boolean) {
    const count = stages.length;
    this.#stages = stages;
    this.#isStartFree = isStartFree;
    this.blocks = new Float64Array(BLOCK * count);
    this.jacobians = new Float64Array(JACOBIAN * count);
    this.defects = new Float64Array(POSE * count);
    this.step = new Float64Array(VARIABLES * count);
    this.costates = new Float64Array(POSE * count);
  }

  /** False if the programme is not convex, with `damping` added to its diagonal. */
  solve(damping: number): boolean {
    const stages = this.#stages;
    if (factors.length < this.blocks.length) factors = new Float64Array(2 * this.blocks.length);
    factors.set(this.blocks);
    for (let stage = stages.length - 2; stage >= 0; stage--) {
      const at = BLOCK * stage;
      const { gear, length, isPinned } = stages[stage];
      this.#addCostToGo(stage);
      factors[at + VARIABLES * THETA + THETA] += damping;
      factors[at + VARIABLES * LENGTH + LENGTH] += damping / (1 + length);
      factors[at + VARIABLES * TO + TO] += damping;
      if (!isPinned && !eliminate(factors, at, TO)) return false;
      if (gear !== 0 && !eliminate(factors, at, LENGTH)) return false;
    }
    const pivot = factors[VARIABLES * THETA + THETA];
    if (this.#isStartFree && !(pivot > 0)) return false;
    this.step[THETA] = this.#isStartFree ? -factors[GRADIENT + THETA] / pivot : 0;
    this.#substitute(factors);
    return true;
  }

  /** Adds what is left of the next block, which is a quadratic in its state, in terms of this stage's variables. */
  #addCostToGo(stage: number): void {
    const { jacobians, defects } = this;
    const blocks = factors;
    const at = BLOCK * stage;
    const next = at + BLOCK;
    const xx = blocks[next];
    const yx = blocks[next + VARIABLES * Y + X];
    const yy = blocks[next + VARIABLES * Y + Y];
    const tx = blocks[next + VARIABLES * THETA + X];
    const ty = blocks[next + VARIABLES * THETA + Y];
    const tt = blocks[next + VARIABLES * THETA + THETA];
    const kx = blocks[next + VARIABLES * FROM + X];
    const ky = blocks[next + VARIABLES * FROM + Y];
    const kt = blocks[next + VARIABLES * FROM + THETA];
    const dx = defects[POSE * stage + X];
    const dy = defects[POSE * stage + Y];
    const dt = defects[POSE * stage + THETA];
    const slopeX = blocks[next + GRADIENT + X] + xx * dx + yx * dy + tx * dt;
    const slopeY = blocks[next + GRADIENT + Y] + yx * dx + yy * dy + ty * dt;
    const slopeT = blocks[next + GRADIENT + THETA] + tx * dx + ty * dy + tt * dt;
    const ofX = JACOBIAN * stage;
    const ofY = ofX + VARIABLES;
    const ofT = ofY + VARIABLES;
    for (let row = 0; row < VARIABLES; row++) {
      const x = jacobians[ofX + row];
      const y = jacobians[ofY + row];
      const t = jacobians[ofT + row];
      // The final curvature is the next stage's first.
      const k = row === TO ? 1 : 0;
      const byX = xx * x + yx * y + tx * t + kx * k;
      const byY = yx * x + yy * y + ty * t + ky * k;
      const byT = tx * x + ty * y + tt * t + kt * k;
      const first = at + VARIABLES * row;
      blocks[first + X] += byX;
      blocks[first + Y] += byY;
      for (let column = THETA; column <= row; column++)
        blocks[first + column] +=
          byX * jacobians[ofX + column] + byY * jacobians[ofY + column] + byT * jacobians[ofT + column];
      blocks[at + GRADIENT + row] += slopeX * x + slopeY * y + slopeT * t;
    }
    blocks[at + VARIABLES * TO + TO] +=
      kx * jacobians[ofX + TO] +
      ky * jacobians[ofY + TO] +
      kt * jacobians[ofT + TO] +
      blocks[next + VARIABLES * FROM + FROM];
    blocks[at + GRADIENT + TO] += blocks[next + GRADIENT + FROM] + kx * dx + ky * dy + kt * dt;
  }

  #substitute(blocks: Float64Array): void {
    const { step, jacobians, defects, costates } = this;
    const stages = this.#stages;
    for (let stage = 0; stage < stages.length - 1; stage++) {
      const at = VARIABLES * stage;
      const next = at + VARIABLES;
      step[at + LENGTH] = stages[stage].gear === 0 ? 0 : solveFor(blocks, stage, LENGTH, step);
      step[at + TO] = stages[stage].isPinned ? 0 : solveFor(blocks, stage, TO, step);
      step[next + FROM] = step[at + TO];
      for (let part = 0; part < POSE; part++) {
        let change = defects[POSE * stage + part];
        for (let variable = part; variable < VARIABLES; variable++)
          change += jacobians[JACOBIAN * stage + VARIABLES * part + variable] * step[at + variable];
        step[next + part] = change;
      }
      const block = BLOCK * (stage + 1);
      for (let part = 0; part < POSE; part++) {
        let slope = blocks[block + GRADIENT + part];
        for (let state = 0; state < STATES; state++)
          slope +=
            blocks[block + (state < part ? VARIABLES * part + state : VARIABLES * state + part)] *
            step[next + state];
        costates[POSE * stage + part] = slope;
      }
    }
  }
}

/** Minimises a block over one variable, whose row stays for `solveFor`. False if it has no minimum. */
function eliminate(blocks: Float64Array, at: number, variable: number): boolean {
  const own = at + VARIABLES * variable;
  if (!(blocks[own + variable] > 0)) return false;
  const inverse = 1 / blocks[own + variable];
  for (let row = 0; row < variable; row++) {
    const factor = blocks[own + row] * inverse;
    for (let column = 0; column <= row; column++)
      blocks[at + VARIABLES * row + column] -= factor * blocks[own + column];
    blocks[at + GRADIENT + row] -= factor * blocks[at + GRADIENT + variable];
  }
  return true;
}

function solveFor(blocks: Float64Array, stage: number, variable: number, step: Float64Array): number {
  const own = BLOCK * stage + VARIABLES * variable;
  let slope = blocks[BLOCK * stage + GRADIENT + variable];
  for (let earlier = 0; earlier < variable; earlier++)
    slope += blocks[own + earlier] * step[VARIABLES * stage + earlier];
  return -slope / blocks[own + variable];
}
