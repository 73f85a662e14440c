import type { Mutant } from '../mutant.ts';

const CHORDS = 'src/formats/common/chords.ts';
const CUTS = 'src/formats/nav2/cuts.ts';
const PARTS = 'src/formats/nav2/parts.ts';
const TAILS = 'src/formats/nav2/tails.ts';
export const MUTANTS: Mutant[] = [
  ['a chord knows no body', CHORDS, 'if (!footprint) return', 'return'],
  ['a body does not swing onto its chord', CHORDS, 'wrap(heading - pose.theta), margin', '0, margin'],
  ['a tail ignores the zones', TAILS, 'if (isClear(most)) return most;', 'return most;'],
  ['a tail does not unwind', TAILS, '* radius * steeringLength', '* 0'],
  ['a cusp is not overrun', PARTS, 'OVERRUN = 0.2', 'OVERRUN = 0'],
  ['a part is cut only once', CUTS, 'cuts.push(last);', 'return [last];'],
];

export const SUITES = ['src/formats/nav2/parts.test.ts', 'src/formats/common/chords.test.ts'];
