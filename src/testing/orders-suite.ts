import { expect, it } from 'vitest';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Scene } from '../scene/scene.ts';
import { withRandomVehicle } from './random-scene.ts';
import { randomZoneScene } from './random-zones.ts';
import { cheapestOfAllOrders, solveBriefly } from './solve-among-zones.ts';
import { costOfResult } from './solve-checked.ts';

const ENDS = [{ closed: true }, { closed: false }, { closed: false, endAtLast: true }];

/** The best order among zones against a route in every order: open, closed and to the last, for every vehicle. */
export function ordersSuite(seeds: number[], waypoints: number, gap: number, steps: number): void {
  it('never bounds the best order above a route in any order', async () => {
    let tight = 0;
    for (const seed of seeds) {
      const drawn = randomZoneScene(seed, 4, waypoints);
      const plain: Scene = { ...drawn, order: 'best', ...ENDS[seed % 3], solver: { gap } };
      const scene = seed % 2 === 0 ? plain : withRandomVehicle(plain, seed);
      const atMost = cheapestOfAllOrders(scene, 4);
      const result = await solveBriefly(scene, steps, { atMost }).catch((cause) => {
        if (cause instanceof NoRouteError && atMost === Number.POSITIVE_INFINITY) return undefined;
        throw new Error(`Seed ${seed} failed`, { cause });
      });
      if (!result) continue;
      if (result.status === 'solved')
        expect(costOfResult(result), `seed ${seed}`).toBeLessThanOrEqual((1 + gap) * atMost);
      if (result.lowerBound > 0.9 * costOfResult(result)) tight++;
    }
    // Scenes without a route, or with a bound far below it, would pass unseen.
    expect(tight).toBeGreaterThan(seeds.length / 2);
  });
}
