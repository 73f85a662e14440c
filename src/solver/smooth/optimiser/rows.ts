import { BLOCK, GRADIENT, VARIABLES } from './block.ts';

/** A step leaves this share of any slack or multiplier. */
const KEPT_SHARE = 0.01;

/** A row's numbers, after its gradient. */
const VALUE = VARIABLES;
const SLACK = VARIABLES + 1;
const MULTIPLIER = VARIABLES + 2;
const SLACK_STEP = VARIABLES + 3;
const MULTIPLIER_STEP = VARIABLES + 4;
const STAGE = VARIABLES + 5;
/** The first variable that it depends on. */
const FIRST = VARIABLES + 6;
const ROW = VARIABLES + 7;

/** Constraints `value ≥ 0`, each on one stage's variables, with the slack and multiplier of an interior-point method. */
export class Rows {
  /** Lowering it drops the last rows. */
  count = 0;
  /** The shares of the step that the slacks and the multipliers allow. */
  primalShare = 0.5;
  dualShare = 0.5;
  #rows: Float64Array;

  /** It grows past `capacity` as needed. */
  constructor(capacity: number) {
    this.#rows = new Float64Array(ROW * capacity);
  }

  add(stage: number, gradient: ArrayLike<number>, value: number, slack: number, multiplier: number): void {
    const at = ROW * this.count++;
    if (at === this.#rows.length) {
      const rows = new Float64Array(2 * at);
      rows.set(this.#rows);
      this.#rows = rows;
    }
    const rows = this.#rows;
    for (let variable = VARIABLES - 1; variable >= 0; variable--) {
      rows[at + variable] = gradient[variable];
      if (gradient[variable] !== 0 || variable === VARIABLES - 1) rows[at + FIRST] = variable;
    }
    rows[at + STAGE] = stage;
    rows[at + VALUE] = value;
    rows[at + SLACK] = slack;
    rows[at + MULTIPLIER] = multiplier;
  }

  slackOf(row: number): number {
    return this.#rows[ROW * row + SLACK];
  }

  multiplierOf(row: number): number {
    return this.#rows[ROW * row + MULTIPLIER];
  }

  /** By how much some rows fall below 0, at worst. */
  shortfall(first: number, end: number): number {
    let worst = 0;
    for (let row = first; row < end; row++) worst = Math.max(worst, -this.#rows[ROW * row + VALUE]);
    return worst;
  }

  /** Adds each row's barrier, of weight `mu`, to its stage's block. */
  addBarriers(blocks: Float64Array, mu: number): void {
    const rows = this.#rows;
    for (let at = 0; at < ROW * this.count; at += ROW) {
      const block = BLOCK * (rows[at + STAGE] | 0);
      const first = rows[at + FIRST] | 0;
      const weight = rows[at + MULTIPLIER] / rows[at + SLACK];
      const pull = weight * (rows[at + VALUE] - rows[at + SLACK]) - mu / rows[at + SLACK];
      for (let row = first; row < VARIABLES; row++) {
        const weighted = weight * rows[at + row];
        blocks[block + GRADIENT + row] += pull * rows[at + row];
        for (let column = first; column <= row; column++)
          blocks[block + VARIABLES * row + column] += weighted * rows[at + column];
      }
    }
  }

  /** Works out what a step in the variables does to each row, and how much of it they allow. */
  follow(step: Float64Array, mu: number): void {
    const rows = this.#rows;
    let primal = 1;
    let dual = 1;
    for (let at = 0; at < ROW * this.count; at += ROW) {
      const variables = VARIABLES * (rows[at + STAGE] | 0);
      const slack = rows[at + SLACK];
      const multiplier = rows[at + MULTIPLIER];
      let slackStep = rows[at + VALUE] - slack;
      for (let variable = rows[at + FIRST] | 0; variable < VARIABLES; variable++)
        slackStep += rows[at + variable] * step[variables + variable];
      const multiplierStep = (mu - multiplier * slackStep) / slack - multiplier;
      rows[at + SLACK_STEP] = slackStep;
      rows[at + MULTIPLIER_STEP] = multiplierStep;
      if (primal * slackStep < (KEPT_SHARE - 1) * slack) primal = ((KEPT_SHARE - 1) * slack) / slackStep;
      if (dual * multiplierStep < (KEPT_SHARE - 1) * multiplier)
        dual = ((KEPT_SHARE - 1) * multiplier) / multiplierStep;
    }
    this.primalShare = primal;
    this.dualShare = dual;
  }

  /** Takes a share of the step. The values stay true for rows that are linear. */
  advance(primal: number, dual: number): void {
    const rows = this.#rows;
    for (let at = 0; at < ROW * this.count; at += ROW) {
      rows[at + VALUE] += primal * (rows[at + SLACK_STEP] + rows[at + SLACK] - rows[at + VALUE]);
      rows[at + SLACK] += primal * rows[at + SLACK_STEP];
      rows[at + MULTIPLIER] += dual * rows[at + MULTIPLIER_STEP];
    }
  }
}
