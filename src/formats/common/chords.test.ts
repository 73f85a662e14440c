import { expect, test } from 'vitest';
import type { Pose, Segment } from '../../geometry/path.ts';
import type { Scene } from '../../scene/scene.ts';
import { distanceToZones } from '../../testing/check-clear.ts';
import { driveSegments, shortened } from '../../testing/drive.ts';
import { resultOf } from '../../testing/laid-route.ts';
import { collision } from '../../testing/reference/body/check.mjs';
import { exportWarnings } from '../export-warnings.ts';
import { Chords } from './chords.ts';

const RADIUS = 4;
const body = { front: 3, rear: 1, width: 2 };
const start = { x: 0, y: 0, theta: 0 };
const post = (x: number, y: number) => [{ circle: { x, y, radius: 0.1 } }];

function routeOf(segment: Segment, settings: Partial<Scene>) {
  const end = driveSegments(start, [segment], RADIUS);
  const waypoints = [start, end].map(({ x, y }) => ({ x, y }));
  const scene: Scene = { turningRadius: RADIUS, waypoints, ...settings };
  const route = {
    scene,
    result: resultOf(start, [[segment]], RADIUS),
    step: segment.length,
    goalTolerance: 0.25,
  };
  return { ...route, end, chords: Chords.of(route) as Chords };
}

/** The line with the body along it, and the swings at its ends, for the reference check. */
function asLegs(end: Pose, { gear }: Segment) {
  const sign = gear === 'forward' ? 1 : -1;
  const along = Math.atan2(sign * end.y, sign * end.x);
  const at = ({ x, y }: Pose, theta: number) => ({ x, y, headingDeg: (theta * 180) / Math.PI });
  const swings = [start, end].flatMap((pose) =>
    Array.from({ length: 40 }, (_, part) => ({
      start: at(pose, pose.theta + ((along - pose.theta) * part) / 40),
      segments: [],
    })),
  );
  const line = { steer: 'straight' as const, gear, length: Math.hypot(end.x, end.y) };
  return [{ start: at(start, along), segments: [line] }, ...swings];
}

test.each<Segment>([
  { steer: 'left', gear: 'forward', length: 4 },
  { steer: 'right', gear: 'reverse', length: 3 },
  { steer: 'left', gear: 'forward', length: 5, curvature: [0, 1 / RADIUS] },
])('a body along the chord of %j meets the posts that the reference check finds', (segment) => {
  let met = 0;
  for (let x = -6; x < 9; x += 0.53) {
    for (let y = -4; y < 6; y += 0.47) {
      const { scene, chords, end } = routeOf(segment, { body, clearance: 0.5, obstacles: post(x, y) });
      const legs = asLegs(end, segment);
      const isClearBy = (clearance: number) => !collision({ ...scene, clearance }, legs);
      if (chords.isClear(start, end)) expect(isClearBy(0.498)).toBe(true);
      else {
        expect(isClearBy(0.51)).toBe(false);
        const left = 0.5 - chords.shortfall([start, end]);
        if (left > 0.001) expect([isClearBy(left - 0.001), isClearBy(left + 0.02)]).toEqual([true, false]);
        met++;
      }
    }
  }
  expect(met).toBeGreaterThan(50);
});

test('a coarse step warns of the nose, which swings wide where the disk has room', async () => {
  const segment: Segment = { steer: 'left', gear: 'forward', length: 4 };
  const warningsOf = async (format: 'csv' | 'plan', settings: Partial<Scene>, step: number) => {
    const { scene, result } = routeOf(segment, { clearance: 0.3, obstacles: post(6.3, 2.4), ...settings });
    expect(collision({ ...scene, body }, result.legs)).toBeUndefined();
    const warnings = await exportWarnings(format, scene, result, { step });
    return warnings.map(({ message }) => message).filter((message) => !message.includes('FENCE_MARGIN'));
  };
  expect(await warningsOf('csv', { body }, 4)).toEqual([expect.stringMatching(/take the body up to/)]);
  expect(await warningsOf('csv', {}, 4)).toEqual([]);
  expect(await warningsOf('csv', { body }, 0.6)).toEqual([]);
  // A mission gets more items there.
  expect(await warningsOf('plan', { body }, 4)).toEqual([]);
});

test('the chord of a clothoid is measured against the curve', () => {
  const segment: Segment = { steer: 'left', gear: 'forward', length: 6, curvature: [0, 1 / RADIUS] };
  const { x, y, theta } = driveSegments(start, [shortened(segment, 3.5)], RADIUS);
  const obstacles = post(x - 1.1 * Math.sin(theta), y + 1.1 * Math.cos(theta));
  const { scene, chords, end } = routeOf(segment, { clearance: 1, obstacles });
  const distances = Array.from({ length: 1001 }, (_, part) =>
    distanceToZones(scene, { x: (end.x * part) / 1000, y: (end.y * part) / 1000 }),
  );
  expect(chords.shortfall([start, end])).toBeCloseTo(1 - Math.min(...distances), 3);
  expect(Math.min(...distances)).toBeLessThan(0.6);
});
