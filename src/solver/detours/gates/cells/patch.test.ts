import { expect, it } from 'vitest';
import { seededRandom } from '../../../../common/random.ts';
import { distanceToZones } from '../../../../testing/check-clear.ts';
import { randomZoneScene } from '../../../../testing/random-zones.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { halvesOfPatch, NOWHERE, patchAt } from './patch.ts';

it('keeps every free point in some patch, however often they are halved, and drops blocked ground', () => {
  let dropped = 0;
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const scene = randomZoneScene(seed);
    const space = new FreeSpace(scene, scene.turningRadius, scene.waypoints[0]);
    const half = 10;
    let patches = [patchAt(space, { x: 0, y: 0 }, half, half)];
    for (let level = 0; level < 9; level++) {
      const halves = patches.flatMap((patch) => halvesOfPatch(space, patch));
      patches = halves.filter((patch) => patch !== NOWHERE);
      dropped += halves.length - patches.length;
    }
    for (let sample = 0; sample < 300; sample++) {
      const point = { x: half * (2 * random() - 1), y: half * (2 * random() - 1) };
      if (distanceToZones(scene, space.toScene(point)) < scene.clearance) continue;
      const isHeld = patches.some(({ x, y, radius }) => Math.hypot(point.x - x, point.y - y) <= radius);
      expect(isHeld, `seed ${seed}`).toBe(true);
    }
  }
  expect(dropped).toBeGreaterThan(200);
});
