import type { Mutant } from '../mutant.ts';

const TILTS = 'src/cars/plain/tilts.ts';
const [SPLIT, REFINE, AFTER_EDIT] = ['split-sectors', 'refine', 'after-edit'].map(
  (name) => `src/solver/given-order/${name}.ts`,
);
const SETTINGS = 'src/scene/settings.ts';
const STATES = 'src/solver/model/states.ts';

export const MUTANTS: Mutant[] = [
  [
    'a tilt at an open end',
    SPLIT,
    'Math.sign(arriving) : 0',
    'Math.sign(arriving) : car.isPlain && !mayTilt ? Math.sign(arriving - leaving) : 0',
  ],
  ['a tilt without its free ends', TILTS, 'if (other < 0 ||', 'if (true ||'],
  ['a tilt that leaves at the wrong boundary', TILTS, 'upperAt: -1', 'upperAt: 1'],
  ['no floor under what was dropped', REFINE, 'Math.min(relaxation.cost, mesh.floor)', 'relaxation.cost'],
  ['a cusp where a closed route comes home', STATES, 'if (!course.closed ||', 'if (true ||'],
  ['tables kept at another radius', SETTINGS, /(turningRadius: .*)'mesh'/, "$1'route'"],
  ['tables kept for another vehicle', SETTINGS, /(reverseFactor: .*)'mesh'/, "$1'route'"],
  ['tilts kept at a new end', AFTER_EDIT, '&& keepsRole', ''],
];
export const SUITES = [
  'src/cars/plain/tilts.test.ts',
  'src/solver/given-order/given-order.bulk.test.ts',
  'src/solver/given-order/after-edit.bulk.test.ts',
];
