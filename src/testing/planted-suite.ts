import { expect, it } from 'vitest';
import { boundByGates } from './gates-alone.ts';
import { plantedScene, VEHICLES } from './planted.ts';

/** For each vehicle, `count` planted scenes with `work` spent on each. */
export function plantedSuite(firstSeed: number, count: number, work: number): void {
  it.each(Object.entries(VEHICLES))('never puts the bound above a planted route, with %s', (_, vehicle) => {
    let tight = 0;
    let raised = 0;
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      const planted = plantedScene(seed, vehicle);
      const { first, last } = boundByGates(planted, work);
      expect(last, `seed ${seed}`).toBeLessThanOrEqual(planted.cost + 1e-9);
      if (last > 0.98 * planted.cost) tight++;
      if (last > first + 0.003 * planted.cost) raised++;
    }
    // A bound far below every planted route, or one that never moves, would pass unseen.
    expect(tight).toBeGreaterThan(count / 3);
    expect(raised).toBeGreaterThan(count / 8);
  });
}
