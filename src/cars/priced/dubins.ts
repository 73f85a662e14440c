/**
 * A short cut to the cost of a car that cannot reverse: Dubins's six words in closed form, mostly without an angle.
 * It gives up near every jump of the cost, so the rules of rounding stay in one place.
 */
import { counterClockwise, FULL_TURN } from '../../geometry/angles.ts';
import { acuteAngle, direction } from '../../geometry/fast-trig.ts';
import { costs } from './candidates.ts';
import { COS1, COS2, DX, DY, query, SIN1, SIN2, THETA1, THETA2 } from './leg.ts';

const NEAR = 1e-6;

/** Each function lowers `costs[0]` to its words that begin to side s, or returns false. */
function trySameSide(s: number): boolean {
  const x = query[DX] + s * (query[SIN1] - query[SIN2]);
  const y = query[DY] - s * (query[COS1] - query[COS2]);
  const r = Math.sqrt(x * x + y * y);
  // r × the sine of the first arc, and of the last.
  const first = s * (query[COS1] * y - query[SIN1] * x);
  const last = s * (x * query[SIN2] - y * query[COS2]);
  if (Math.abs(first) < NEAR * (1 + r) || Math.abs(last) < NEAR * (1 + r)) return false;
  // Together they make the turn from heading to heading, and a loop more unless the straight points within it.
  const turn = counterClockwise(s * query[THETA1], s * query[THETA2]);
  const isWithin = turn <= Math.PI ? first > 0 && last > 0 : first > 0 || last > 0;
  const withStraight = r + turn + (isWithin ? 0 : FULL_TURN);
  if (withStraight < costs[0]) costs[0] = withStraight;

  if (r > 4 + NEAR) return true;
  if (r > 4 - NEAR) return false;
  const halfMiddle = Math.PI - acuteAngle(r, Math.sqrt(16 - r * r));
  if (2 * halfMiddle > costs[0]) return true;
  const line = s * direction(y, x);
  const firstArc = counterClockwise(s * query[THETA1], line + halfMiddle);
  const lastArc = counterClockwise(line - halfMiddle, s * query[THETA2]);
  if (firstArc > FULL_TURN - NEAR || lastArc > FULL_TURN - NEAR) return false;
  const threeArcs = firstArc + 2 * halfMiddle + lastArc;
  if (threeArcs < costs[0]) costs[0] = threeArcs;
  return true;
}

function tryOtherSide(s: number): boolean {
  const x = query[DX] + s * (query[SIN1] + query[SIN2]);
  const y = query[DY] - s * (query[COS1] + query[COS2]);
  const excess = x * x + y * y - 4;
  if (excess < NEAR) return excess < -NEAR;
  const straight = Math.sqrt(excess);
  if (straight > costs[0]) return true;
  const heading = s * direction(straight * y + 2 * s * x, straight * x - 2 * s * y);
  const firstArc = counterClockwise(s * query[THETA1], heading);
  const lastArc = counterClockwise(s * query[THETA2], heading);
  if (firstArc > FULL_TURN - NEAR || lastArc > FULL_TURN - NEAR) return false;
  const cost = firstArc + straight + lastArc;
  if (cost < costs[0]) costs[0] = cost;
  return true;
}

/** Sets `costs[0]` for the poses in `query`, unless it returns false. */
export function tryDubins(): boolean {
  costs[0] = Number.POSITIVE_INFINITY;
  for (let s = 1; s >= -1; s -= 2) if (!(trySameSide(s) && tryOtherSide(s))) return false;
  return true;
}
