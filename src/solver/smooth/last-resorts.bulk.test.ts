import { expect, test, vi } from 'vitest';
import { randomScene } from '../../testing/random-scene.ts';
import { box } from '../../testing/random-zones.ts';
import { solveBriefly } from '../../testing/solve-among-zones.ts';
import { solveChecked } from '../../testing/solve-checked.ts';

// With no rivals, and an optimiser that always fails, only the last resorts are left.
vi.mock('./optimiser/optimise.ts', () => ({ *optimise() {} }));
vi.mock('./rivals.ts', () => ({ *rivalOf() {} }));

const LANE_CHANGE = {
  turningRadius: 1,
  steeringLength: 0.5,
  waypoints: [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 5, y: 1, headingDeg: 0 },
  ],
};

test('a car that reverses makes a hitch at each jump, and the result says so', async () => {
  const { cusps, notices, length, sharpCost } = await solveChecked(LANE_CHANGE);
  expect(cusps).toHaveLength(4);
  expect(length - sharpCost).toBeCloseTo(4 * 0.01 * 0.5, 9);
  expect(notices.find(({ code }) => code === 'hitches').message).toContain('2 hitches');
});

test.each([false, true])('they always give a route in the open, with forwardOnly %s', async (forwardOnly) => {
  for (let seed = 0; seed < 15; seed++) {
    const scene = {
      ...randomScene(seed, 2, 4),
      order: 'given',
      endAtLast: false,
      solver: { k: 2 },
      forwardOnly,
    };
    await solveChecked({ ...scene, steeringLength: scene.turningRadius * [0.01, 1, 30][seed % 3] });
  }
});

test('hitches keep clear of a block whose corner the sharp route hugs', async () => {
  const waypoints = [
    { x: 0, y: 0, headingDeg: 0 },
    { x: 4, y: 4, headingDeg: 90 },
  ];
  const site = { clearance: 1, obstacles: [{ polygon: box(-1, 1, 4, 4) }] };
  const { notices } = await solveBriefly({ ...LANE_CHANGE, waypoints, ...site, solver: { gap: 0.01 } }, 100);
  expect(notices.map(({ code }) => code)).toContain('hitches');
});

test('where no loop is clear, the error names the steering and proves nothing', async () => {
  const scene = { ...LANE_CHANGE, forwardOnly: true, boundary: box(-0.5, -0.5, 6, 2) };
  await expect(solveChecked(scene)).rejects.toMatchObject({
    name: 'NoRouteError',
    proved: false,
    waypoints: [0, 1],
    message: expect.stringMatching(/smooth steering .* waypoint 1 to waypoint 2.* shorter steering length/),
  });
});
