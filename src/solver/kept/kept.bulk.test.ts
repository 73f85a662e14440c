import { describe, expect, test } from 'vitest';
import type { Result } from '../../result/result.ts';
import type { Scene } from '../../scene/scene.ts';
import { checkResult } from '../../testing/check-result.ts';
import { withMoved } from '../../testing/editing.ts';
import { SHEDS } from '../../testing/sheds.ts';
import { Solving } from '../solving.ts';
import type { KeptRoute } from './kept.ts';

async function solveFrom(
  scene: Scene,
  route?: KeptRoute,
  { steps = 1, edited = [] as number[], worth = 1 } = {},
) {
  const solving = new Solving(scene, { kept: route && { routes: [route], edited, worth } });
  const { result, detail } = await solving.run({ stepLimit: steps, timeLimitSeconds: 600 });
  checkResult(scene, result);
  return { ...result, sharpLegs: detail.sharpLegs, solving };
}

const movedLegs = (before: Result, after: Result): number[] =>
  [...after.legs.keys()].filter((leg) => Math.abs(after.legs[leg].length - before.legs[leg].length) > 1e-9);

describe.each<[string, Partial<Scene>]>([
  ['a disk', {}],
  ['a body on a closed route', { body: { front: 1, rear: 0.3, width: 0.8 }, closed: true, cuspCost: 1 }],
  ['smooth steering', { steeringLength: 1 }],
])('with %s', async (_, changes) => {
  const scene = { ...SHEDS, ...changes };
  const first = await solveFrom(scene, undefined, { steps: 40 });

  test('a route that still holds is the first that is shown', async () => {
    expect(movedLegs(first, await solveFrom(scene, first))).toEqual([]);
  });

  test('a moved waypoint changes the two legs beside it, and no other', async () => {
    const after = await solveFrom(withMoved(scene, 2, 30.2, 2.1), first, { steps: 60, edited: [2] });
    expect(movedLegs(first, after)).toEqual([1, 2]);
    expect(after.length).toBeLessThan(1.01 * first.length);
  });
});

test('a rough route gives way to a better one only if that is worth it, or once it is let go', async () => {
  const rough = await solveFrom(SHEDS);
  const held = await solveFrom(SHEDS, rough, { steps: 150 });
  expect(movedLegs(rough, held)).toEqual([]);
  held.solving.letGo();
  expect((await held.solving.run({ stepLimit: 0 })).result.length).toBeLessThan(rough.length - 0.01);
  expect((await solveFrom(SHEDS, rough, { steps: 150, worth: 0 })).length).toBeLessThan(rough.length - 0.01);
});

describe('a route that does not hold is never shown', async () => {
  const sharp = await solveFrom(SHEDS);
  const smooth = await solveFrom({ ...SHEDS, steeringLength: 1 });
  const open = await solveFrom({ ...SHEDS, obstacles: [{ circle: { x: 99, y: 99, radius: 1 } }] });
  const aimed = (index: number, headingDeg: number): Scene => ({
    ...SHEDS,
    waypoints: SHEDS.waypoints.with(index, { ...SHEDS.waypoints[index], headingDeg, fovDeg: 10 }),
  });
  const withSegments = (change: object): KeptRoute => ({
    legs: sharp.legs.map((leg) => ({
      ...leg,
      segments: leg.segments.map((segment) => ({ ...segment, ...change })),
    })),
  });
  const backing = await solveFrom(aimed(0, 180));
  const turned = await solveFrom(aimed(2, 250));
  const row: Scene = { ...SHEDS, steeringLength: 1, waypoints: [0, 2, 4].map((x) => ({ x, y: -20 })) };
  const halfCircles = (['right', 'left'] as const).map((steer, from) => ({
    from,
    to: from + 1,
    start: { x: 2 * from, y: -20, headingDeg: from === 0 ? 30 : -30 },
    segments: [{ steer, gear: 'forward' as const, length: (2 * Math.PI) / 3 }],
  }));

  test.each<[string, Scene, KeptRoute]>([
    ['through zones', SHEDS, open],
    ['too near for the clearance', { ...SHEDS, clearance: 0.8 }, sharp],
    ['too near for the body', { ...SHEDS, body: { front: 1.5, rear: 0, width: 0.1 } }, sharp],
    ['from outside a wedge', aimed(0, 90), sharp],
    ['ending outside a wedge', aimed(4, 90), sharp],
    ['in reverse', { ...aimed(0, 180), forwardOnly: true }, backing],
    ['with a heading that jumps', SHEDS, { legs: [...sharp.legs.slice(0, 2), ...turned.legs.slice(2)] }],
    ['that falls short', SHEDS, withSegments({ length: 0.1 })],
    ['of lengths below 0', SHEDS, withSegments({ length: -1 })],
    [
      'of endless curves',
      { ...SHEDS, steeringLength: 1 },
      { ...withSegments({ length: 1e300, curvature: [0, 0.5] }), sharpLegs: [] },
    ],
    ['for a tighter car', { ...SHEDS, turningRadius: 2.5 }, sharp],
    ['in another order', { ...SHEDS, waypoints: SHEDS.waypoints.toReversed() }, sharp],
    ['with curves, for a car that has none', SHEDS, { legs: smooth.legs }],
    ['whose wheel jumps within a leg', { ...SHEDS, steeringLength: 1 }, { ...sharp, sharpLegs: sharp.legs }],
    ['whose wheel jumps at a waypoint', row, { legs: halfCircles, sharpLegs: halfCircles }],
    ['whose wheel turns too fast', { ...SHEDS, steeringLength: 2 }, smooth],
  ])('%s', async (_, scene, route) => {
    expect((await solveFrom(scene, route)).legs).toHaveLength(scene.waypoints.length - 1);
  });
});
