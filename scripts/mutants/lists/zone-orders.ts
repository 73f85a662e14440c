import type { Mutant } from '../mutant.ts';

const ORDER = 'src/solver/detours/order';

export const MUTANTS: Mutant[] = [
  [
    'the dearest cell of a sector',
    `${ORDER}/detour-bounds.ts`,
    /least = Math.min\(least, (costs\[.*\])\)/,
    'least = least === Infinity ? $1 : Math.max(least, $1)',
  ],
  [
    'landmarks that add up',
    `${ORDER}/detour-bounds.ts`,
    'lengths[a] - lengths[b]',
    'lengths[a] + lengths[b]',
  ],
  [
    'a bound that forgets the candidates',
    `${ORDER}/order-search.ts`,
    'ranked[0]?.bound ?? master.bound',
    'master.bound',
  ],
  [
    'a bound that forgets the other orders',
    `${ORDER}/order-search.ts`,
    'Math.min(master.bound, ranked',
    'Math.max(master.bound, ranked',
  ],
];
export const SUITES = [
  `${ORDER}/detour-bounds.test.ts`,
  `${ORDER}/order-search.test.ts`,
  'src/solver/detours/search.bulk.test.ts',
];
