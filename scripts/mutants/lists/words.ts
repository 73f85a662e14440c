import { BETWEEN_FREE_ENDS, BETWEEN_POSES, TO_A_FREE_END } from '../../../src/cars/priced/word-list.ts';
import type { Mutant } from '../mutant.ts';

const withoutWord = (word: string): Mutant => [
  `no word ${word}`,
  'src/cars/priced/word-list.ts',
  new RegExp(` ${word.replace(/[+|.]/g, '\\$&')}(?=\\s)`),
  '',
];

export const MUTANTS: Mutant[] = [...BETWEEN_POSES, ...TO_A_FREE_END, ...BETWEEN_FREE_ENDS].map(withoutWord);
export const SUITES = ['src/cars/priced/reference.test.ts'];
