import { expect, test } from 'vitest';
import { withListed } from './commands.ts';
import { validateScene } from './validate.ts';

const servo = { command: 183, frame: 2, params: [9, 1900, 0, 0, null, null, null] };
const jumpTo = (target) => ({ command: 177, frame: 2, params: [target, 3, 0, 0, 0, 0, 0] });
const sceneWith = (commands, mission?) => ({
  turningRadius: 1,
  mission,
  waypoints: [
    { x: 0, y: 0 },
    { x: 1, y: 0, commands: [servo] },
    { x: 2, y: 0, commands },
  ],
});

test.each([
  [{ ...servo, command: 1.5 }, '.command', 'must be a whole number'],
  [{ ...servo, command: 65_536 }, '.command', 'must be from 0 to 65,535'],
  [{ ...servo, frame: undefined }, '.frame', 'is missing'],
  [{ ...servo, params: [9, 1900] }, '.params', 'must have 7 entries, but is a list of 2'],
  [{ ...servo, params: servo.params.with(1, 'high') }, '.params[1]', 'must be a finite number'],
  [{ ...servo, param: [] }, '', 'has an unknown key "param". Did you mean "params"?'],
  [183, '', 'must be an object'],
])('the command %j is refused by its place', (command, key, cause) => {
  expect(() => validateScene(sceneWith([servo, command]))).toThrow(
    `waypoints[2].commands[1]${key} (waypoint 3) ${cause}`,
  );
  expect(() => validateScene(sceneWith([], { after: [command] }))).toThrow(`mission.after[0]${key} ${cause}`);
});

test('a scene holds 100,000 commands in all', () => {
  const full = sceneWith(Array(99_998).fill(servo), { before: [servo], after: [servo] });
  expect(() => validateScene(full)).toThrow('There are 100,001 commands, and the limit is 100,000.');
});

test('empty lists and a hold of 0 leave a scene at version 1', () => {
  const waypoints = [{ x: 0, y: 0, holdSeconds: 0, commands: [] }];
  expect(validateScene({ turningRadius: 1, mission: { before: [], rally: [] }, waypoints })).toEqual(
    validateScene({ turningRadius: 1, waypoints: [{ x: 0, y: 0 }] }),
  );
});

test('a jump follows its target, and is aimed at nothing once that is gone', () => {
  const scene = sceneWith([jumpTo(0), jumpTo(1)], { before: [jumpTo(2)] });
  const edited = withListed(scene, [2, { x: 9, y: 9 }, 1]);
  expect(edited.waypoints[0].commands).toEqual([jumpTo(null), jumpTo(2)]);
  expect(edited.mission.before).toEqual([jumpTo(0)]);
  expect(edited.waypoints[2]).toBe(scene.waypoints[1]);
});
