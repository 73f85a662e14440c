import { QUARTER_TURN, wrap } from '../../geometry/angles.ts';
import type { Segment } from '../../geometry/path.ts';
import { C_CC_C, C_QSC, C_QSQ_C, type Candidate, CC_CC, CCC, CSC, CSQ_C } from './families.ts';

/** A piece of path at unit radius: its side (+1 left, −1 right, 0 straight) and its run, negative in reverse. */
type Move = [side: number, run: number];

const arc = (side: number, from: number, to: number): Move => [side, side * wrap(to - from)];

function middleMoves({ family, startSide: s, endSide, sign, h1, middle, h2 }: Candidate): Move[] {
  switch (family) {
    case CSC:
      return [[0, sign * middle]];
    case CCC:
      return [arc(-s, h1, h2)];
    case C_QSC:
      return [arc(-s, h1, h2), [0, sign * (middle - QUARTER_TURN)]];
    case CSQ_C:
      return [[0, sign * (middle - QUARTER_TURN)], arc(-endSide, h1, h2)];
    case C_QSQ_C: {
      const straight = h1 - s * sign * QUARTER_TURN;
      return [arc(-s, h1, straight), [0, sign * (middle - Math.PI)], arc(s, straight, h2)];
    }
    case CC_CC:
    case C_CC_C: {
      const between = h1 + (sign * middle) / 2;
      return [arc(-s, h1, between), arc(s, between, h2)];
    }
    default:
      throw new Error(`Unknown Reeds-Shepp family ${family}`);
  }
}

/** A candidate's segments, without those that only rounding made, and with equal neighbours merged. */
export function segmentsOf(candidate: Candidate, radius: number): Segment[] {
  const { startSide, endSide, theta1, h1, h2, theta2, length } = candidate;
  const moves = [arc(startSide, theta1, h1), ...middleMoves(candidate), arc(endSide, h2, theta2)];
  const noise = Math.max(Math.min(1e-10, 1e-4 * length), 1e-14);
  const segments: Segment[] = [];
  for (const [side, run] of moves) {
    if (Math.abs(run) <= noise) continue;
    const steer = side === 0 ? 'straight' : side > 0 ? 'left' : 'right';
    const gear = run > 0 ? 'forward' : 'reverse';
    const previous = segments.at(-1);
    if (previous?.steer === steer && previous.gear === gear) previous.length += Math.abs(run) * radius;
    else segments.push({ steer, gear, length: Math.abs(run) * radius });
  }
  return segments;
}
