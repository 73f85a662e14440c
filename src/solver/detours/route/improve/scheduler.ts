/** Which leg the router should work on next, and how: whatever promises most gain for the work. */

const FIRST_STEP = 0.3;
const LAST_STEP = 2e-5;
/** A leg is settled when this many shakes in a row have gained next to nothing. */
const PATIENCE = 40;
/** A first shake is taken to win back a leg's detour, for this much work. */
const SHAKE_WORK = 5000;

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

const polishWorth = ({ step, rate }: Prospect): number => (step < LAST_STEP ? 0 : rate + 1e-4 * step);

const shakeWorth = ({ detour, failures }: Prospect): number =>
  failures >= PATIENCE ? 0 : (Math.min(detour, 3) + 0.1) / SHAKE_WORK / (1 + failures) ** 1.6;

export class Scheduler {
  readonly #prospects: Prospect[];

  constructor(legCount: number) {
    this.#prospects = Array.from({ length: legCount }, () => ({
      step: FIRST_STEP,
      rate: 2e-4,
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
    const growth = gain > 0.02 * prospect.step ? 1.3 : gain > 1e-7 ? 0.85 : 0.55;
    prospect.step = Math.min(FIRST_STEP, prospect.step * growth ** share);
    prospect.rate = 0.25 * prospect.rate + (0.4 * gain) / (work + 50);
  }

  noteShake(leg: number, share: number): void {
    this.#prospects[leg].failures += share;
  }

  /** A rival has won on this leg, and is still rough. */
  noteRival(leg: number, gain: number): void {
    const prospect = this.#prospects[leg];
    prospect.step = Math.max(prospect.step, Math.min(0.1, 10 * gain));
    prospect.rate = Math.max(prospect.rate, Math.min(gain, 0.02) / 1000);
    if (gain > 1e-3) prospect.failures = Math.min(prospect.failures, 1);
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
