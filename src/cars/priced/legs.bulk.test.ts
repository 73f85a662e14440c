import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { checkLexicon } from '../../testing/check-lexicon.ts';
import { LEG_TRIALS, randomGoal, runLegTrial } from '../../testing/leg-trials.ts';
import { cellOf, wedgeAt } from '../../testing/legs.ts';
import { PLAIN_CAR } from '../plain/plain-car.ts';
import { pricedCar } from './priced-car.ts';

describe('random legs of random vehicles', () => {
  it.each([
    ['no table is above a driven word', LEG_TRIALS.drivenWord, 25],
    ['no table is above a part of a cheapest path', LEG_TRIALS.partOfACheapestPath, 25],
    ['no detour is cheaper', LEG_TRIALS.triangle, 20],
    ['no word that was ruled out is cheaper', LEG_TRIALS.everyWord, 10],
    ['no cell is above a grid of headings inside it', LEG_TRIALS.tableAgainstGrid, 3],
  ])('%s', (_, trial, times) => runLegTrial(trial, 0, 40, times));
});

it.each([1, 1.5, 2.1, 2.8, 3, 4, 20])(
  'with reversing × %s, rings and roots hold between their samples',
  (reverseFactor) => checkLexicon({ reverseFactor, cuspCost: 0.5 }, 40),
);

it('with no price, the words agree with the plain car', () => {
  const car = pricedCar(PLAIN_CAR.vehicle);
  const random = seededRandom(1);
  for (let leg = 0; leg < 3000; leg++) {
    const width = () => (leg % 2) * Math.PI * random() ** 2;
    const from = wedgeAt({ x: 0, y: 0, theta: 7 * random() }, width(), width());
    const to = wedgeAt(randomGoal(random), width(), width());
    expect(cellOf(car, from, to)[0], JSON.stringify([from, to])).toBeCloseTo(
      cellOf(PLAIN_CAR, from, to)[0],
      7,
    );
  }
});
