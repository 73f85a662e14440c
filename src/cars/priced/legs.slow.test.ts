import { it } from 'vitest';
import { LEG_TRIALS, runLegTrial } from '../../testing/leg-trials.ts';

it.each(Object.entries(LEG_TRIALS))('%s holds for 600 vehicles', (name, trial) => {
  runLegTrial(trial, 1000, 1600, name === 'tableAgainstGrid' ? 15 : 60);
});
