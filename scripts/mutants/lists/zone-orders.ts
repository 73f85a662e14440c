import type { Mutant } from '../mutant.ts';

const ORDER = 'src/solver/detours/order';

export const MUTANTS: Mutant[] = [
  [
    'the dearest cell of a sector',
    `${ORDER}/surcharge.ts`,
    /least = Math.min\(least, (costs\[.*\])\)/,
    'least = least === Infinity ? $1 : Math.max(least, $1)',
  ],
  ['landmarks that add up', `${ORDER}/surcharge.ts`, 'lengths[a] - lengths[b]', 'lengths[a] + lengths[b]'],
  [
    'a bound that forgets the candidates',
    `${ORDER}/contest.ts`,
    'ranked[0]?.bound ?? survey.bound',
    'survey.bound',
  ],
  [
    'a bound that forgets the other orders',
    `${ORDER}/contest.ts`,
    'Math.min(survey.bound, ranked',
    'Math.max(survey.bound, ranked',
  ],
];
export const SUITES = [
  `${ORDER}/surcharge.test.ts`,
  `${ORDER}/contest.test.ts`,
  'src/solver/detours/search.test.ts',
];
