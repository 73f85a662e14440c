import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../common/random.ts';
import { gridLength } from '../../testing/brute-force.ts';
import { scattered } from '../../testing/random-scene.ts';
import { referenceScene, TURN_ON_THE_SPOT } from '../../testing/reference.ts';
import { solveChecked } from '../../testing/solve-checked.ts';
import { runTrial, vehicleTrialScene } from '../../testing/trial.ts';

const seeds = (count) => [...Array(count).keys()];

describe('against brute force', () => {
  test.each(seeds(120))('any vehicle, on any kind of site (seed %i)', async (seed) => {
    const { solver, ...scene } = vehicleTrialScene(seed);
    const settings = { order: 'given', endAtLast: false, solver: 'k' in solver ? solver : { gap: 1e-2 } };
    expect((await runTrial({ ...scene, ...settings }, 100)).status).toBe('solved');
  });

  test.each(seeds(40))('the plain car in a tight spot, where sectors tilt (seed %i)', async (seed) => {
    const random = seededRandom(seed);
    const waypoints = scattered(random, 3 + (seed % 4), { fovDeg: 60 + 100 * random() }, random());
    const scene = { turningRadius: 1, closed: seed % 3 === 0, waypoints };
    expect((await solveChecked(scene, { atMost: gridLength(scene, 24) })).status).toBe('solved');
  });
});

test('turning on the spot through free waypoints is proved', async () => {
  const turn = (170 * Math.PI) / 180;
  const { status, length } = await solveChecked(TURN_ON_THE_SPOT, { atLeast: turn, atMost: turn });
  expect([status, length]).toEqual(['solved', expect.closeTo(turn, 9)]);
});

describe.each([{ reverseFactor: 2.1, cuspCost: 2 }, { reverseFactor: 5 }, { forwardOnly: true }])(
  'with %j',
  (vehicle) => {
    test.each([false, true])(
      'points along a turning circle are driven as one arc (closed: %s)',
      async (closed) => {
        const angles = [0.1, 0.73, 1.9, 2.31, 3.7, 5.02];
        const waypoints = angles.map((angle) => ({
          x: 3 * Math.cos(angle),
          y: 3 * Math.sin(angle),
          headingDeg: (angle * 180) / Math.PI + 97,
          fovDeg: 40,
        }));
        const arc = 3 * (closed ? 2 * Math.PI : 5.02 - 0.1);
        const result = await solveChecked(
          { turningRadius: 3, ...vehicle, closed, waypoints },
          { atMost: arc },
        );
        expect([result.status, result.length, result.cusps]).toEqual(['solved', expect.closeTo(arc, 6), []]);
      },
    );

    test('repeated points are passed at one heading, for nothing', async () => {
      const spot = [10, 77, 200].map((headingDeg) => ({ x: 4, y: 3, headingDeg, fovDeg: 360 }));
      const ends = [0, 90].map((headingDeg) => ({ x: headingDeg / 10, y: 0, headingDeg }));
      const through = (middle) =>
        solveChecked({
          turningRadius: 1,
          ...vehicle,
          solver: { gap: 1e-3 },
          waypoints: [ends[0], ...middle, ends[1]],
        });
      const [once, thrice] = [await through([spot[0]]), await through(spot)];
      expect(thrice.status).toBe('solved');
      expect(thrice.length).toBeCloseTo(once.length, 2);
    });
  },
);

describe('a gear change', () => {
  const alongX = (xs, closed) => ({
    turningRadius: 5,
    reverseFactor: 1.5,
    cuspCost: 0.25,
    closed,
    waypoints: xs.map((x) => ({ x, y: 0, headingDeg: 0 })),
  });

  test.each([
    ['at a waypoint is paid for', [0, 2, 1], false, 2 + 1.5 + 0.25],
    ['at a repeated waypoint is paid for once', [0, 2, 2, 2, 1], false, 2 + 1.5 + 0.25],
    ['before the start is free', [0, -2], false, 3],
    ['where a closed route comes home is free', [0, 2], true, 2 + 3 + 0.25],
    ['anywhere else on it is not', [0, 1, -1], true, 2 + 3 + 0.5],
  ])('%s', async (_, xs, closed, cost) => {
    for (const solver of [{ k: 2 }, { gap: 1e-4 }]) {
      const result = await solveChecked({ ...alongX(xs, closed), solver });
      expect([result.cost, result.lowerBound]).toEqual([expect.closeTo(cost, 9), expect.closeTo(cost, 9)]);
    }
  });
});

test('where only cusps have a price, free waypoints are driven forward', async () => {
  for (const x of [10, -10]) {
    const { legs } = await solveChecked({
      turningRadius: 1,
      cuspCost: 1,
      waypoints: [
        { x: 0, y: 0 },
        { x, y: 0 },
      ],
    });
    expect(legs[0].segments).toEqual([{ steer: 'straight', gear: 'forward', length: expect.closeTo(10, 9) }]);
  }
});

test.each([
  [{ reverseFactor: 3, cuspCost: 50 }, 3 * 100 * (Math.PI / 8) + 100],
  [{ forwardOnly: true, cuspCost: 50 }, (700 * Math.PI) / 3],
])('the guarantee allows for a turn on the spot at each inner waypoint (%j)', async (vehicle, turn) => {
  const scene = referenceScene('paper-01', { order: 'given', closed: false, solver: { k: 4 }, ...vehicle });
  const { guarantee, lowerBound } = await solveChecked(scene);
  expect(guarantee - lowerBound).toBeCloseTo(18 * turn, 6);
});
