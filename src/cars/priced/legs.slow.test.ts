import { it } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { checkLexicon } from '../../testing/check-lexicon.ts';
import { LEG_TRIALS, randomVehicle, runLegTrial } from '../../testing/leg-trials.ts';

it.each(Object.entries(LEG_TRIALS))('%s holds for 600 vehicles', (name, trial) => {
  runLegTrial(trial, 1000, 1600, name === 'tableAgainstGrid' ? 15 : 60);
});

it('rings and roots hold between their samples for 300 vehicles', () => {
  const random = seededRandom(1);
  for (let count = 0; count < 300; count++) checkLexicon(randomVehicle(random), 150);
});
