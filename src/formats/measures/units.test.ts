import { expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { rounded } from './units.ts';

test('rounding gives what the decimal text does, also at ties and for vast numbers', () => {
  const random = seededRandom(1);
  const wrong = [];
  for (let trial = 0; trial < 20_000; trial++) {
    const decimals = trial % 25;
    const figure = (random() - 0.5) * 10 ** (20 * random() - 4);
    for (const value of [figure, Number(`${figure.toFixed(decimals)}${decimals ? '' : '.'}5`), -0]) {
      if (!Object.is(rounded(value, decimals), Number(value.toFixed(decimals)) + 0))
        wrong.push([value, decimals]);
    }
  }
  expect(wrong).toEqual([]);
});
