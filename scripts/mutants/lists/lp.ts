import type { Mutant } from '../mutant.ts';

const GRAPH = 'src/solver/best-order/graph';
const LP = 'src/solver/best-order/lp';

export const MUTANTS: Mutant[] = [
  ['no pricing term in the LP bound', `${LP}/pricing/pricing.ts`, 'Math.min(0, cost)', '0'],
  [
    "a sector cut's dual left out of the credits",
    `${LP}/pricing/duals.ts`,
    'price * worthOfEnd(cut, node)',
    '0',
  ],
  ["a sector cut's toll left out", `${LP}/pricing/pair-prices.ts`, '] += amount', '] += 0'],
  ["a node cut's dual left out of the credits", `${LP}/pricing/duals.ts`, 'nodeCredits[node] += price', ''],
  [
    "a balance's dual left out of the pairs worth pricing",
    `${LP}/pricing/duals.ts`,
    'Math.abs(this.#potentials[node][state])',
    '0',
  ],
  [
    'a dual of the wrong sign taken as it is',
    `${LP}/pricing/duals.ts`,
    'row.dual < 0 : row.dual !== 0',
    'true : true',
  ],
  [
    'a sector cut that asks for four crossings',
    `${LP}/formulation/sector-cuts.ts`,
    'node === inner ? 0 : 1',
    'node === inner ? -1 : 1',
  ],
  [
    'a block passed over by its first credit',
    `${LP}/pricing/pair-prices.ts`,
    'if (ofStates[state] > most)',
    'if (state < firstState + gears)',
  ],
  [
    'a leg taken for its reverse in the tables',
    `${GRAPH}/pair-tables.ts`,
    'isDirected || from < to',
    'from < to',
  ],
  [
    'a leg taken for its reverse in the parts',
    `${LP}/formulation/partition.ts`,
    'isBackwards ? [b, a] : [a, b]',
    '[a, b]',
  ],
  [
    'a leg taken for its reverse in the floor',
    `${GRAPH}/tour-graph.ts`,
    'this.#cheapestLeg(b, a)',
    'Infinity',
  ],
  ['a closed tour scored in one direction', `${GRAPH}/tour-graph.ts`, '[tour, tour.toReversed()]', '[tour]'],
  ['a folded leg that is never flipped', `${GRAPH}/leg-costs.ts`, 'flipped(arrivals)', 'arrivals'],
  [
    'a gear at the first waypoint',
    `${GRAPH}/tour-graph.ts`,
    'node === 0 || node === this.depot',
    'node === this.depot',
  ],
];
export const SUITES = [`${LP}/bound.test.ts`, 'src/solver/best-order/prove-order.bulk.test.ts'];
