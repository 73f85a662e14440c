import type { Mutant } from '../mutant.ts';

const SPACE = 'src/zones/free-space.ts';
const LIMITS = 'src/solver/smooth/optimiser/limits.ts';
const RESORTS = 'src/solver/smooth/last-resorts.ts';
export const MUTANTS: Mutant[] = [
  ['a curve is tested as its mean arc', SPACE, 'margin + stray)', 'margin)'],
  ['a curve strays half as far from its arc', SPACE, '(2 / 3) * Math.abs(run)', '(1 / 3) * Math.abs(run)'],
  [
    "a body's corners stray no further than its axle",
    SPACE,
    'Math.abs(run) + (this.footprint?.reach ?? 0))',
    'Math.abs(run))',
  ],
  ["a curve's second half is not tested", SPACE, 'this.isClearCurve(driveCurve(', 'Boolean(driveCurve('],
  ['the wheel turns 1% too fast', LIMITS, /side \* steering\.length/g, 'side * 0.99 * steering.length'],
  ['the wheel turns 1% past full lock', LIMITS, 'add(stage, 1)', 'add(stage, 1.01)'],
  [
    'a loop steers 1% too fast',
    RESORTS,
    'neededFor({ from, to }, steering)',
    '0.99 * neededFor({ from, to }, steering)',
  ],
  [
    'a hitch is not tested against the zones',
    RESORTS,
    '(moves) => isClear(ground, pose, moves)',
    '() => true',
  ],
  ['a jump at a waypoint is overlooked', 'src/solver/smooth/draft.ts', 'this.isJumpAt(leg) ||', ''],
];
export const SUITES = [
  'src/zones/curves.test.ts',
  'src/solver/smooth/last-resorts.bulk.test.ts',
  'src/solver/smooth/search.test.ts',
];
