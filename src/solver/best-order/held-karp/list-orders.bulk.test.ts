import { expect, test } from 'vitest';
import { sectorTable } from '../../../cars/seam/tables.ts';
import { searchAlone } from '../../../testing/lp-alone.ts';
import { COARSE_START, sweepScene } from '../../../testing/sweep-alone.ts';
import { finish } from '../../model/steps.ts';
import { equalSectors } from '../../model/stop.ts';
import { FirstLevel } from './first-level.ts';
import { finerLevel } from './level.ts';
import { listOrders } from './list-orders.ts';

const permutations = (items) =>
  items.length <= 1
    ? [items]
    : items.flatMap((item, place) => permutations(items.toSpliced(place, 1)).map((rest) => [item, ...rest]));

/** Each order's Cost_lb at k, by its text. */
function costOfEachOrder(graph, k) {
  const { stops, car, depot } = graph;
  const sectors = stops.map((stop) => equalSectors(stop, k));
  const tables = sectors.map((from, a) =>
    sectors.map((to, b) => sectorTable(car, graph.offset(a, b), from, to)),
  );
  const drive = (costs, a, b) => {
    const reached = new Array(tables[a][b].length / costs.length).fill(Number.POSITIVE_INFINITY);
    tables[a][b].forEach((cost, cell) => {
      const to = cell % reached.length;
      reached[to] = Math.min(reached[to], costs[(cell - to) / reached.length] + cost);
    });
    return reached;
  };
  const costFrom = (visits, home) => {
    const away = (state) =>
      depot < 0 && Math.floor(state / car.gears) !== home ? Number.POSITIVE_INFINITY : 0;
    let costs = Array.from({ length: sectors[0].starts.length * car.gears }, (_, state) => away(state));
    for (let leg = 1; leg < visits.length; leg++) costs = drive(costs, visits[leg - 1], visits[leg]);
    return Math.min(...costs.map((cost, state) => cost + away(state)));
  };
  const homes = depot < 0 ? [...sectors[0].starts.keys()] : [0];
  const orders = permutations([...stops.keys()].slice(1)).map((rest) => [0, ...rest]);
  return new Map(
    orders
      .filter((order) => graph.allowsOrder(order))
      .map((order) => [
        graph.courseAlong(graph.tourOf(order)).order.join(),
        Math.min(...homes.map((home) => costFrom(depot < 0 ? [...order, 0] : order, home))),
      ]),
  );
}

function finestDiagram(graph, k, ceiling) {
  const order = [...graph.stops.keys()];
  const { levelUnder } = finish(new FirstLevel(graph, { k }).prepare(COARSE_START, order, ceiling));
  let level = finish(levelUnder(ceiling));
  for (let finer = level; finer; finer = finish(finerLevel(level, ceiling))) level = finer;
  return level.diagram;
}

test.each(Array.from({ length: 80 }, (_, seed) => 200 + seed))(
  'the finest level lists just the orders under its ceiling, each at its Cost_lb (seed %i)',
  (seed) => {
    const k = 2 + ((seed >> 2) % 3);
    const { graph } = searchAlone(sweepScene(seed, 5, 6));
    const costs = costOfEachOrder(graph, k);
    const ranked = [...costs.values()].sort((a, b) => a - b);
    const ceiling = ranked[Math.min(seed % 7, ranked.length - 1)] * (1 + 1e-7) + 1e-7;
    const diagram = finestDiagram(graph, k, ceiling);

    const listed = finish(listOrders(diagram, ceiling, 1000));
    const keys = listed.map(({ tour }) => graph.courseAlong(tour).order.join());
    expect(keys.toSorted()).toEqual([...costs.keys()].filter((key) => costs.get(key) < ceiling).sort());
    const cheapestTwo = finish(listOrders(diagram, ceiling, 2));
    expect(cheapestTwo).toHaveLength(Math.min(2, listed.length));
    for (const [place, { tour, cost }] of [...listed.entries(), ...cheapestTwo.entries()]) {
      const own = costs.get(graph.courseAlong(tour).order.join());
      expect(Math.max(Math.abs(cost - own), Math.abs(cost - ranked[place]))).toBeLessThan(1e-10 * (1 + cost));
    }
  },
);
