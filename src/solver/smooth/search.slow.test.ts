import { expect, test } from 'vitest';
import { smoothRows } from '../../testing/smooth-scenes.ts';
import { dearPlantedSeeds, excessesOf, unsmoothedAwkwardSeeds } from '../../testing/smooth-suite.ts';

const SEEDS = [...Array(500).keys()];

test('every reference scene is smoothed about as well as is known', async () => {
  const excesses = await excessesOf(smoothRows(), 600);
  expect(excesses).toHaveLength(32);
  expect(excesses[16]).toBeLessThan(0.005);
  expect(excesses[31]).toBeLessThan(0.05);
});

test('of 500 planted smooth drives, nearly all come back no dearer', async () => {
  expect((await dearPlantedSeeds(SEEDS, 150)).length).toBeLessThanOrEqual(15);
});

test('500 awkward scenes get smooth routes', async () => {
  expect(await unsmoothedAwkwardSeeds(SEEDS, 40)).toEqual([]);
});
