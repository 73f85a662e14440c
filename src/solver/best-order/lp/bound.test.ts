/** The two halves of the bound's proof: every tour obeys every row, and pricing charges a way what the rows do. */
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../common/random.ts';
import { heldKarp, orderScene, searchAlone } from '../../../testing/lp-alone.ts';
import { finish } from '../../model/steps.ts';
import { blossomCuts, subtourCuts } from '../graph/cuts.ts';
import { findSectorCuts } from './find-sector-cuts.ts';
import { cellOf, waysAlong } from './formulation/edge-columns.ts';
import { startLp } from './lp-start.ts';
import { price } from './pricing/pricing.ts';

const K = 10;

/** An LP with rows of every kind and split sectors, and the bounds met on the way there. */
function workedLp(seed) {
  const { graph, setting, standing, scout } = searchAlone({ ...orderScene(seed, 5, 6), solver: { k: K } });
  const lp = finish(startLp(graph, setting, standing.plan, scout.neighbours));
  const bounds = [];
  for (let round = 0; round < 8; round++) {
    if (round === 5) finish(lp.splitSectors());
    finish(lp.solve());
    const { bound, additions } = finish(price(lp));
    bounds.push(bound);
    lp.links.addBroken();
    for (const cut of [
      ...finish(subtourCuts(graph.size, lp.used, 0.01)),
      ...blossomCuts(graph.size, lp.used),
    ])
      lp.nodeCuts.add(cut);
    for (const cut of finish(findSectorCuts(lp, seededRandom(round)))) lp.sectorCuts.add(cut);
    lp.addWays(additions);
  }
  return { lp, bounds };
}

function addEveryWay(lp) {
  const { sizes } = lp.partition;
  for (let b = 1; b < sizes.length; b++) {
    for (let a = 0; a < b; a++) {
      const length = (lp.graph.isDirected ? 2 : 1) * sizes[a] * sizes[b];
      lp.addWays([{ a, b, cells: Array.from({ length }, (_, cell) => cell) }]);
    }
  }
}

const rowsOf = (lp) => [
  ...lp.degreeRows,
  ...[...lp.links.at.flat(), ...lp.nodeCuts.all, ...lp.sectorCuts.all].map(({ row }) => row),
];

const creditOf = ({ rows, coefficients }) =>
  rows.reduce((sum, { dual }, entry) => sum + dual * coefficients[entry], 0);

let sectorCuts = 0;

describe.each(Array.from({ length: 16 }, (_, seed) => seed))('an LP at work (seed %i)', (seed) => {
  const { lp, bounds } = workedLp(seed);
  const { graph, partition } = lp;
  const random = seededRandom(seed);
  sectorCuts += lp.sectorCuts.all.length;
  addEveryWay(lp);

  test('has no bound above Cost_lb', () => {
    expect(Math.max(...bounds)).toBeLessThan(heldKarp(graph, K) * (1 + 1e-9) + 1e-9);
  });

  test('has no row that a tour breaks', () => {
    for (let trial = 0; trial < 50; trial++) {
      const order = [...graph.stops.keys()];
      const middle = order.splice(1, order.length - Math.max(1, graph.tiedToDepot.length));
      order.splice(
        1,
        0,
        ...middle
          .map((node) => [random(), node])
          .sort()
          .map(([, node]) => node),
      );
      const tour = graph.tourOf(order);
      const states = Array.from(partition.sizes, (size) => Math.floor(random() * size));
      const sums = new Map();
      tour.forEach((from, place) => {
        const to = tour[(place + 1) % tour.length];
        const edge = lp.edgesAt[from].find(({ a, b }) => a + b === from + to);
        const bearing = {
          edge,
          stateA: states[edge.a],
          stateB: states[edge.b],
          isBackwards: graph.isDirected && from > to,
        };
        for (const { rows, coefficients } of [
          edge.x,
          edge.ways.get(cellOf(partition.sizes, bearing)).column,
        ]) {
          for (const [entry, row] of rows.entries())
            sums.set(row, (sums.get(row) ?? 0) + coefficients[entry]);
        }
      });
      const isBroken = (row) =>
        (sums.get(row) ?? 0) < row.lower - 1e-9 || (sums.get(row) ?? 0) > row.upper + 1e-9;
      expect(rowsOf(lp).filter(isBroken)).toEqual([]);
    }
  });

  test('prices as its columns do, with duals of any size and sign', () => {
    for (const noise of [0, 1, 30]) {
      const rows = rowsOf(lp);
      for (const row of rows) row.dual += noise * (2 * random() - 1);
      const { bound } = finish(price(lp));

      for (const { sumRow } of lp.edges) sumRow.dual = 0;
      let expected = 0;
      for (const row of rows) {
        const side = row.dual > 0 ? row.lower : row.upper;
        if (Number.isFinite(side)) expected += row.dual * side;
        else row.dual = 0;
      }
      for (const edge of lp.edges) {
        const costs = waysAlong([edge]).map(
          ({ column }) => column.cost - creditOf(column) - creditOf(edge.x),
        );
        expected += Math.min(edge.fixed === 1 ? Number.POSITIVE_INFINITY : 0, ...costs);
      }
      expect(bound).toBeCloseTo(expected / lp.scale, 6);
    }
  });
});

test('those LPs had sector cuts', () => {
  expect(sectorCuts).toBeGreaterThan(20);
});
