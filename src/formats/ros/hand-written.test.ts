import { expect, test } from 'vitest';
import { open, refusal } from '../../testing/files.ts';

const POSES = 'places:\n  dock: {x: 0, y: 0}\n  lab: {x: 4, y: 1}\n  lift: {x: 9, y: 3}\n';
const names = async (text: string, options?) =>
  (await open(text, options)).waypoints.map(({ name }) => name).join(' ');

test.each([
  [`${POSES}round: [dock, lift, lab]`, 'dock lift lab'],
  [`${POSES}plan:\n  route:\n  - lab\n  - dock\n  - lab`, 'lab dock lab'],
  ['poses:\n- {name: a, x: 0, y: 0}\n- {name: b, x: 1, y: 5}\nvisit_order: [b, a]', 'b a'],
  ['poses:\n  1: [0, 0]\n  2: [4, 1]\n  3: [9, 3]\norder: [3, 1, 2]', '3 1 2'],
  [
    'node:\n  ros__parameters:\n    goals: [lab, dock]\n    dock: [0, 0]\n    lab: [4, 1]\n    gains: [1, 2]',
    'lab dock',
  ],
])('a list of names gives the order in %j', async (text, order) => {
  expect(await names(text)).toBe(order);
});

test.each([
  ['chargers: [lift]', /skipped "chargers"/],
  ['day_route: [lab, dock]\nnight_route: [lift]', /skipped "day_route" and "night_route"/],
  ['frames: [map, odom]', /Skipped "frames"/],
])('%j is told of, and leaves the order alone', async (more, note) => {
  expect(await names(POSES + more)).toBe('dock lab lift');
  expect((await open(POSES + more)).notes).toMatch(note);
});

test('the user can choose either order, and a name must have a pose', async () => {
  expect(await names(`${POSES}route: [lab, dock]`, { layer: 'places' })).toBe('dock lab lift');
  expect(await names(`${POSES}chargers: [lift]`, { layer: 'chargers' })).toBe('lift');
  expect((await refusal(`${POSES}route: [lab, dock, lfit]`)).message).toMatch(
    /route\[2\]: no pose is called "lfit"/,
  );
});

test.each([
  'a:\n  poses: [\n    {x: 1, y: 2},\n    {x: 3, y: 4}\n  ]',
  'poses: [\n[1, 2], # the dock ]\n\n[3, 4]\n]\nnote: "a [ b"',
  'a:\n  poses:\n    - {\n    x: 1, y: 2\n    }\n    - pose: [3,\n  4]',
])('any indentation does between brackets: %j', async (text) => {
  expect((await open(text)).waypoints).toEqual([
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ]);
});

test('a bracket that stays open is still an error', async () => {
  expect((await refusal('a:\n  poses: [\n    [1, 2]\n  speed: 3\nb: 1')).message).toMatch(
    /Invalid YAML at line 4/,
  );
});

test('an orientation may leave out x, y and z, but not w', async () => {
  const pose = (orientation: string) => `- {position: {x: 1, y: 2}, orientation: {${orientation}}}\n`;
  expect((await open(pose('w: 1.0'))).waypoints).toEqual([{ x: 1, y: 2, headingDeg: 0 }]);
  const { waypoints } = await open(pose('x: 0, w: 1') + pose('z: 1, w: 0'));
  expect(waypoints.map(({ headingDeg }) => headingDeg)).toEqual([0, 180]);
  expect((await refusal(pose('z: 1'))).message).toMatch(/qw is missing/);
});
