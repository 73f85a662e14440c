import { expect, test } from 'vitest';
import { open, refusal } from '../../testing/files.ts';

/** The sine and cosine of 15°: a yaw of 30°. */
const [Z, W] = [0.2588190451, 0.9659258263];
const STAMPED = `header: {frame_id: map, stamp: {sec: 1, nanosec: 0}}
  pose:
    position: {x: 1.5, y: -2, z: 0}
    orientation: {x: 0, y: 0, z: ${Z}, w: ${W}}`;

test.each([
  [
    "Nav2's RViz panel",
    `waypoints:\n  waypoint0:\n    pose: [1.5, -2, 0]\n    orientation: [${W}, 0, 0, ${Z}]`,
  ],
  ['a list with yaw', 'waypoints:\n- {x: 1.5, y: -2, yaw: 0.5235987756}'],
  ['a bare list with theta', '- x: 1.5\n  y: -2\n  Theta: 0.5235987756'],
  ['a list in degrees', '- {x: 1.5, y: -2, yaw: 30}'],
  ['qx to qw', `goals:\n- {x: 1.5, y: -2, qx: 0, qy: 0, qz: ${Z}, qw: ${W}}`],
  ['PoseStamped', `- ${STAMPED}`],
  ['nav_msgs/Path', `header: {frame_id: map}\nposes:\n- ${STAMPED}\n---\n`],
  ['an echoed message', `${STAMPED.replaceAll('\n  ', '\n')}\n---\n`],
  ['a path as JSON', `{"poses": [{"position": {"x": 1.5, "y": -2}, "orientation": {"z": ${Z}, "w": ${W}}}]}`],
  ['waypoints as JSON', '{"waypoints": [{"position": [1.5, -2], "yaw": 0.5235987756}]}'],
  ['lists of numbers', 'waypoints:\n- [1.5, -2, 0.5235987756]'],
  ['lists of seven numbers', `waypoints:\n- [1.5, -2, 0, 0, 0, ${Z}, ${W}]`],
  ['a quaternion with w last', `- position: [1.5, -2, 0.3]\n  orientation: [0, 0, ${Z}, ${W}]`],
  [
    "a node's parameters",
    'follower:\n  ros__parameters:\n    speed: 2\n    route:\n      dock: [1.5, -2, 0.5235987756]',
  ],
  ['a list for each coordinate', 'node:\n  goals_x: [1.5]\n  goals_y: [-2]\n  goals_yaw: [0.5235987756]'],
  ['poses wrapped in names', '- dock: {x: 1.5, y: -2, yaw: 0.5235987756}'],
  ['a merged default', 'base: &base {yaw: 0.5235987756}\nwaypoints:\n- {<<: *base, x: 1.5, y: -2}'],
  ['a list beside a start pose', 'start: {x: 0, y: 0}\nwaypoints:\n- {x: 1.5, y: -2, yaw: 0.5235987756}'],
])('%s', async (_, text) => {
  expect((await open(text)).waypoints).toMatchObject([{ x: 1.5, y: -2, headingDeg: expect.closeTo(30, 6) }]);
});

test('a map keeps the order of the file, also where its keys are numbers', async () => {
  const names = async (keys: string[]): Promise<unknown[]> => {
    const text = `waypoints:\n${keys.map((key) => `  ${key}: {x: 0, y: 0}\n`).join('')}`;
    return (await open(text)).waypoints.map(({ name }) => name);
  };
  expect(await names(['waypoint10', 'waypoint2', 'waypoint1'])).toEqual([
    'waypoint10',
    'waypoint2',
    'waypoint1',
  ]);
  expect(await names(['3', '007', '1'])).toEqual(['3', '007', '1']);
});

test("Nav2's GPS yaw is in radians from east", async () => {
  const scene = await open('waypoints:\n- latitude: 38.1\n  longitude: -122.4\n  yaw: 0.5235987756');
  expect(scene).toMatchObject({
    origin: { lat: 38.1, lon: -122.4 },
    waypoints: [{ headingDeg: expect.closeTo(30, 6) }],
  });
});

