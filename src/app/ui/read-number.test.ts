import { expect, test } from 'vitest';
import { readNumber } from './read-number.ts';

test.each<[string, number, string?]>([
  ['12,5', 12.5],
  ['0,125', 0.125],
  [' −3 ', -3],
  ['-0', 0],
  ['.5', 0.5],
  ['1e3', 1000],
  ['1 200.5', 1200.5],
  ['1,200.5', 1200.5],
  ['1.200,5', 1200.5],
  ['1,200,000', 1_200_000],
  ['90°', 90, '°'],
  ['90 Degrees', 90, '°'],
  ['4,5 m', 4.5, 'm'],
  ['100', 100, '0'],
])('%j is read as %d', (typed, value, unit) => {
  expect(readNumber(typed, { unit })).toEqual({ value });
});

test.each([
  ['', 'Enter a number'],
  ['twelve', 'not a number'],
  ['0x10', 'not a number'],
  ['Infinity', 'not a number'],
  ['1,2,3', 'not a number'],
  ['1 2', 'not a number'],
  ['5 km', 'not a number'],
  ['1,200', 'Write 1200 or 1.200'],
  ['1e999', 'too large'],
  ['0', 'greater than 0'],
  ['0.1', 'at least 0.5'],
  ['361', 'at most 360'],
])('%j is refused with the reason', (typed, reason) => {
  expect(readNumber(typed, { min: 0.5, max: 360, unit: 'm' })).toEqual({
    problem: expect.stringContaining(reason),
  });
});
