import { expect, it } from 'vitest';
import { circuitScene, corridorRows, corridorScene } from '../../testing/corridor-scenes.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { costOfResult } from '../../testing/solve-checked.ts';

const truthOf = (name) => corridorRows().find((row) => row.name === name);

it.each(corridorRows())('brackets $name at every early report', async (truth) => {
  await solveBriefly(corridorScene(truth.name), 20, truth);
});

it.each([
  ['the cusp that a wall forces', 'dock', 0.001],
  ['the cusps at two docks', 'two-docks', 0.02],
  ['that a lane has no room to turn', 'lane', 0.1],
  ['that a one-way street has none', 'one-way-block', 0.1],
])('proves %s', async (_, name, gap) => {
  expect((await solveBriefly(corridorScene(name, { solver: { gap } }), 2000, truthOf(name))).status).toBe(
    'solved',
  );
});

it('changes gear at the bend of a corridor, and does not turn on the spot', async () => {
  const result = await solveBriefly(
    corridorScene('dog-leg', { solver: { gap: 0.1 } }),
    3000,
    truthOf('dog-leg'),
  );
  expect(costOfResult(result)).toBeLessThan(1.06 * truthOf('dog-leg').atMost);
});

it('drives on round a loop, in pieces that can be steered', async () => {
  const { length, legs } = await solveBriefly(circuitScene(), 300);
  expect(length).toBeLessThan(137);
  expect(Math.min(...legs[0].segments.map((segment) => segment.length))).toBeGreaterThan(0.001);
});
