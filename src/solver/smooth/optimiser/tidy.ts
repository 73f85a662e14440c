/** An interior point keeps off every limit. Tidying makes it plain: true straights and full locks, and no slivers. */
import { isJump, type Leg, type Piece, pieceOf, type Steering } from '../legs/leg.ts';

export interface Tolerance {
  /** As a share of full lock: a wheel this near the middle is put there. */
  straight: number;
  /** As a share of the scale: the heading that joining two pieces may change. */
  joining: number;
}

/** The cheapest way onto a straight swings the wheel to and fro, ever less, and gains next to nothing by it. */
export const IRONING: Tolerance = { straight: 0.1, joining: 3e-3 };
/** Only what the barrier has left. */
export const ROUNDING: Tolerance = { straight: 5e-3, joining: 3e-4 };
/** As a share of full lock. */
const NEAR_LOCK = 5e-3;
/** As a share of the scale. */
const SLIVER = 2e-3;

/** The legs then miss their stops by a little. */
export function tidied(legs: Leg[], { scale }: Steering, { straight, joining }: Tolerance): Leg[] {
  const snapped = (curvature: number): number =>
    Math.abs(curvature) < straight
      ? 0
      : Math.abs(curvature) > 1 - NEAR_LOCK
        ? Math.sign(curvature)
        : curvature;
  return legs.map((leg) => {
    const pieces: Piece[] = [];
    for (const { gear, length, from, to } of leg.pieces) {
      let piece = pieceOf(gear, length, snapped(from), snapped(to));
      for (
        let last = pieces.at(-1);
        last && turnOfJoining(last, piece) < joining * scale;
        last = pieces.at(-1)
      ) {
        piece = pieceOf(gear, last.length + piece.length, last.from, piece.to);
        pieces.pop();
      }
      pieces.push(piece);
    }
    // A cusp that has moved onto a stop leaves a sliver between the two.
    const isStub = (stub: Piece, inner?: Piece): boolean =>
      stub.length < SLIVER * scale && inner?.gear === -stub.gear;
    if (pieces.length > 1 && isStub(pieces[0], pieces[1])) pieces.shift();
    if (pieces.length > 1 && isStub(pieces[pieces.length - 1], pieces.at(-2))) pieces.pop();
    return { ...leg, pieces };
  });
}

/** How much the heading changes if two pieces become one. That one never steers faster than both. */
function turnOfJoining(first: Piece, second: Piece): number {
  if (first.gear !== second.gear || isJump(first, second)) return Number.POSITIVE_INFINITY;
  return Math.abs((first.to - first.from) * second.length - (second.to - second.from) * first.length) / 2;
}
