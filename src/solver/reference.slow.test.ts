import { test } from 'vitest';
import { expectedRows, testRow } from '../testing/expected.ts';

test.each(expectedRows().filter(({ isSlow }) => isSlow))('$title', testRow);
