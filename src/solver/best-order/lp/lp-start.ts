import type { Steps } from '../../model/steps.ts';
import type { Cut } from '../graph/cuts.ts';
import type { Edge, NewWays, TourLp } from './tour-lp.ts';

const FIRST_NEIGHBOURS = 3;

/** What an LP over wider sectors ended with. */
export interface CoarserLp {
  used: Edge[];
  cuts: Cut<Edge>[];
}

/** Gives an LP its first columns: the best tour so far, each node's nearest neighbours, and what a coarser LP used. */
export function* startLp(lp: TourLp, tour: number[], neighbours: number[][], coarser?: CoarserLp): Steps {
  const { graph, tables } = lp;
  const sectors = yield* tables.cheapestOptions(tour);
  const ways: NewWays[] = [];
  const add = (from: number, to: number): void => {
    const [a, b] = from < to ? [from, to] : [to, from];
    const table = tables.between(a, b);
    const columns = tables.sizes[b];
    const cells = [
      sectors.options[a] * columns + sectors.options[b],
      table.indexOf(graph.floor(a, b)),
    ].filter((cell) => cell >= 0);
    ways.push({ a, b, cells });
  };
  for (const [place, node] of tour.entries()) {
    add(node, tour[(place + 1) % tour.length]);
    for (const neighbour of neighbours[node].slice(0, FIRST_NEIGHBOURS)) add(node, neighbour);
    yield;
  }
  for (const { a, b } of coarser?.used ?? []) add(a, b);
  lp.addWays(ways);
  lp.addCuts(coarser?.cuts.filter(({ edges }) => edges.length === 0) ?? []);
}
