import { expect, it } from 'vitest';
import { poseAt } from '../../../../geometry/path.ts';
import { PLANTINGS } from '../../../../testing/planted-suite.ts';
import { box } from '../../../../testing/random-zones.ts';
import { FreeSpace } from '../../../../zones/free-space.ts';
import { finish } from '../../../model/steps.ts';
import { NOWHERE } from '../cells/patch.ts';
import { OpenPatches } from './open-patches.ts';

it.each(Object.entries(PLANTINGS))(
  'keeps each pose of a path planted %s, down to tiny patches',
  (_, plant) => {
    for (let seed = 0; seed < 12; seed++) {
      const {
        scene,
        paths: [path],
      } = plant(seed, { forwardOnly: true });
      const scope = {
        space: new FreeSpace(scene, 1),
        ends: [path.start, path.end],
        ceiling: path.length,
        isForwardOnly: true,
      };
      for (const share of [0.02, 0.3, 0.6, 0.98]) {
        const { x, y, theta } = poseAt(path, share * path.length);
        const lane = new OpenPatches(scope, theta + (seed % 2) * Math.PI);
        const isKept = (patch) =>
          patch !== NOWHERE &&
          Math.hypot(patch.x - x, patch.y - y) <= patch.radius + 1e-12 &&
          (patch.radius < 0.003 || (patch.halves ?? finish(lane.halvesOf(patch))).some(isKept));
        expect(isKept(finish(lane.whole())), `seed ${seed}`).toBe(true);
      }
    }
  },
);

it('shuts a whole lane that is too narrow for a half turn, but not a wider one, nor to a car that reverses', () => {
  const isShut = (width, isForwardOnly = true) => {
    const space = new FreeSpace({ boundary: box(-9, 0, 18, width) }, 1);
    const ends = [-8, 8].map((x) => ({ x, y: 0.5 }));
    const whole = finish(new OpenPatches({ space, ends, ceiling: 20, isForwardOnly }, Math.PI / 2).whole());
    const isOpenAtMiddle = (patch) =>
      patch !== NOWHERE &&
      Math.abs(patch.x) - patch.radius < 5 &&
      (patch.halves?.some(isOpenAtMiddle) ?? true);
    return !isOpenAtMiddle(whole);
  };
  expect([isShut(1.7), isShut(2.01), isShut(1.7, false)]).toEqual([true, false, false]);
});
