/** Which leg the router should work on next, and how: whatever promises most gain for the work. */

/** The sizes of a polish, in turning radii: the largest, and the least that still shows in a gap. */
export const FIRST_STEP = 0.3;
const LAST_STEP = 2e-5;
/** A leg is settled when this many shakes in a row have gained next to nothing. */
const PATIENCE = 40;
/** A first shake is taken to win back a leg's detour, for this much work. */
const SHAKE_WORK = 5000;
/** That detour counts up to the first, in turning radii, and the second is added, as a clear leg may gain too. */
const MOST_DETOUR = 3;
const LEAST_DETOUR = 0.1;
/** The hope falls by this power of the failures. */
const DISCOURAGEMENT = 1.6;
/** Gains for each unit of work, in turning radii: of a first polish, and of any for each unit of its step. */
const FIRST_RATE = 2e-4;
const RATE_PER_STEP = 1e-4;
/** A rate keeps this share of itself, and takes this share of the latest, as gains dwindle. */
const RATE_KEPT = 0.25;
const RATE_TAKEN = 0.4;
/** What a polish counts for beyond the planner's work. */
const POLISH_WORK = 50;
/** A step grows after a good gain, which is this share of it, and shrinks after one under so many turning radii. */
const STEP_GROWTH = { good: 1.3, slight: 0.85, none: 0.55 };
const GOOD_GAIN = 0.02;
const NO_GAIN = 1e-7;
/** A rival that has won is polished in steps of so many times its gain, up to so many turning radii. */
const STEP_PER_GAIN = 10;
const RIVAL_STEP = 0.1;
/** That is taken to gain as much again, up to so many turning radii, for so much work. */
const RIVAL_GAIN = 0.02;
const RIVAL_WORK = 1000;
/** A gain of so many turning radii makes a leg worth shaking afresh. */
const FRESH_START = 1e-3;

interface Prospect {
  /** The size of the next polish, and what the last few gained for each unit of work. */
  step: number;
  rate: number;
  /** What the leg costs beyond the free one between the same poses. */
  detour: number;
  failures: number;
}

interface Job {
  leg: number;
  isShake: boolean;
}

const polishWorth = ({ step, rate }: Prospect): number =>
  step < LAST_STEP ? 0 : rate + RATE_PER_STEP * step;

const shakeWorth = ({ detour, failures }: Prospect): number =>
  failures >= PATIENCE
    ? 0
    : (Math.min(detour, MOST_DETOUR) + LEAST_DETOUR) / SHAKE_WORK / (1 + failures) ** DISCOURAGEMENT;

export class Scheduler {
  readonly #prospects: Prospect[];

  constructor(legCount: number) {
    this.#prospects = Array.from({ length: legCount }, () => ({
      step: FIRST_STEP,
      rate: FIRST_RATE,
      detour: 0,
      failures: 0,
    }));
  }

  get isSettled(): boolean {
    return this.#prospects.every(({ step, failures }) => step < LAST_STEP && failures >= PATIENCE);
  }

  /** The best job on one leg, or on any. There must be a leg. */
  next(leg = this.#bestLeg()): Job {
    const prospect = this.#prospects[leg];
    return { leg, isShake: shakeWorth(prospect) >= polishWorth(prospect) };
  }

  stepOf(leg: number): number {
    return this.#prospects[leg].step;
  }

  setDetour(leg: number, detour: number): void {
    this.#prospects[leg].detour = Math.max(0, detour);
  }

  /** Here and below, `share` is how much of the leg was worked on. */
  notePolish(leg: number, share: number, gain: number, work: number): void {
    const prospect = this.#prospects[leg];
    const growth =
      gain > GOOD_GAIN * prospect.step
        ? STEP_GROWTH.good
        : gain > NO_GAIN
          ? STEP_GROWTH.slight
          : STEP_GROWTH.none;
    prospect.step = Math.min(FIRST_STEP, prospect.step * growth ** share);
    prospect.rate = RATE_KEPT * prospect.rate + (RATE_TAKEN * gain) / (work + POLISH_WORK);
  }

  noteShake(leg: number, share: number): void {
    this.#prospects[leg].failures += share;
  }

  /** A rival has won on this leg, and is still rough. */
  noteRival(leg: number, gain: number): void {
    const prospect = this.#prospects[leg];
    prospect.step = Math.max(prospect.step, Math.min(RIVAL_STEP, STEP_PER_GAIN * gain));
    prospect.rate = Math.max(prospect.rate, Math.min(gain, RIVAL_GAIN) / RIVAL_WORK);
    if (gain > FRESH_START) prospect.failures = Math.min(prospect.failures, 1);
  }

  #bestLeg(): number {
    let best = 0;
    let most = 0;
    this.#prospects.forEach((prospect, leg) => {
      const worth = Math.max(polishWorth(prospect), shakeWorth(prospect));
      if (worth > most) [best, most] = [leg, worth];
    });
    return best;
  }
}
