/**
 * A bound that loses nothing to the pieces' size where a path turns one way only, as it does round a corner.
 *
 * Each unit driven at heading θ gains at most |cos(θ − φ)| in any direction φ, and turns the car by at most 1. So
 * length ≥ (the gain along φ) + ∫ (1 − |cos(θ − φ)|) dθ, over the headings that the car must pass through.
 */
import { FULL_TURN, wrap } from '../../../../geometry/angles.ts';
import { direction, storeCosAndSin } from '../../../../geometry/fast-trig.ts';
import { type Cell, middleHeading } from './cell.ts';

/** The first and the last heading that the car must pass, counter-clockwise, each with its cosine and sine. */
const turn = new Float64Array(6);
const [FIRST, COS_FIRST, SIN_FIRST, LAST, COS_LAST, SIN_LAST] = [0, 1, 2, 3, 4, 5];

/** What `findOneWayTurn` found: the bound, and 1 if the plain car can attain it near the cells' middles. */
export const oneWayTurn = new Float64Array(2);
export const [LENGTH, IS_ATTAINED] = [0, 1];

/** The bound for the direction of (x, y). The turn is under π, so the cosine changes sign at most once. */
function lengthAlong(from: Cell, to: Cell, x: number, y: number): number {
  const size = Math.sqrt(x * x + y * y);
  if (!(size > 0)) return 0;
  const cos = x / size;
  const sin = y / size;
  const gain =
    (to.piece.x - from.piece.x) * cos +
    (to.piece.y - from.piece.y) * sin +
    Math.min(0, to.piece.dx * cos + to.piece.dy * sin) -
    Math.max(0, from.piece.dx * cos + from.piece.dy * sin) -
    (from.piece.radius + to.piece.radius);
  const sineFirst = turn[SIN_FIRST] * cos - turn[COS_FIRST] * sin;
  const sineLast = turn[SIN_LAST] * cos - turn[COS_LAST] * sin;
  const keepsSign =
    (turn[COS_FIRST] * cos + turn[SIN_FIRST] * sin) * (turn[COS_LAST] * cos + turn[SIN_LAST] * sin) >= 0;
  const gainWhileTurning = keepsSign ? Math.abs(sineLast - sineFirst) : 2 - Math.abs(sineLast + sineFirst);
  return gain + turn[LAST] - turn[FIRST] - gainWhileTurning;
}

/** Whether the car faces along (x, y), or against it, at some point of the turn or within the cells. */
function passes(from: Cell, to: Cell, x: number, y: number): boolean {
  const half = (turn[LAST] - turn[FIRST]) / 2;
  const away = Math.abs(wrap(2 * (direction(y, x) - turn[FIRST] - half))) / 2;
  return away <= half + Math.min(from.max - from.min, to.max - to.min);
}

export function findOneWayTurn(from: Cell, to: Cell): void {
  const apart = wrap(middleHeading(to) - middleHeading(from));
  const widths = from.max - from.min + to.max - to.min;
  const angle = Math.abs(apart) - widths / 2;
  oneWayTurn[LENGTH] = Math.max(0, angle);
  oneWayTurn[IS_ATTAINED] = 0;
  // The other way round passes every heading or its opposite, unless it is under half a turn.
  if (angle <= 0 || FULL_TURN - widths - angle < Math.PI) return;
  turn[FIRST] = apart > 0 ? from.max : to.max;
  storeCosAndSin(turn, FIRST);
  turn[LAST] = turn[FIRST] + angle;
  storeCosAndSin(turn, LAST);

  // While it turns, the car can reach any point of a lens. The best φ points from there to the goal.
  const x = to.piece.x - from.piece.x + (to.piece.dx - from.piece.dx) / 2;
  const y = to.piece.y - from.piece.y + (to.piece.dy - from.piece.dy) / 2;
  const tipX = turn[SIN_LAST] - turn[SIN_FIRST];
  const tipY = turn[COS_FIRST] - turn[COS_LAST];
  const tipSign = x * tipX + y * tipY < 0 ? -1 : 1;
  const centreX = -turn[SIN_FIRST] - turn[SIN_LAST];
  const centreY = turn[COS_FIRST] + turn[COS_LAST];
  const centreSign = x * centreX + y * centreY < 0 ? 1 : -1;
  let awayX = x - tipSign * tipX;
  let awayY = y - tipSign * tipY;
  const isPastTip =
    tipSign * (awayX * turn[COS_FIRST] + awayY * turn[SIN_FIRST]) >= 0 &&
    tipSign * (awayX * turn[COS_LAST] + awayY * turn[SIN_LAST]) >= 0;
  if (!isPastTip) {
    awayX = x - centreSign * centreX;
    awayY = y - centreSign * centreY;
  }
  const isInside = !isPastTip && awayX * awayX + awayY * awayY <= 4;
  if (!isInside) oneWayTurn[LENGTH] = Math.max(angle, lengthAlong(from, to, awayX, awayY));
  oneWayTurn[IS_ATTAINED] = isInside || passes(from, to, awayX, awayY) ? 1 : 0;
}
