import { expect, test } from 'vitest';
import { cured } from '../app/editing/cures.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Scene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { Editor, withMoved } from '../testing/editing.ts';
import { box } from '../testing/random-zones.ts';
import { DEAD_END, SHEDS } from '../testing/sheds.ts';
import { solveBriefly } from '../testing/solve-among-zones.ts';
import { diagnose } from './diagnose.ts';
import { driveThrough } from './failure/stretches.ts';

/** The failure, once each of its cures is known to give a route. */
async function failureOf(scene: Scene, editor = new Editor()) {
  const shown = await editor.show(scene);
  if (!('failure' in shown) || !shown.failure) throw new Error('There is no failure to show');
  const { legs, cures } = shown.failure;
  for (const cure of cures)
    expect(await editor.show(cured(validateScene(scene), cure), { insists: true })).toHaveProperty('legs');
  return {
    ...shown,
    ...shown.failure,
    driven: legs.map(({ from }) => from),
    kinds: cures.map(({ kind }) => kind),
  };
}

const yard = (gate: number): Scene => ({
  ...SHEDS,
  obstacles: [
    box(25, 15, 1, 10),
    box(34, 15, 1, 10),
    box(25, 25, 10, 1),
    box(25, 14, 5 - gate, 1),
    box(30, 14, 5, 1),
  ].map((polygon) => ({ polygon })),
});

test.each<[string, Partial<Scene>, number]>([
  ['too near a wall', {}, 12.3],
  ['inside a zone', {}, 11],
  ['with no room for the body', { body: { front: 1, rear: 1, width: 1.6 }, steeringLength: 1 }, 13],
  ['in the best order', { order: 'best', closed: true, forwardOnly: true }, 12.3],
])('a waypoint %s keeps the other legs, marks the wall, and can be moved clear', async (_, changes, x) => {
  const [editor, scene] = [new Editor(), { ...SHEDS, ...changes }];
  await editor.show(scene);
  const apart = editor.settled?.legs.filter(({ from, to }) => from !== 1 && to !== 1) ?? [];
  const failure = await failureOf(withMoved(scene, 1, x, 0), editor);
  expect(failure).toMatchObject({ waypoints: [1], kinds: ['move', 'skip'], walls: [{ zone: 0 }] });
  expect(failure.walls[0].at).toEqual({ x: expect.closeTo(12), y: expect.closeTo(0) });
  expect(failure.blocked.map((ends) => ends.includes(1))).toEqual([true, true]);
  expect(failure.legs.map(({ segments }) => segments.length)).toEqual(
    apart.map(({ segments }) => segments.length),
  );
  const [move] = failure.cures;
  expect(move.kind === 'move' && Math.hypot(move.places[0][1].x - x, move.places[0][1].y)).toBeLessThan(2);
});

test('a stretch keeps its earlier legs, however rough, and though its search could be solved', async () => {
  const scene = validateScene(SHEDS);
  const { legs } = await solveBriefly(scene, 1);
  const trial = { scene, routes: [{ legs }], signal: new AbortController().signal };
  const driven = await driveThrough(trial, [2, 3, 4], 600, 1000);
  expect(driven).toMatchObject(legs.slice(2).map(({ length }) => ({ length: expect.closeTo(length, 9) })));
});

test('a gate that is too narrow is marked, with the clearance that fits', async () => {
  const failure = await failureOf(yard(0.85));
  expect(failure).toMatchObject({
    waypoints: [3],
    driven: [0, 1],
    cures: [{ clearance: 0.4 }, { kind: 'skip' }],
  });
  expect(failure.narrows?.x).toBeCloseTo(30 - 0.85 / 2, 1);
  expect(Math.abs((failure.narrows?.y ?? 0) - 14.5)).toBeLessThan(0.8);
  expect(failure.walls.map(({ zone }) => zone).sort()).toEqual([3, 4]);
});

test('a waypoint that is walled in is blamed, and not its neighbour', async () => {
  const { waypoints, ...site } = yard(-0.5);
  expect(await failureOf({ ...site, waypoints })).toMatchObject({
    waypoints: [3],
    kinds: ['skip'],
    walls: [{}],
  });
  expect(await failureOf({ ...site, waypoints: [3, 0, 1].map((index) => waypoints[index]) })).toMatchObject({
    waypoints: [0],
    driven: [1],
  });
});

test('in a dead end the stop is blamed, and the cause is that the car cannot reverse', async () => {
  const failure = await failureOf(DEAD_END);
  expect(failure).toMatchObject({ proved: false, waypoints: [2], kinds: ['reverse', 'skip'] });
  expect(failure.message).toMatch(/waypoint 3\. The car cannot reverse/);
  expect(failure.driven).toEqual(expect.arrayContaining([0, 3]));
});

test.each([0.3, 0.4])('the narrows are the door, and not the wall %d behind a forklift', async (x) => {
  const { message, narrows } = await failureOf({
    turningRadius: 2,
    clearance: 0.1,
    body: { front: 1.8, rear: 0.2, width: 1.2 },
    boundary: box(0, -4, 20, 8),
    obstacles: [box(9, -4, 1, 3.35), box(9, 0.65, 1, 3.35)].map((polygon) => ({ polygon })),
    waypoints: [x, 16].map((place) => ({ x: place, y: 0, headingDeg: 0 })),
  });
  expect(message).toMatch(/narrows to about 1\.3, and the vehicle needs 1\.4/);
  expect(Math.abs((narrows?.x ?? 0) - 9.5)).toBeLessThan(0.8);
});

test('where only the steering is too slow, that stays the cause', async () => {
  const scene = validateScene({
    turningRadius: 1,
    steeringLength: 2,
    forwardOnly: true,
    boundary: box(-0.5, -0.5, 3.2, 2),
    waypoints: [0, 1].map((y) => ({ x: 2 * y, y, headingDeg: 0 })),
  });
  const error = new NoRouteError('A shorter steering length may give one.', false, [0, 1]);
  const { message, failure } = await diagnose({ scene }, error, new AbortController().signal);
  expect(message).toBe(error.message);
  expect(failure?.cures).toEqual([{ kind: 'reverse' }]);
});
