import type { Mutant } from '../mutant.ts';

export const MUTANTS: Mutant[] = [
  ['no pricing term in the LP bound', 'src/solver/best-order/lp/pricing.ts', 'Math.min(0, cost)', '0'],
];
export const SUITES = ['src/solver/brute-force.test.ts', 'src/solver/reference.test.ts'];
