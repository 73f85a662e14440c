import { expect, test } from 'vitest';
import { carOf } from '../../cars/car-of.ts';
import { validateScene } from '../../scene/validate.ts';
import { box } from '../../testing/random-zones.ts';
import { finish } from '../model/steps.ts';
import { stopOf } from '../model/stop.ts';
import { Ground } from './ground.ts';

test('a wider car, whose least clearance is wider too, gets no legs where it cannot stand', () => {
  const scene = validateScene({
    turningRadius: 1,
    body: { front: 1, rear: 0, width: 0.5 },
    boundary: box(0, -3, 9, 6),
    waypoints: [
      { x: 0.25 * Math.sin(0.1) + 1.1e-7, y: 0, headingDeg: (0.1 * 180) / Math.PI + 10, fovDeg: 20 },
      { x: 5, y: 0 },
    ],
  });
  const ground = new Ground(scene);
  const stops = scene.waypoints.map((waypoint) => ({
    ...stopOf(waypoint),
    ...ground.space.toLocal(waypoint),
  }));
  const routed = (widening) => finish(ground.routedLegs({ stops }, carOf({}, 1), widening, [0.1, 0]));
  expect(ground.space.isFreePose({ x: 0, y: 0, theta: 0.1 })).toBe(true);
  expect(routed(1)).toBeUndefined();
});
