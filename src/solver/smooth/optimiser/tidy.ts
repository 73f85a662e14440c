/** An interior point keeps off every limit. Tidying makes it plain: true straights and full locks, and no slivers. */
import { type Leg, type Piece, pieceOf, type Steering } from '../legs/leg.ts';

/** As a share of full lock. */
const SNAP = 5e-3;
/** As shares of the scale: the heading that joining two pieces may change, and the length of a piece to drop. */
const JOINING_TURN = 3e-4;
const SLIVER = 2e-3;

function snapped(curvature: number): number {
  const nearest = Math.round(curvature) + 0;
  return Math.abs(curvature - nearest) < SNAP ? nearest : curvature;
}

/** The legs then miss their stops by a little. */
export function tidied(legs: Leg[], { scale }: Steering): Leg[] {
  return legs.map((leg) => {
    const pieces: Piece[] = [];
    for (const { gear, length, from, to } of leg.pieces) {
      let piece = pieceOf(gear, length, snapped(from), snapped(to));
      for (
        let last = pieces.at(-1);
        last && turnOfJoining(last, piece) < JOINING_TURN * scale;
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
  if (first.gear !== second.gear) return Number.POSITIVE_INFINITY;
  return Math.abs((first.to - first.from) * second.length - (second.to - second.from) * first.length) / 2;
}
