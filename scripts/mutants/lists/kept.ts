import type { Mutant } from '../mutant.ts';

const HOLDS = 'src/solver/kept/holds.ts';
export const MUTANTS: Mutant[] = [
  ['a kept leg is not tested against the zones', HOLDS, '(space?.isClearPath(path) ?? true)', 'true'],
  ['a kept leg may miss its stop', HOLDS, '<= MISS * scale', '<= Infinity'],
  [
    'a kept leg may end outside its wedge',
    HOLDS,
    'reached.theta) <= HEADING_ROUNDING',
    'reached.theta) <= 4',
  ],
  ['a kept leg may reverse', HOLDS, '!car.vehicle.forwardOnly ||', 'true ||'],
  ['a kept leg may steer too fast', HOLDS, '* steeringLength <=', '* 0 <='],
  ['kept legs may disagree on a heading', 'src/solver/kept/salvage.ts', '<= HEADING_ROUNDING', '<= 4'],
];
export const SUITES = ['src/solver/kept/kept.bulk.test.ts'];
