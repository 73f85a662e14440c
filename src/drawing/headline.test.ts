import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countOf, formatGap, formatNumber, formatSteady } from '../common/format-number.ts';
import { gapSentence, headlineFigures } from './headline.ts';

const read = (figure: string): number => Number(figure.replace(/[,%]/g, ''));
const SEEDED = { seed: 1, numRuns: 3000 };

/** Of every size, and often a hair from a round number, where rounding goes wrong. */
const positive = fc
  .tuple(
    fc.oneof(
      fc.double({ min: 1, max: 10, noNaN: true }),
      fc.constantFrom(1, 0.9999996, 0.99999996, 1.0000004),
    ),
    fc.integer({ min: -12, max: 14 }),
  )
  .map(([digits, exponent]) => digits * 10 ** exponent);

test.each([
  [0, 0, 0, ['0', '0', '0%']],
  [Math.PI, 0, null, ['3.14159', '0', '–']],
  [50, 50 - 1e-14, 2e-16, ['50.0000', '50.0000', '0%']],
  [5 * Math.PI, 5 * Math.PI, 0, ['15.7079', '15.7079', '0%']],
  [100.01, 99.99996, 1.004e-4, ['100.010', '99.9999', '0.011%']],
  [9.999996, 9.9, 0.0101, ['10.0000', '9.90000', '1.01%']],
  [1234567.8, 1234566.9, 7.3e-7, ['1,234,568', '1,234,566', '0.0001%']],
  [3e9, 1.99999e-5, 1.5e14, ['3e9', '1.9999e-5', '1.5e16%']],
])('length %d, bound %d and gap %d read well', (length, lowerBound, gap, shown) => {
  expect(Object.values(headlineFigures({ length, lowerBound, gap }))).toEqual(shown);
});

test('the bound shown is never above the bound, and is close to it', () => {
  fc.assert(
    fc.property(positive, fc.constantFrom(0, 1e-8, 1e-4, 3), (lowerBound, gap) => {
      const shown = read(headlineFigures({ length: lowerBound * (1 + gap), lowerBound, gap }).lowerBound);
      expect(shown).toBeLessThanOrEqual(lowerBound * (gap === 0 ? 1 + 2e-12 : 1));
      expect(shown).toBeGreaterThan(lowerBound * 0.998);
    }),
    SEEDED,
  );
});

test('the gap and the guarantee shown are never below the true ones', () => {
  fc.assert(
    fc.property(positive, (value) => {
      expect(read(formatSteady(value, 'ceil'))).toBeGreaterThanOrEqual(value);
      if (value <= 1e-9) return;
      const shown = read(formatGap(value)) / 100;
      expect(shown).toBeGreaterThanOrEqual(value * (1 - 1e-15));
      expect(shown).toBeLessThanOrEqual(value * 1.101 + 1e-6);
    }),
    SEEDED,
  );
});

test('a gap that is already round stays so', () => {
  expect([1e-6, 1e-4, 7e-4, 0.005, 0.07, 0.29].map(formatGap).join(' ')).toBe(
    '0.0001% 0.01% 0.07% 0.5% 7% 29%',
  );
});

test('the sentence claims no more than the gap proves', () => {
  expect(gapSentence(0)).toBe('This is the shortest possible route.');
  expect(gapSentence(9.91e-5)).toBe('At most 0.01% longer than the shortest possible route.');
  expect(gapSentence(null)).toContain('proves nothing');
});

test('with a price, the bound and the sentence speak of cost', () => {
  const cost = 5 * Math.PI;
  expect(headlineFigures({ length: 12.345678, cost, lowerBound: cost, gap: 0 })).toEqual({
    cost: '15.7079',
    length: '12.3457',
    lowerBound: '15.7079',
    gap: '0%',
  });
  expect(gapSentence(0.02, true)).toBe('At most 2% costlier than the cheapest possible route.');
});

test('plain numbers and counts', () => {
  expect([-0, 12.3456, 1234.5, 1e-7].map((value) => formatNumber(value))).toEqual([
    '0',
    '12.35',
    '1,235',
    '1e-7',
  ]);
  expect([countOf(1, 'cusp'), countOf(1200, 'cusp')]).toEqual(['1 cusp', '1,200 cusps']);
});
