import { EIGHT_NODES, FOUR_NODES } from '../../../geometry/gauss.ts';
import { priceOf } from '../legs/cost.ts';
import { lengthOf } from '../legs/leg.ts';
import type { Window } from '../legs/window.ts';
import { BLOCK, FROM, GRADIENT, JACOBIAN, LENGTH, THETA, TO, VARIABLES, X, Y } from './block.ts';
import { Jet } from './jet.ts';
import { addLimits, isHeld, LIMITS_PER_STAGE } from './limits.ts';
import { POSE, Riccati } from './riccati.ts';
import { Rows } from './rows.ts';
import type { Stages } from './stages.ts';

/** Rows that are not linear, and are listed afresh for each step. */
export interface Obstacles {
  /** Replaces the rows from `first` on, and adds their curvature to the blocks. */
  list(rows: Rows, first: number, blocks: Float64Array, mu: number): void;
  /** The share of a step that stays among what was listed. */
  shareOf(step: Float64Array): number;
  /** How far below 0 such a row may end. */
  readonly tolerance: number;
}

/** In radians: the most that one step turns a heading, since there is no line search. */
const MOST_TURN = 0.7;
/** In radians. A long straight that has been given a curvature may turn further, and would take for ever to follow. */
const MOST_WINDING = 1000;
const FIRST_DAMPING = 1e-3;
const LEAST_DAMPING = 1e-7;
const MOST_DAMPING = 1e9;
/** Factors: after a sweep that met no minimum, and after each step. */
const DAMPING_RISE = 5;
const DAMPING_FALL = 4;

/**
 * A long straight is a long lever, so among zones a step may want to go far past the walls that were listed. Once less
 * than this share of one is safe, springs hold each joint to its side of the way. They stiffen and slacken by a factor.
 */
const TETHER_BELOW = 0.03;
const LEAST_TETHER = 1;
const TETHER_FACTOR = 4;
/** In radii, or in steering lengths if those are longer. Without such a straight, the route really must go far. */
const LONG_LEVER = 20;

/** While projecting, the damping is the measure of a move. */
const PROJECTING_DAMPING = 1;
/** In radii. No shorter leg makes the penalty at its end any stiffer. */
const SHORTEST_LEVER = 0.03;

const jet = new Jet();

/** A variable that must equal a value: a place at a stop, or a held heading. */
interface Target {
  stage: number;
  variable: number;
  value: number;
  /** Of the penalty. A long leg is a long lever, which would cost the sweep its digits. A short one has little pull. */
  weight: number;
  multiplier: number;
}

/** The steps of a primal-dual interior-point method with the exact Hessian, on one window's stages. */
export class Newton {
  /** These four are as `linearise` left them. */
  cost = 0.5;
  /** How far the stages are from joining up and meeting their stops, in all. */
  miss = 0.5;
  largestMultiplier = 0.5;
  isFeasible = false;
  readonly rows: Rows;
  readonly #window: Window;
  readonly stages: Stages;
  readonly #obstacles?: Obstacles;
  readonly #riccati: Riccati;
  readonly #costates: Float64Array;
  readonly #targets: Target[] = [];
  readonly #limits: number;
  readonly #hasLever: boolean;
  #damping = FIRST_DAMPING;
  #tether = 0;
  #mu = 0.5;
  #penalty = 0.5;
  #isProjecting = false;

  constructor(window: Window, stages: Stages, mu: number, leastSlack: number, obstacles?: Obstacles) {
    const { list, visits, values } = stages;
    this.#window = window;
    this.stages = stages;
    this.#obstacles = obstacles;
    this.#riccati = new Riccati(list, !isHeld(visits[0]));
    this.#costates = new Float64Array(POSE * list.length);
    this.rows = new Rows(LIMITS_PER_STAGE * list.length);
    addLimits(this.rows, stages, window.steering, mu, leastSlack);
    this.#limits = this.rows.count;
    this.#hasLever = list.some(({ length }) => length > LONG_LEVER * Math.max(1, window.steering.length));
    visits.forEach((visit, index) => {
      const { stage, min, max } = visit;
      if (index === 0) {
        if (isHeld(visit)) values[THETA] = (min + max) / 2;
        return;
      }
      const length = lengthOf(list.slice(visits[index - 1].stage, stage));
      const weight = length > 1 ? 1 / length : 1 / Math.max(length, SHORTEST_LEVER) ** 3;
      for (const variable of [X, Y]) this.#targets.push({ stage, variable, value: 0, weight, multiplier: 0 });
      if (isHeld(visit))
        this.#targets.push({ stage, variable: THETA, value: (min + max) / 2, weight: 1, multiplier: 0 });
    });
  }

  /** Whether a stage winds round so often that the seed is past mending. */
  get isAstray(): boolean {
    const { values } = this.stages;
    for (let at = 0; at < values.length; at += VARIABLES) {
      const peak = Math.max(Math.abs(values[at + FROM]), Math.abs(values[at + TO]));
      if (peak * Math.abs(values[at + LENGTH]) > MOST_WINDING) return true;
    }
    return false;
  }

