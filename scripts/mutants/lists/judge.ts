import type { Mutant } from '../mutant.ts';

export const MUTANTS: Mutant[] = [
  ['the judge flips a vehicle', 'src/solver/best-order/judge/judge-to-gap.ts', 'car.isPlain && ', ''],
];
export const SUITES = ['src/solver/best-order/judge/judge-to-gap.test.ts'];
