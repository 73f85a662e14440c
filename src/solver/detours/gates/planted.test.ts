import { expect, it } from 'vitest';
import { leastDistanceAlong } from '../../../testing/check-clear.ts';
import { plantedScene } from '../../../testing/planted.ts';
import { plantedSuite } from '../../../testing/planted-suite.ts';

it('plants routes that keep their clearance, and only just', () => {
  for (let seed = 0; seed < 20; seed++) {
    const { scene, paths } = plantedScene(seed, {});
    const room = Math.min(...paths.map((path) => leastDistanceAlong(scene, path))) - scene.clearance;
    expect(room).toBeGreaterThan(-1e-12);
    expect(room).toBeLessThan(0.01);
  }
});

plantedSuite(0, 14, 1500);
