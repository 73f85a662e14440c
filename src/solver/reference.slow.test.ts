import { test } from 'vitest';
import { expectedRows, pricedRows, testRow } from '../testing/expected.ts';

test.each([...expectedRows(), ...pricedRows()].filter(({ isSlow }) => isSlow))('$title', testRow);
