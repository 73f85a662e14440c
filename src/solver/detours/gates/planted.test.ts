import { expect, it } from 'vitest';
import { leastDistanceAlong } from '../../../testing/check-clear.ts';
import { PLANTINGS, plantedSuite } from '../../../testing/planted-suite.ts';

it.each(Object.entries(PLANTINGS))(
  'plants routes %s that keep their clearance, and only just',
  (_, plant) => {
    for (let seed = 0; seed < 20; seed++) {
      const { scene, paths } = plant(seed, {});
      const room = Math.min(...paths.map((path) => leastDistanceAlong(scene, path))) - scene.clearance;
      expect(room).toBeGreaterThan(-1e-12);
      expect(room).toBeLessThan(0.01);
    }
  },
);

plantedSuite('among zones', 0, 14, 1500);
