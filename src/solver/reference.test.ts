import { describe, expect, test } from 'vitest';
import { expectedRows, testRow } from '../testing/expected.ts';

describe('the reference scenes', () => {
  test('are all there', () => {
    expect(expectedRows()).toHaveLength(96);
  });

  test.each(expectedRows().filter(({ isSlow }) => !isSlow))('$title', testRow);
});
