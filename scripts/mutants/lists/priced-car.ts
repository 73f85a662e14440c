import type { Mutant } from '../mutant.ts';

const [BRANCHES, CANDIDATES, DUBINS, LEG, RINGS, TABLE] = [
  'branches',
  'candidates',
  'dubins',
  'leg',
  'rings',
  'leg-table',
].map((name) => `src/cars/priced/${name}.ts`);
export const MUTANTS: Mutant[] = [
  ['an end arc of nearly nothing is a loop', CANDIDATES, 'Math.abs(turn) <= EPSILON', 'turn === 0'],
  ['a sliver beside a cusp is dropped', CANDIDATES, '!hasCusp && ', ''],
  ['no swing until the first arc is gone', CANDIDATES, 'let end = 0; end < 2', 'let end = 1; end < 2'],
  ['no swing until the last arc is gone', CANDIDATES, 'let end = 0; end < 2', 'let end = 0; end < 1'],
  ['no try at the very end of a branch', CANDIDATES, /Math.abs\(r - (branch.\w+)\) <= EPSILON/g, 'r === $1'],
  ['rounding reaches too far', CANDIDATES, 'EPSILON = 1e-12', 'EPSILON = 1e-8'],
  ['r² − 1 cancels', LEG, 'dx * (2 * x - dx) + dy * (2 * y - dy)', 'squared - 1'],
  ['the closed forms go right up to a jump', DUBINS, 'NEAR = 1e-6', 'NEAR = 0'],
  ['a straight has one root', BRANCHES, 'baseAlong < 0', 'false'],
  ['r never turns back', BRANCHES, 'cuts.push(low);', ''],
  [
    'a ring allows its end arcs no slack',
    RINGS,
    'floor - firstPrice * firstSlack - lastPrice * lastSlack',
    'floor',
  ],
  ['no free starts', TABLE, 'dropFreeEnds(lexicon, to, from, cells, [1, columns]);', ''],
  ['free ends land within one turn only', TABLE, 'angle += FULL_TURN', 'angle = last'],
];
export const SUITES = ['rounding', 'reference', 'legs.bulk'].map((name) => `src/cars/priced/${name}.test.ts`);
