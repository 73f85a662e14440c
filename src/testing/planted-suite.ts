import { expect, it } from 'vitest';
import { boundByGates } from './gates-alone.ts';
import { plantedScene, VEHICLES } from './planted.ts';
import { plantedInWalls } from './planted-walls.ts';

export const PLANTINGS = { 'among zones': plantedScene, 'between walls': plantedInWalls };
/** Of the scenes, so many must end with a tight bound, and a raised one. A turn between walls is seldom the cheapest. */
const SHARES = {
  'among zones': { tight: 1 / 3, raised: 1 / 8 },
  'between walls': { tight: 1 / 5, raised: 1 / 20 },
};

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
    expect(tight).toBeGreaterThan(count * SHARES[planting].tight);
    expect(raised).toBeGreaterThan(count * SHARES[planting].raised);
  });
}
