import { isHitch } from '../../../result/hitch.ts';
import { lengthOf, neededFor, type Piece, runsOf, type Steering } from './leg.ts';

export const priceOf = (gear: number, { reverseFactor }: Steering): number => (gear < 0 ? reverseFactor : 1);

/** Without the cusps. */
export const drivingCost = (pieces: Piece[], steering: Steering): number =>
  pieces.reduce((sum, { gear, length }) => sum + length * priceOf(gear, steering), 0);

export function costOf(pieces: Piece[], steering: Steering): number {
  const cusps = pieces.filter(({ gear }, index) => index > 0 && gear !== pieces[index - 1].gear).length;
  return drivingCost(pieces, steering) + cusps * steering.cuspCost;
}

/** For each hitch, the distance that its turn of the wheel would have taken. */
export function hitchesOf(pieces: Piece[], steering: Steering): number[] {
  const hitches: number[] = [];
  const runs = runsOf(pieces);
  for (let run = 1; run < runs.length - 1; run++) {
    const before = runs[run - 1];
    const needed = neededFor({ from: before[before.length - 1].to, to: runs[run + 1][0].from }, steering);
    if (isHitch(lengthOf(runs[run]), needed, steering.scale)) hitches.push(needed);
  }
  return hitches;
}

/** What the search minimises: the cost, and for each hitch the distance that it spares. */
export const burdenOf = (pieces: Piece[], steering: Steering): number =>
  hitchesOf(pieces, steering).reduce((sum, needed) => sum + needed, costOf(pieces, steering));
