import { describe, expect, test } from 'vitest';
import { expectedRows, pricedRows, testRow } from '../testing/expected.ts';

describe('the reference scenes', () => {
  test('are all there', () => {
    expect([expectedRows().length, pricedRows().length]).toEqual([96, 438]);
  });

  test.each([...expectedRows(), ...pricedRows()].filter(({ isSlow }) => !isSlow))('$title', testRow);
});
