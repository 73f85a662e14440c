import type { Steps } from '../../model/steps.ts';

/** A bound that holds for any prices, and how fast it rises with each. */
export interface Reading {
  bound: number;
  slopes: Float64Array;
}

interface Aim {
  /** The bound cannot pass this. It sets the size of the steps. */
  target: number;
  /** A bound this high is good enough. */
  enough: number;
  rounds: number;
  /** The prices from this one on must not be negative. */
  firstUnsigned?: number;
}

/** Each direction keeps this share of the last, which damps the zigzag. */
const MOMENTUM = 0.3;
const LAST_BOLDNESS = 0.2;

/** Subgradient ascent. It leaves the prices at the best that it found, and returns their bound. */
export function* raisePrices(
  prices: Float64Array,
  read: () => Reading | Steps<Reading>,
  aim: Aim,
): Steps<number> {
  const best = { bound: Number.NEGATIVE_INFINITY, prices: prices.slice() };
  const direction = new Float64Array(prices.length);
  for (let round = 0; round < aim.rounds; round++) {
    const reading = read();
    const { bound, slopes } = 'bound' in reading ? reading : yield* reading;
    if (!Number.isFinite(bound + aim.target)) break;
    if (bound > best.bound) Object.assign(best, { bound, prices: prices.slice() });
    for (const [index, slope] of slopes.entries()) {
      direction[index] = round === 0 ? slope : MOMENTUM * direction[index] + (1 - MOMENTUM) * slope;
    }
    const norm = slopes.reduce((sum, slope) => sum + slope * slope, 0);
    if (norm === 0 || bound >= aim.enough) break;
    const step =
      (LAST_BOLDNESS ** (round / aim.rounds) * Math.min(aim.target - bound, aim.target / 5)) / norm;
    for (const [index, heading] of direction.entries()) prices[index] += step * heading;
    for (let index = aim.firstUnsigned ?? prices.length; index < prices.length; index++) {
      prices[index] = Math.max(0, prices[index]);
    }
  }
  prices.set(best.prices);
  return best.bound;
}
