import { expect, test } from 'vitest';
import { parse } from 'yaml';
import type { Segment } from '../../geometry/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { solve } from '../../solver/solve.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { driveSegments, headingError } from '../../testing/drive.ts';
import { openScene, pathsIn } from '../../testing/drive-nav2.ts';
import { resultOf } from '../../testing/laid-route.ts';
import { writeRoute } from '../index.ts';

const start = { x: 0, y: 0, theta: 0 };
const ahead = (length: number): Segment => ({ steer: 'straight', gear: 'forward', length });
const back = (length: number): Segment => ({ steer: 'straight', gear: 'reverse', length });
const left = (length: number): Segment => ({ steer: 'left', gear: 'forward', length });
const wallAt = (x: number) =>
  ({
    obstacles: [
      {
        polygon: [
          [x, -9],
          [x + 1, -9],
          [x + 1, 9],
          [x, 9],
        ],
      },
    ],
  }) as Partial<Scene>;
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** The file for a route of these legs. */
async function laid(legs: Segment[][], settings: Partial<Scene> = {}, options = {}) {
  const { turningRadius = 2, steeringLength } = settings;
  const result = { ...resultOf(start, legs, turningRadius), steeringLength };
  const places = [...result.legs.map((leg) => leg.start), driveSegments(start, legs.flat(), turningRadius)];
  const scene = { turningRadius, waypoints: places.map(({ x, y }) => ({ x, y })), ...settings };
  const { text, warnings } = await writeRoute('nav2', scene, result, options);
  const paths = pathsIn(text);
  const spans = paths.map((path) => [path[0], path[path.length - 1]].map(({ x }) => Number(x.toFixed(2))));
  return { scene, text, paths, spans, told: warnings.map(({ message }) => message).join('\n'), warnings };
}

test('the file holds whole FollowPath goals, under a comment on how to send them', async () => {
  const { text, warnings } = await laid([[ahead(0.2), back(0.2)]]);
  const header = { stamp: { sec: 0, nanosec: 0 }, frame_id: 'map' };
  const poseAt = (x: number) => ({
    header,
    pose: { position: { x, y: 0, z: 0 }, orientation: { x: 0, y: 0, z: 0, w: 1 } },
  });
  expect(parse(text)).toEqual({
    xy_goal_tolerance: 0.25,
    parts: [
      { gear: 'forward', goal: { path: { header, poses: [0, 0.2, 0.35, 0.5, 0.65].map(poseAt) } } },
      { gear: 'reverse', goal: { path: { header, poses: [0.2, 0, -0.125, -0.25].map(poseAt) } } },
    ],
  });
  expect(text.split('\n')[0]).toBe(`# ${warnings[0].message}`);
});

test.each([
  ['m', 1, 0.1],
  ['ft', 0.3048, 0.25],
  ['mm', 0.001, 0.5],
])('in a scene in %s, the tails and the goal tolerance are metres', async (unit, metres, goalTolerance) => {
  const legs = [[ahead(3 / metres), back(2 / metres)]];
  const { spans, text } = await laid(legs, { unit, turningRadius: 2 / metres }, { goalTolerance });
  expect(spans).toEqual([
    [0, expect.closeTo(3.2 + goalTolerance)],
    [3, expect.closeTo(1 - goalTolerance)],
  ]);
  expect(parse(text).xy_goal_tolerance).toBe(goalTolerance);
});

test.each([0.04, 0.51, Number.NaN])('a goal tolerance of %s is refused', async (goalTolerance) => {
  await expect(laid([[ahead(1)]], {}, { goalTolerance })).rejects.toThrow(
    /goalTolerance .* from 0.05 to 0.5/,
  );
});

test.each([1, 2, 3, 4, 5, 6])(
  'each part of route %i keeps its gear and step, and stays off its own end',
  async (seed) => {
    const scene = { ...openScene(seed), closed: seed % 2 === 0, forwardOnly: seed % 3 === 0 };
    const result = await solve(scene);
    const { text } = await writeRoute('nav2', scene, result, { step: 0.15 });
    const [paths, gears] = [pathsIn(text), [...text.matchAll(/gear: (\w+)/g)].map(([, gear]) => gear)];
    paths.forEach((path, part) => {
      let toGo = 0;
      for (let index = path.length - 2; index >= 0; index--) {
        const [from, to] = [path[index], path[index + 1]];
        const onward = (to.x - from.x) * Math.cos(from.yaw) + (to.y - from.y) * Math.sin(from.yaw);
        expect(onward * (gears[part] === 'forward' ? 1 : -1)).toSatisfy(
          (run) => run > 0.00099 && run < 0.150001,
        );
        toGo += apart(from, to);
        if (toGo > 1) expect(apart(from, path.at(-1))).toBeGreaterThan(0.5);
      }
      if (gears[part] === gears[part + 1]) expect(paths[part + 1][0]).toEqual(path.at(-1));
    });
    const starts = paths
      .filter((_, part) => part > 0 && gears[part] !== gears[part - 1])
      .map(([first]) => first);
    expect(starts).toMatchObject(
      result.cusps.map(({ x, y }) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) })),
    );
    for (const waypoint of scene.waypoints)
      expect(Math.min(...paths.flat().map((pose) => apart(pose, waypoint)))).toBeLessThan(0.001);
  },
);

test('a loop is cut in the middle of its longest stretch', async () => {
  const { paths } = await laid([[ahead(3), left(2 * Math.PI), ahead(8), left(2 * Math.PI), ahead(5)]]);
  expect(paths.map(([first]) => [first.x, first.y])).toEqual([
    [0, 0],
    [-1, 4],
  ]);
});

