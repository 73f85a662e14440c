/**
 * From a word's text to its geometry, at unit radius.
 *
 * A cheapest path has a direction φ and a number t ≥ 0 that fix its heading at every joint: φ plus or minus one
 * of three angles, with cos α = t, cos β = −wt and cos γ = −(w − 1)t/2, where w is the price of reversing.
 */
import { counterClockwise } from '../../geometry/angles.ts';
import type { Vehicle } from '../seam/vehicle.ts';

/** α joins forward parts, β reverse parts, and γ is at a cusp. */
export const [ALPHA, BETA, GAMMA] = [0, 1, 2];

/** Values in the order that the angles always keep. They settle how each inner arc winds. */
const TYPICAL_ANGLES = [1, 2.5, 2];

export interface Part {
  /** +1 left, −1 right, 0 for a straight or a free end. */
  side: number;
  /** +1 forward, −1 reverse, 0 for a free end. */
  gear: number;
}

/** Its heading is φ + sign × the angle. */
export interface Joint {
  angle: number;
  sign: number;
}

export interface Spelling {
  parts: Part[];
  joints: Joint[];
}

export interface Word extends Spelling {
  /** For each part, what the difference of its joints' headings lacks of its length: 0 or a full turn. */
  laps: number[];
  /** The size of each angle's cosine where t is greatest, or 0 if no joint has that angle. */
  cosines: Float64Array;
  /** The least t, as a share of the greatest. */
  leastShare: number;
  /** From the first circle's centre to the last's, along φ: the factor of each angle's sine. */
  along: Float64Array;
  /** The same across φ, where t is greatest. It is proportional to t. */
  across: number;
  /** What the inner parts and all cusps cost: the factor of each angle, then a constant. */
  prices: Float64Array;
  /** What a unit of its straight costs, or 0 if it has none. */
  straightPrice: number;
}

function jointBetween(before: Part, after: Part, mark: string): Joint {
  if (mark) return { angle: GAMMA, sign: mark === '|' ? before.side : -before.side };
  const gear = before.gear || after.gear;
  return { angle: gear > 0 ? ALPHA : BETA, sign: -before.side || after.side || gear };
}

const SIDES: Record<string, number> = { L: 1, R: -1, r: -1 };
const GEAR_SIGNS: Record<string, number> = { '+': 1, '-': -1 };

/** Mirrored where need be, so that it never begins to the right. */
export function spell(text: string, isBackwards = false): Spelling {
  const tokens = [...text.matchAll(/([|!]?)([LRrS.])([+-]?)/g)];
  const marks = tokens.slice(1).map(([, mark]) => mark);
  if (isBackwards) {
    tokens.reverse();
    marks.reverse();
  }
  const mirror = SIDES[tokens[0][2]] ?? 1;
  const parts = tokens.map(([, , letter, gear]) => ({
    side: mirror * SIDES[letter] || 0,
    gear: GEAR_SIGNS[gear] ?? 0,
  }));
  if (parts.length > 3 || parts.some(({ side }) => side === 0)) {
    return { parts, joints: marks.map((mark, at) => jointBetween(parts[at], parts[at + 1], mark)) };
  }
  // Three circles leave nothing to choose, so the prices move no joint: α is half of the short middle arc.
  const sign = text.includes('r') ? parts[1].gear : -parts[1].gear;
  return { parts, joints: [sign, -sign].map((each) => ({ angle: ALPHA, sign: each })) };
}

export const priceOf = (gear: number, { reverseFactor }: Required<Vehicle>): number =>
  gear < 0 ? reverseFactor : gear;

/** The word's geometry, unless no t suits all of its parts. */
export function wordFor({ parts, joints }: Spelling, vehicle: Required<Vehicle>): Word | undefined {
  const { reverseFactor, cuspCost, forwardOnly } = vehicle;
  if (forwardOnly && parts.some(({ gear }) => gear < 0)) return undefined;
  const rates = [1, reverseFactor, (reverseFactor - 1) / 2].map((rate, angle) =>
    joints.some((joint) => joint.angle === angle) ? rate : 0,
  );
  const fastest = Math.max(...rates);
  const cosines = Float64Array.from(rates, (rate) => rate / fastest);
  const along = new Float64Array(3);
  const prices = new Float64Array(4);
  let across = 0;
  joints.forEach(({ angle, sign }, at) => {
    const step = parts[at].side - parts[at + 1].side;
    along[angle] += step * sign;
    across += step * (angle === ALPHA ? -cosines[angle] : cosines[angle]);
    if (parts[at].gear * parts[at + 1].gear < 0) prices[3] += cuspCost;
  });

  const laps = parts.map(() => 0);
  let leastShare = 0;
  let straightPrice = 0;
  for (let at = 1; at < joints.length; at++) {
    const { side, gear } = parts[at];
    const price = priceOf(gear, vehicle);
    const turn = side * gear;
    const [from, to] = [joints[at - 1], joints[at]];
    const [start, end] = [from, to].map(({ angle, sign }) => turn * sign * TYPICAL_ANGLES[angle]);
    laps[at] = end < start ? 2 * Math.PI : 0;
    prices[from.angle] -= price * turn * from.sign;
    prices[to.angle] += price * turn * to.sign;
    prices[3] += price * laps[at];
    if (side === 0) straightPrice = price;
    // To travel along φ, even for an instant, takes t ≥ 1 / price.
    const passesPhi = counterClockwise(start, gear > 0 ? 0 : Math.PI) < end - start + laps[at];
    if (side === 0 || (passesPhi && joints.length > 2)) leastShare = Math.max(leastShare, fastest / price);
  }
  if (leastShare > 1) return undefined;
  return { parts, joints, laps, cosines, leastShare, along, across, prices, straightPrice };
}
