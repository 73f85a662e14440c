import { expect, it } from 'vitest';
import { boundByGates } from './gates-alone.ts';
import { plantedScene, VEHICLES } from './planted.ts';
import { plantedInWalls } from './planted-walls.ts';

export const PLANTINGS = { 'among zones': plantedScene, 'between walls': plantedInWalls };

/** For each vehicle, `count` planted scenes with `work` spent on each. */
export function plantedSuite(
  planting: keyof typeof PLANTINGS,
  firstSeed: number,
  count: number,
  work: number,
): void {
  const title = `never puts the bound above a route planted ${planting}, with %s`;
  it.each(Object.entries(VEHICLES))(title, (_, vehicle) => {
    let tight = 0;
    let raised = 0;
    for (let seed = firstSeed; seed < firstSeed + count; seed++) {
      const planted = PLANTINGS[planting](seed, vehicle);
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
