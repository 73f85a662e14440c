import type { Steps } from '../steps.ts';
import type { Cut } from './cuts.ts';
import type { Edge, NewWays, TourLp } from './tour-lp.ts';

export const S = { near: 3, band: 0 };

/** Gives an LP its first columns: the best tour so far, each node's nearest neighbours, and what a coarser LP used. */
export function* startLp(
  lp: TourLp,
  tour: number[],
  neighbours: number[][],
  coarser?: { used: Edge[]; cuts: Cut<Edge>[] },
): Steps {
  const { graph, tables } = lp;
  const sectors = yield* tables.cheapestOptions(tour);
  const ways: NewWays[] = [];
  const add = (from: number, to: number, crossed: boolean): void => {
    const [a, b] = from < to ? [from, to] : [to, from];
    const table = tables.between(a, b);
    const columns = tables.sizes[b];
    const cells = [
      sectors.options[a] * columns + sectors.options[b],
      table.indexOf(graph.floor(a, b)),
    ].filter((cell) => cell >= 0);
    if (crossed) {
      for (let row = 0; row < tables.sizes[a]; row++) cells.push(row * columns + sectors.options[b]);
      for (let column = 0; column < columns; column++) cells.push(sectors.options[a] * columns + column);
    }
    ways.push({ a, b, cells });
  };
  for (const [place, node] of tour.entries()) {
    add(node, tour[(place + 1) % tour.length], S.band > 0);
    for (const neighbour of neighbours[node].slice(0, S.near)) add(node, neighbour, false);
    yield;
  }
  for (const { a, b } of coarser?.used ?? []) add(a, b, false);
  lp.addWays(ways);
  lp.addCuts(coarser?.cuts.filter(({ edges }) => edges.length === 0) ?? []);
}