test('an all-zero quaternion is no heading, and nor is a height of 0', async () => {
  for (const text of [
    '- {x: 1, y: 2, qx: 0, qy: 0, qz: 0, qw: 0}',
    '- {pose: [1, 2, 0], orientation: [0, 0, 0, 0]}',
    '- [1, 2, 0]',
  ]) {
    expect((await open(text)).waypoints).toEqual([{ x: 1, y: 2 }]);
  }
});

test('[0, 0, 0, 1] is a half turn from the RViz panel, and a question elsewhere', async () => {
  const pose = '{pose: [0, 0, 0], orientation: [0, 0, 0, 1]}';
  expect((await open(`waypoints:\n  waypoint0: ${pose}`)).waypoints[0].headingDeg).toBe(180);
  expect((await refusal(`- ${pose}`)).option).toBe('headings');
  expect((await open(`- ${pose}`, { headings: 'xyzw' })).waypoints[0].headingDeg).toBe(0);
});

test('of several lists, the others are told and can be chosen', async () => {
  const text = 'day:\n- {x: 1, y: 1}\nnight:\n- {x: 2, y: 2}';
  expect((await open(text)).notes).toMatch(/Read "day", and skipped "night"/);
  expect((await open(text, { layer: 'night' })).waypoints).toEqual([{ x: 2, y: 2 }]);
});

test('lists of x and of y are no poses themselves', async () => {
  for (const text of ['x: [1, 2]\ny: [4, 5]', 'start: [0, 0]\nwaypoints:\n  x: [1, 2]\n  y: [4, 5]']) {
    expect((await open(text)).waypoints).toEqual([
      { x: 1, y: 4 },
      { x: 2, y: 5 },
    ]);
  }
});

test('poses may be called north and east', async () => {
  expect((await open('north: [0, 9]\neast: [8, 1]')).waypoints).toEqual([
    { x: 0, y: 9, name: 'north' },
    { x: 8, y: 1, name: 'east' },
  ]);
});

test('a flat list is cut into points as the user says', async () => {
  const text = 'node:\n  ros__parameters:\n    waypoints: [1, 2, 30, 4, 5, 60]';
  expect(await refusal(text)).toEqual({
    message: expect.stringMatching(/flat list of 6/),
    option: 'columns',
  });
  expect((await refusal(text, { columns: ['x', 'y', '-', '-'] })).message).toMatch(/points of 4/);
  expect((await open(text, { columns: ['x', 'y', 'heading'] })).waypoints).toEqual([
    { x: 1, y: 2, headingDeg: 30 },
    { x: 4, y: 5, headingDeg: 60 },
  ]);
});

test('a setting beside the list is told', async () => {
  expect((await open('angles: deg\nwaypoints:\n- {x: 1, y: 2}')).notes).toBe('Skipped "angles".');
});

test.each([
  ['x: [1, 2, 3]\ny: [4, 5]', /"x" and "y" differ in length/],
  ['waypoints:\n- {x: 1, y: 2}\n- {x: 3}', /waypoints\[1\], column "y": the number is missing/],
  ['waypoints:\n- {x: 1, y: 2}\n- {x: .nan, y: 1}', /waypoints\[1\], column "x"/],
  ['waypoints:\n- {x: 1, y: 2}\n-', /waypoints\[1\]: a pose is expected/],
  ['waypoints:\n  a: {x: 1, y: 2}\n  b:', /waypoints.b: a pose is expected/],
  [`poses:\n- ${STAMPED}\n- '...'`, /--full-length/],
  [`poses:\n- ${STAMPED}\n- ${STAMPED.replace('map', 'odom')}`, /poses\[1\]: its frame is "odom"/],
  ['waypoints:\n- x: 1\n  x: 2\n  y: 3', /Invalid YAML at line 3/],
  ['speed: 2\nframe: map', /No waypoints were found/],
  ['a: &a [*a]\nb: 1', /alias/],
])('%j is refused', async (text, message) => {
  expect((await refusal(text)).message).toMatch(message);
});
