import { expect, it } from 'vitest';
import type { Scene } from '../scene/scene.ts';
import { withRandomVehicle } from './random-scene.ts';
import { randomZoneScene } from './random-zones.ts';
import { cheapestOfAllOrders, solveBriefly } from './solve-among-zones.ts';
import { costOfResult } from './solve-checked.ts';

const ENDS = [{ closed: true }, { closed: false }, { closed: false, endAtLast: true }];

/** The best order among zones against a route in every order: open, closed and to the last, for every vehicle. */
export function ordersSuite(seeds: number[], waypoints: number, gap: number, seconds: number): void {
  it.each(seeds)('never bounds the best order above a route in any order (seed %i)', async (seed) => {
    const drawn = randomZoneScene(seed, 4, waypoints);
    const plain: Scene = { ...drawn, order: 'best', ...ENDS[seed % 3], solver: { gap } };
    const scene = seed % 2 === 0 ? plain : withRandomVehicle(plain, seed);
    const atMost = cheapestOfAllOrders(scene, 4);
    const result = await solveBriefly(scene, seconds, { atMost });
    if (!scene.forwardOnly) expect(result !== undefined).toBe(Number.isFinite(atMost));
    if (result?.status === 'solved') expect(costOfResult(result)).toBeLessThanOrEqual((1 + gap) * atMost);
  });
}
