import { expect, test } from 'vitest';
import { plantedCurves } from '../../testing/planted-curves.ts';
import { box } from '../../testing/random-zones.ts';
import { smoothRows } from '../../testing/smooth-scenes.ts';
import { dearPlantedSeeds, excessesOf, unsmoothedAwkwardSeeds } from '../../testing/smooth-suite.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';

const seeds = (count) => [...Array(count).keys()];

test('a sample of the reference scenes is smoothed about as well as is known', async () => {
  const sample = /^(small-narrow|repeated|in-a-line|either-way|utm|round-pond)/;
  const excesses = await excessesOf(
    smoothRows().filter(({ title }) => sample.test(title)),
    60,
  );
  expect(excesses).toHaveLength(7);
  expect(excesses[3]).toBeLessThan(0.005);
  expect(excesses[6]).toBeLessThan(0.05);
});

test('planted smooth drives come back no dearer, among zones and with a body', async () => {
  expect(await dearPlantedSeeds(seeds(6), 40)).toEqual([]);
});

test('close stops on a bend are driven forward without the loops that a rough route has', async () => {
  const { scene, cost } = plantedCurves(220);
  expect((await solveBriefly(scene, 1)).length).toBeLessThan(1.01 * cost);
});

test.each([0.03, 1e-3, 1e-6])(
  'a route round far corners needs no hitch at a radius of %d',
  async (radius) => {
    const obstacles = [
      { polygon: box(10, -30, 2, 38) },
      { polygon: box(25, -5, 2, 40) },
      { circle: { x: 42, y: -1, radius: 5 } },
    ];
    const waypoints = [
      { x: 0, y: 0 },
      { x: 60, y: 3 },
    ];
    for (const vehicle of [{ forwardOnly: true }, { reverseFactor: 2, cuspCost: radius }]) {
      const scene = { turningRadius: radius, steeringLength: 0.3 * radius, ...vehicle, obstacles, waypoints };
      const { notices, length, sharpCost } = await solveBriefly(scene, 60);
      expect(notices.map(({ code }) => code)).not.toContain('hitches');
      expect(length).toBeLessThan(1.01 * sharpCost);
    }
  },
);

test('awkward scenes get smooth routes', async () => {
  expect(await unsmoothedAwkwardSeeds(seeds(9), 20)).toEqual([]);
});