test('three laps of one circle are cut until no part passes its end', async () => {
  const { paths } = await laid([[left(12 * Math.PI)]]);
  const lengths = paths.map((path) =>
    path.slice(1).reduce((sum, pose, at) => sum + apart(pose, path[at]), 0),
  );
  expect(Math.max(...lengths)).toBeLessThan(4 * Math.PI - 0.5);
  expect(lengths.reduce((sum, length) => sum + length)).toBeCloseTo(12 * Math.PI + 0.25, 1);
});

test.each<[string, Partial<Scene>, number]>([
  ['a disk with room', { ...wallAt(4), clearance: 0.5 }, 3.45],
  ['a disk', { ...wallAt(3.7), clearance: 0.5 }, 3.2],
  ['a disk that has 5 mm', { ...wallAt(3.505), clearance: 0.5 }, 3],
  ['a body', { ...wallAt(5.2), clearance: 0.1, body: { front: 2, rear: 0.2, width: 1 } }, 3.1],
])('at a cusp that faces a wall, the tail of %s ends at the clearance', async (_, settings, end) => {
  const { spans, told } = await laid([[ahead(1)], [ahead(2), back(2)]], settings);
  expect(spans).toEqual([
    [0, end],
    [3, 0.75],
  ]);
  expect(told.includes('too little room past 1 cusp, after waypoint 2, so Nav2 may abort')).toBe(end < 3.45);
});

test('a short tail at the end is no warning, and tight cusps are counted', async () => {
  const settings = { ...wallAt(3.6), clearance: 0.5 };
  const { spans, told } = await laid([[ahead(3), back(2)], [ahead(2), back(2)], [ahead(2)]], settings);
  expect(spans.at(-1)).toEqual([1, 3.1]);
  expect(told).toMatch(/past 2 cusps, the first after waypoint 1, .* smaller goal tolerance/);
});

test('a sliver adds no pose, and without room for a tail no part', async () => {
  const { paths } = await laid([[ahead(1), left(1e-7), ahead(1)]], {}, { step: 0.5 });
  expect(paths[0].map(({ x }) => x.toFixed(2))).toEqual(['0.00', '0.50', '1.00', '1.50', '2.00', '2.25']);
  const blocked = await laid([[ahead(1e-4), back(2)]], { ...wallAt(0.501), clearance: 0.5 });
  expect(blocked.spans).toEqual([[0, -2.25]]);
});

test('the step of a microscopic route does not fill its tail with poses', async () => {
  const { paths, spans } = await laid([[ahead(1e-7)]], { turningRadius: 1e-6 }, { step: 1e-10 });
  expect([paths[0].length < 252, spans]).toEqual([true, [[0, 0.25]]]);
});

test.each([[[]], [[[]]]])('a route of no length has no parts', async (legs) => {
  const { text, told } = await laid(legs);
  expect([parse(text).parts, told]).toEqual([[], expect.stringContaining('no length')]);
});

test.each([0.2, 1.5])(
  'with a steering length of %s, the part follows the curve and its tail unwinds',
  async (steeringLength) => {
    const curve: Segment = { steer: 'right', gear: 'reverse', length: 2, curvature: [0, -0.5] };
    const { paths } = await laid([[curve, ahead(1)]], { steeringLength });
    const length = Math.min(0.45, steeringLength);
    const ramp: Segment = { ...curve, length, curvature: [-0.5, -0.5 * (1 - length / steeringLength)] };
    const end = driveSegments(start, [curve, ramp, back(0.45 - length)], 2);
    expect(apart(paths[0].at(-1), end)).toBeLessThan(1e-9);
    expect(headingError(paths[0].at(-1)?.yaw ?? 0, end.theta)).toBeLessThan(1e-9);
    const middle = driveSegments(start, [{ ...curve, length: 1, curvature: [0, -0.25] }], 2);
    expect(apart(paths[0][5], middle)).toBeLessThan(1e-9);
  },
);

test('a tail that unwinds is tested as that curve, neither as a straight nor at full lock', async () => {
  const ramp: Segment = { ...left(0.45), curvature: [2, 0] };
  const [straight, curved, locked] = [ahead(0.45), ramp, left(0.45)].map((tail) =>
    driveSegments(start, [left(0.3), tail], 0.5),
  );
  const isShortBy = async ({ x, y }) => {
    const site = { obstacles: [{ circle: { x, y, radius: 0.01 } }], clearance: 0.02 };
    const { paths, told } = await laid([[left(0.3), back(1)]], {
      ...site,
      turningRadius: 0.5,
      steeringLength: 0.45,
    });
    expect(Math.min(...paths[0].map((pose) => distanceToZones(site, pose)))).toBeGreaterThan(0.02 - 1e-6);
    return told.includes('too little room');
  };
  expect(await Promise.all([straight, curved, locked].map(isShortBy))).toEqual([false, true, false]);
});

test('each hitch gets a warning, and a short run that turns no wheel gets none', async () => {
  const hitch: Segment = { steer: 'left', gear: 'reverse', length: 0.01 };
  const legs = [
    [ahead(2), hitch, left(1)],
    [left(1), back(0.01), ahead(1), back(0.01), ahead(1)],
  ];
  expect((await laid(legs, { steeringLength: 1 })).told.match(/hitch after .* along/g)).toEqual([
    'hitch after waypoint 1, 2 along',
    'hitch after waypoint 2, 4.01 along',
  ]);
  expect((await laid(legs)).told).not.toContain('hitch');
});
