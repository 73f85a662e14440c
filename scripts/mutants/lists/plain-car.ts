import type { Mutant } from '../mutant.ts';

const FREE_ENDS = 'src/cars/plain/free-ends.ts';
export const MUTANTS: Mutant[] = [
  ['no free end CS', FREE_ENDS, 'at = add(at, along + tilt, q, along + tilt);', ''],
  ['no free end C|C½S', FREE_ENDS, 'if (q >= 2) at', 'if (false) at'],
  ['no free end C|C', FREE_ENDS, 'end = addTwoArcs(end, s)', 'end += 0'],
  ['no free end CC|C', FREE_ENDS, /end = addThreeArcs\(end, s, -?1\)/g, 'end += 0'],
  ['no straight between free ends', FREE_ENDS, 'at = addBothFree(at, along, along, distance);', ''],
];
export const SUITES = ['src/solver/brute-force.bulk.test.ts', 'src/solver/reference.bulk.test.ts'];
