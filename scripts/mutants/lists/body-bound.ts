import type { Mutant } from '../mutant.ts';

const TRIM = 'src/solver/detours/gates/cells/trim.ts';
const TIGHT = 'src/solver/detours/route/tight';

export const MUTANTS: Mutant[] = [
  [
    'a quarter of the slack in heading',
    TRIM,
    '(footprint.reach * width) / 2',
    '(footprint.reach * width) / 8',
  ],
  ['half of a piece', TRIM, '[-0.5, 0.5]', '[-0.25, 0.25]'],
  ['half of a patch', TRIM, '[x, -x]', '[x / 2, -x / 2]'],
  ['blocked if one corner is', 'src/zones/footprint.ts', 'corners.every', 'corners.some'],
  ['a slice too many from the first', TRIM, 'min + first * width', 'min + (first + 0.5) * width'],
  ['a slice too many from the last', TRIM, 'min + end * width', 'min + (end - 0.5) * width'],
  [
    'a box without slack in place',
    `${TIGHT}/pose-boxes.ts`,
    'Math.sqrt(halfX * halfX + halfY * halfY) + ',
    '',
  ],
  ['a box without slack in heading', `${TIGHT}/pose-boxes.ts`, ' + this.radius * FULL_TURN * halfTurn;', ';'],
  ['no ground beyond the zones', `${TIGHT}/pose-boxes.ts`, 'extent + 2 * footprint.reach', 'extent'],
  [
    'headings that do not wrap',
    `${TIGHT}/pose-boxes.ts`,
    '0.5 - Math.abs(Math.abs(a.turn - b.turn) - 0.5)',
    'Math.abs(a.turn - b.turn)',
  ],
  ['the widest disk about the axle', `${TIGHT}/widest-disk.ts`, /ahead = isWider[^;]*/, 'ahead = 0'],
  ['a proof from one free range', `${TIGHT}/parted.ts`, 'middlesOf(free)', 'middlesOf(free).slice(0, 1)'],
];

export const SUITES = ['src/solver/detours/gates/cells/trim.test.ts', `${TIGHT}/parted.test.ts`];
