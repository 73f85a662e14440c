import type { Mutant } from '../mutant.ts';

const file = (name: string): string => `src/solver/best-order/held-karp/${name}.ts`;

export const MUTANTS: Mutant[] = [
  ['labels rounded up', file('pass'), '] = costs[offer];', '] = costs[offer] * (1 + 6e-8);'],
  ['a vehicle tries one direction only', file('frame'), '!graph.car.isPlain || ', ''],
  [
    'half of the start, wherever headings can be flipped',
    file('first-level'),
    'canFold(graph, setting)',
    'graph.stops.every((stop) => stop.eitherWay || stop.width > 6.28)',
  ],
  ['a vehicle pays the same both ways', file('legs'), 'if (isPlain) this.#take', 'this.#take'],
  ['the free gear change at any start', file('frame'), ' && graph.car.gears === 1', ''],
  ['a tree of legs in one direction', file('tree-bound'), /Math.min\((legs.floor\(a, b\)), .*\)/, '$1'],
  ['a tree refunds too little', file('tree-bound'), '2 * prices[node]', '2 * Math.min(0, prices[node])'],
  ['a negative prize for a cluster', file('ascent'), 'Math.max(0, prices[index])', '-1'],
  [
    'a walk owes for the cluster that it is in',
    file('first-guide'),
    'prizes.owed(1 << node)',
    'prizes.values[node]',
  ],
  ['a walk remembers the nodes that are left', file('first-guide'), 'at(node, ~left)', 'at(node, left)'],
  ['a sector is dropped for one gear', file('diagram'), 'state + gears - 1', 'state'],
  ['legs are kept in the wrong direction', file('diagram'), 'totals.leastIn', 'totals.leastOut'],
  ['half the gap proves all of it', file('sweep-sets'), 'this.#ceiling = halfway;', ''],
  ['only the best branch is listed', file('list-orders'), 'path.pop();', 'path.pop(); break;'],
];
export const SUITES = [file('list-orders.bulk.test'), file('sweep-sets.bulk.test')];