  /** Sets up the next step. One that projects ignores the cost and the barrier, and only mends the misses. */
  linearise(mu: number, penalty: number, isProjecting: boolean): void {
    const { blocks } = this.#riccati;
    const { rows } = this;
    this.#mu = isProjecting ? 0 : mu;
    this.#penalty = penalty;
    this.#isProjecting = isProjecting;
    blocks.fill(0);
    this.#addStages();
    this.#addTargets();
    if (this.#tether > 0) this.#addTethers();
    this.#obstacles?.list(rows, this.#limits, blocks, mu);
    rows.addBarriers(blocks, this.#mu);
    this.isFeasible =
      rows.shortfall(0, this.#limits) === 0 &&
      rows.shortfall(this.#limits, rows.count) <= (this.#obstacles?.tolerance ?? 0);
  }

  /** Takes as much of the step as is safe, and tells what share that was. */
  advance(): number {
    const { step, costates } = this.#riccati;
    const { values } = this.stages;
    const { rows } = this;
    if (this.#isProjecting) this.#damping = PROJECTING_DAMPING;
    while (!this.#riccati.solve(this.#damping)) {
      this.#damping = Math.max(FIRST_DAMPING, DAMPING_RISE * this.#damping);
      if (this.#damping > MOST_DAMPING) return 0;
    }
    this.#damping = Math.max(LEAST_DAMPING, this.#damping / DAMPING_FALL);

    rows.follow(step, this.#mu);
    let turn = 0;
    for (let at = THETA; at < step.length; at += VARIABLES) turn = Math.max(turn, Math.abs(step[at]));
    const safeShare = this.#obstacles?.shareOf(step) ?? 1;
    if (this.#hasLever && safeShare < (this.#tether > 0 ? 1 : TETHER_BELOW))
      this.#tether = Math.max(LEAST_TETHER, TETHER_FACTOR * this.#tether);
    else if (safeShare > TETHER_FACTOR) this.#tether /= TETHER_FACTOR;
    const share = Math.min(rows.primalShare, MOST_TURN / turn, safeShare);
    rows.advance(share, this.#isProjecting ? 0 : rows.dualShare);
    if (!this.#isProjecting) {
      for (const target of this.#targets) {
        const at = VARIABLES * target.stage + target.variable;
        target.multiplier += share * this.#penalty * target.weight * (values[at] + step[at] - target.value);
      }
      for (let at = 0; at < costates.length; at++)
        this.#costates[at] += share * (costates[at] - this.#costates[at]);
    }
    for (let at = 0; at < step.length; at++) values[at] += share * step[at];
    return share;
  }

  #addStages(): void {
    const { list, values } = this.stages;
    const { offsets, steering } = this.#window;
    const { blocks, jacobians, defects } = this.#riccati;
    const costates = this.#costates;
    let cost = 0;
    let miss = 0;
    for (let stage = 0; stage < list.length - 1; stage++) {
      const { gear, leg } = list[stage];
      const next = VARIABLES * (stage + 1);
      const own = POSE * stage;
      const endsLeg = list[stage + 1].leg !== leg;
      const length = values[VARIABLES * stage + LENGTH];
      jet.set(values, VARIABLES * stage, gear, 1, this.#isProjecting ? EIGHT_NODES : FOUR_NODES);
      for (let entry = 0; entry < JACOBIAN; entry++)
        jacobians[JACOBIAN * stage + entry] = jet.jacobian[entry];
      defects[own + X] = jet.x - (endsLeg ? offsets[leg].x : 0) - values[next + X];
      defects[own + Y] = jet.y - (endsLeg ? offsets[leg].y : 0) - values[next + Y];
      defects[own + THETA] = jet.theta - values[next + THETA];
      miss +=
        (Math.abs(defects[own + X]) + Math.abs(defects[own + Y])) / (1 + Math.abs(jet.x) + Math.abs(jet.y)) +
        Math.abs(defects[own + THETA]);
      cost += priceOf(gear, steering) * length;
      if (gear === 0 || this.#isProjecting) continue;
      blocks[BLOCK * stage + GRADIENT + LENGTH] = priceOf(gear, steering);
      jet.addHessian(blocks, BLOCK * stage, costates[own + X], costates[own + Y], costates[own + THETA]);
    }
    this.cost = cost;
    this.miss = miss;
  }

  /** A joint may slide along the way, unless the car stands there. */
  #addTethers(): void {
    const { list, values } = this.stages;
    const { blocks } = this.#riccati;
    for (let stage = 0; stage < list.length; stage++) {
      const theta = values[VARIABLES * stage + THETA];
      const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
      const along = list[stage].gear === 0 ? this.#tether : 0;
      blocks[BLOCK * stage + VARIABLES * X + X] += this.#tether * sin * sin + along * cos * cos;
      blocks[BLOCK * stage + VARIABLES * Y + X] += (along - this.#tether) * sin * cos;
      blocks[BLOCK * stage + VARIABLES * Y + Y] += this.#tether * cos * cos + along * sin * sin;
    }
  }

  #addTargets(): void {
    const { blocks } = this.#riccati;
    const { values } = this.stages;
    this.largestMultiplier = 0;
    for (const { stage, variable, value, weight, multiplier } of this.#targets) {
      const off = values[VARIABLES * stage + variable] - value;
      blocks[BLOCK * stage + VARIABLES * variable + variable] += this.#penalty * weight;
      blocks[BLOCK * stage + GRADIENT + variable] +=
        this.#penalty * weight * off + (this.#isProjecting ? 0 : multiplier);
      this.miss += Math.min(weight, 1) * Math.abs(off);
      this.largestMultiplier = Math.max(this.largestMultiplier, Math.abs(multiplier));
    }
  }
}
