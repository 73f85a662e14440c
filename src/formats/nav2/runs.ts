import { type Piece, routePieces } from '../../result/route-pieces.ts';
import type { Route } from '../common/route.ts';

/** The route's pieces, from cusp to cusp. */
export function runsOf({ result }: Pick<Route, 'result'>): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of routePieces(result.legs, result.turningRadius)) {
    if (piece.startsAtCusp || runs.length === 0) runs.push([]);
    runs[runs.length - 1].push(piece);
  }
  return runs;
}
