/** Turns the edges of an LP solution into a tour. */
import type { UsedEdge } from './cuts.ts';
import type { TourGraph } from './tour-graph.ts';

/** A tour made of the edges that an LP solution uses most, with the pieces joined nearest first. */
export function tourFromFractions(graph: TourGraph, used: UsedEdge[]): number[] {
  const pieceEndingAt: (number[] | undefined)[] = Array.from({ length: graph.size }, (_, node) => [node]);
  const endingWith = (piece: number[], node: number): number[] =>
    piece.at(-1) === node ? piece : piece.reverse();
  const required = graph.tiedToDepot.map((a) => ({ a, b: graph.depot }));
  for (const { a, b } of [...required, ...used.toSorted((first, second) => second.value - first.value)]) {
    const [before, after] = [pieceEndingAt[a], pieceEndingAt[b]];
    if (!before || !after || before === after) continue;
    const joined = endingWith(before, a).concat(endingWith(after, b).reverse());
    pieceEndingAt[a] = pieceEndingAt[b] = undefined;
    pieceEndingAt[joined[0]] = pieceEndingAt[joined[joined.length - 1]] = joined;
  }

  const tour: number[] = [];
  for (let next = pieceEndingAt.findIndex(Boolean); next >= 0; ) {
    const piece = endingWith(pieceEndingAt[next] as number[], next).reverse();
    const end = piece[piece.length - 1];
    tour.push(...piece);
    pieceEndingAt[next] = pieceEndingAt[end] = undefined;
    next = -1;
    for (let node = 0; node < graph.size; node++) {
      if (pieceEndingAt[node] && (next < 0 || graph.distance(end, node) < graph.distance(end, next)))
        next = node;
    }
  }
  return tour;
}

/** The nodes in the order that the edges visit them, if they are one cycle through all. */
export function tourAlong(size: number, edges: { a: number; b: number }[]): number[] | undefined {
  const neighbours: number[][] = Array.from({ length: size }, () => []);
  for (const { a, b } of edges) {
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  if (neighbours.some(({ length }) => length !== 2)) return undefined;
  const tour = [0, neighbours[0][0]];
  while (tour.length < size) {
    const [first, second] = neighbours[tour[tour.length - 1]];
    tour.push(first === tour[tour.length - 2] ? second : first);
  }
  return tour.lastIndexOf(0) === 0 ? tour : undefined;
}
