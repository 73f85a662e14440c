import { expect, test } from 'vitest';
import { LIMITS } from '../../scene/limits.ts';
import { validateScene } from '../../scene/validate.ts';
import { useMessages } from './message-store.ts';
import {
  commitDraft,
  commitScene,
  currentScene,
  NOTHING_BESIDE,
  replaceWork,
  showDraft,
} from './scene-store.ts';

const square = (x, side = 1) => [
  [x, 0],
  [x + side, 0],
  [x + side, side],
  [x, side],
];
const shed = { polygon: square(5) };
const bowTie = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
];
const longBody = { front: 150, rear: 0, width: 1 };
const start = { x: 0, y: 0 };

function open(settings) {
  const scene = validateScene({ turningRadius: 1, waypoints: [start], ...settings });
  replaceWork({ scene, ...NOTHING_BESIDE });
  return scene;
}

const lastMessage = () => useMessages.getState().messages.at(-1)?.text;
const reopened = (scene) => validateScene(JSON.parse(JSON.stringify(scene)));

test.each([
  ['a zone for a long body', { body: longBody }, () => ({ obstacles: [shed] })],
  ['a boundary for a long body', { body: longBody }, () => ({ boundary: square(-5, 20) })],
  ['a long body among zones', { obstacles: [shed] }, () => ({ body: longBody })],
  [
    'a small radius among zones',
    { turningRadius: 2, body: longBody, boundary: square(0) },
    () => ({ turningRadius: 1 }),
  ],
  ['a clearance past the limit', {}, () => ({ clearance: 2e15 })],
  ['a steering length past the limit', {}, () => ({ steeringLength: 2e15 })],
  ['a waypoint too far out', {}, ({ waypoints }) => ({ waypoints: [...waypoints, { x: 2e15, y: 0 }] })],
  ['a heading that is no number', {}, () => ({ waypoints: [{ ...start, headingDeg: Number.NaN }] })],
  ['a circle of no size', {}, () => ({ obstacles: [{ circle: { ...start, radius: 0 } }] })],
  [
    'a second zone that crosses itself',
    { obstacles: [shed] },
    ({ obstacles }) => ({ obstacles: [...obstacles, { polygon: bowTie }] }),
  ],
  ['a boundary that crosses itself', { boundary: square(0) }, () => ({ boundary: bowTie })],
  [
    'too many waypoints for the best order',
    { waypoints: Array(LIMITS.waypointsInBestOrder + 1).fill(start) },
    () => ({ order: 'best' }),
  ],
  [
    'too many zones',
    { obstacles: [shed] },
    ({ obstacles }) => ({ obstacles: Array(LIMITS.zoneVertices / 4 + 1).fill(obstacles[0]) }),
  ],
])('an edit is refused in the words of the reader: %s', (_, settings, change) => {
  const before = open(settings);
  const edited = { ...before, ...change(before) };
  expect(commitScene(edited)).toBe(false);
  const [, reason] = lastMessage().split('That change was not made. ');
  expect(() => validateScene(edited)).toThrow(reason);
  expect(currentScene()).toBe(before);

  showDraft(edited);
  commitDraft();
  expect(currentScene()).toBe(before);
});

test('a zone for a long body is not even drafted, until the radius is the one that the refusal names', () => {
  const before = open({ body: longBody });
  expect(showDraft({ ...before, obstacles: [shed] })).toBe(false);
  expect(lastMessage()).toContain('needs a radius of 1.51 or more');
  expect(commitScene({ ...before, turningRadius: 1.51, obstacles: [shed] })).toBe(true);
  expect(lastMessage()).toBeUndefined();
});

test.each([
  { obstacles: [shed] },
  { obstacles: [] },
  { boundary: square(0), steeringLength: 1 },
  { waypoints: [{ ...start, holdSeconds: 2 }] },
])('an edit is saved as it will be read: %j', (change) => {
  commitScene({ ...open({}), ...change });
  expect(JSON.stringify(currentScene())).toBe(JSON.stringify(reopened(currentScene())));
});
