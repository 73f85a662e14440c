import { expect, test } from 'vitest';
import type { Scene } from '../../scene/scene.ts';
import { solve } from '../../solver/solve.ts';
import { readPage } from '../../testing/doc-examples.ts';
import { type ExportFormat, writeRoute } from '../index.ts';
import { SEND_PARTS } from './send-parts.ts';

const stops = (...poses: number[][]) => poses.map(([x, y, headingDeg]) => ({ x, y, headingDeg }));
const lane: Scene = { turningRadius: 2, waypoints: stops([0, 0, 0], [8, 0, 0]) };
const obstacles = [{ circle: { x: 4, y: 30, radius: 1 } }];

async function told(format: ExportFormat, scene: Scene, options = {}) {
  const { warnings } = await writeRoute(format, scene, await solve({ ...scene, obstacles: [] }), options);
  return warnings.map(({ message, option }) => (option ? `${message} [${option}]` : message));
}

test('a Nav2 route always tells its settings and the margin on the radius', async () => {
  expect(await told('nav2', lane)).toEqual([
    'Send the parts in order. Give the regulated pure pursuit use_rotate_to_heading: false, and the goal checker xy_goal_tolerance: 0.25.',
    'This route suits a car that can turn on 1.6 m. If yours needs 2 m, plan with a radius of 2.5 m. [radius]',
  ]);
  const backing = { ...lane, waypoints: lane.waypoints.toReversed() };
  expect((await told('nav2', backing, { goalTolerance: 0.1 }))[0]).toMatch(
    /false and allow_reversing: true, .*: 0.1\.$/,
  );
});

test("margins are in the scene's unit, and the lookahead is in metres", async () => {
  expect((await told('nav2', { ...lane, unit: 'ft', obstacles, clearance: 1 })).slice(1)).toEqual([
    'This route suits a car that can turn on 1.6 ft. If yours needs 2 ft, plan with a radius of 2.5 ft. [radius]',
    "Nav2 cuts corners. If your robot's radius is 1 ft, plan with a clearance of 1.328 ft. [clearance]",
    'Set lookahead_dist to 0.3048 m or less.',
  ]);
});

test('with a body, the advice on clearance speaks of it', async () => {
  const scene = { ...lane, obstacles, body: { front: 1, rear: 0.2, width: 0.6 } };
  expect((await told('nav2', scene))[2]).toMatch(/body off the zones, plan with a clearance of 0.1 m/);
  expect((await told('nav2', { ...scene, clearance: 0.2 }))[2]).toMatch(
    /body 0.2 m from the zones, .* 0.3 m/,
  );
});

test('without a clearance, the advice does not take the robot for a point', async () => {
  expect((await told('nav2', { ...lane, obstacles }))[2]).toMatch(/0.1 m more than your robot's radius/);
});

test('slow steering asks for a lower speed', async () => {
  expect(await told('nav2', { ...lane, unit: 'cm', steeringLength: 30 })).toHaveLength(3);
  expect((await told('nav2', { ...lane, steeringLength: 1 }))[2]).toMatch(/length of 1 m. Lower its speed/);
});

test('a coarse step is warned of, as in a single path', async () => {
  expect((await told('nav2', lane, { step: 2 }))[0]).toMatch(/up to 2 m apart.*\[step\]/);
});

test('a single path names the format nav2 just where that gives several parts', async () => {
  expect(await told('yaml', lane)).toEqual([]);
  const turnRound = { turningRadius: 1, waypoints: stops([0, 0, 0], [4, 0, 180]) };
  expect((await told('yaml', turnRound))[0]).toMatch(/has cusps.* nav2 writes it in 2 parts/);
  const waypoints = stops([0, 0, 0], [10, 0, 0], [10, 4, 180], [3, 0, 0]);
  expect(await told('yaml', { turningRadius: 1, forwardOnly: true, waypoints })).toEqual([
    expect.stringMatching(/passes its own end.* nav2 writes it in 2 parts/),
  ]);
});

test('the manual gives the script that the app copies', () => {
  expect(readPage('docs/reference/ros.md')).toContain(`\`\`\`python\n${SEND_PARTS}\`\`\``);
});
