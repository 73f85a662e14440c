import { expect, it } from 'vitest';
import { toPoseDeg } from '../../result/route-pieces.ts';
import { bodySuite } from '../../testing/body-suite.ts';
import { plantedBody } from '../../testing/planted-body.ts';
import { collision } from '../../testing/reference/body/check.mjs';

it('plants drives whose body keeps its clearance, and only just', () => {
  for (let seed = 0; seed < 4; seed++) {
    const { scene, paths } = plantedBody(seed, {});
    const legs = paths.map(({ start, segments }) => ({ start: toPoseDeg(start), segments }));
    expect(collision(scene, legs)).toBeUndefined();
    expect(collision({ ...scene, clearance: scene.clearance + 1e-3 }, legs)).toBeDefined();
  }
});

bodySuite({ firstSeed: 0, count: 2, steps: 30, work: 2000 });
