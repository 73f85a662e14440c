import { expect, test } from 'vitest';
import type { Scene } from '../../scene/scene.ts';
import { solve } from '../../solver/solve.ts';
import { driveWithMargins, faultsOf, NAV2_VEHICLES, openScene } from '../../testing/drive-nav2.ts';
import { writeRoute } from '../index.ts';

const GOOD = { faults: [undefined, undefined], isWarned: false };
const stops = (...poses: number[][]) => poses.map(([x, y, headingDeg]) => ({ x, y, headingDeg }));
const corner: Scene = {
  turningRadius: 1,
  forwardOnly: true,
  clearance: 0.3,
  obstacles: [
    {
      polygon: [
        [0, 1],
        [4, 1],
        [4, 5],
        [0, 5],
      ],
    },
  ],
  waypoints: stops([0, 0, 0], [5, 5, 90]),
};

test.each<[string, Partial<Scene>]>([
  ['rounds a corner', corner],
  ['rounds a corner with a body', { ...corner, clearance: 0, body: { front: 0.7, rear: 0.2, width: 0.6 } }],
  [
    'passes its own end',
    { forwardOnly: true, waypoints: stops([0, 0, 0], [10, 0, 0], [10, 4, 180], [3, 0, 0]) },
  ],
  ['turns round', { waypoints: stops([0, 0, 0], [4, 0, 180]) }],
  ['is closed', { closed: true, waypoints: stops([0, 0, 120], [6, 0, 0]) }],
])('a route that %s is driven in parts and with margins, but not as a single path', async (_, settings) => {
  const robot = { turningRadius: 1, waypoints: [], solver: { gap: 0.01 }, ...settings };
  expect(await driveWithMargins(robot)).toEqual(GOOD);
  const result = await solve(robot);
  const { text } = await writeRoute('yaml', robot, result);
  expect(faultsOf(robot, result, text)[0]).toBeDefined();
});

test.each(NAV2_VEHICLES)(
  '%s: seeded routes are driven in both releases, open and closed',
  async (_, vehicle) => {
    for (let seed = 1; seed <= 4; seed++)
      expect(await driveWithMargins({ ...openScene(seed), ...vehicle, closed: seed > 2 })).toEqual(GOOD);
  },
);

test.each([0.1, 0.5])('so they are at a goal tolerance of %s m', async (goalTolerance) => {
  expect(await driveWithMargins(openScene(5), goalTolerance)).toEqual(GOOD);
});

test('a small car drives with the lookahead that it is told', async () => {
  expect(await driveWithMargins({ ...openScene(6), turningRadius: 0.4 })).toEqual(GOOD);
});

test.each([0.3, 1])(
  'a car with a steering length of %s m drives at the speed that it is told',
  async (steeringLength) => {
    expect(await driveWithMargins({ ...openScene(7), steeringLength })).toEqual(GOOD);
  },
);
