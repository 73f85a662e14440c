import { expect, it } from 'vitest';
import type { Scene } from '../scene/scene.ts';
import { boundByGates } from './gates-alone.ts';
import { VEHICLES } from './planted.ts';
import { plantedBody } from './planted-body.ts';
import { searchBySteps } from './search-by-steps.ts';

/** A search that has no route after so many steps is given up. */
const STEPS_TO_ROUTE = 250;
/** In turning radii, by turns: next to nothing, and a tunnel that a search should get through. */
const SPARES = [1e-7, 0.02];

export interface BodyTerms {
  firstSeed: number;
  /** For each vehicle in each order. */
  count: number;
  /** Of the whole solver after its first route, and of the gates alone along the planted one. */
  steps: number;
  work: number;
}

/** The waypoints listed otherwise, and in one scene of three at any heading, which lets a search fold them. */
function inBestOrder(scene: Scene, seed: number): Scene {
  const [first, ...others] = scene.waypoints.map(({ x, y, ...wedge }) => ({
    x,
    y,
    ...(seed % 3 > 0 && wedge),
  }));
  return {
    ...scene,
    order: 'best',
    waypoints: [first, ...others.slice(seed % 4), ...others.slice(0, seed % 4)],
  };
}

/** Every route is clear, no bound is above the planted drive, and nothing proves that there is none. */
export function bodySuite({ firstSeed, count, steps, work }: BodyTerms): void {
  const cases = ['given', 'best'].flatMap((order) =>
    Object.entries(VEHICLES).map(([name, vehicle]) => ({ order, name, vehicle })),
  );
  const total = { scenes: 0, routed: 0, tight: 0 };
  it.each(cases)('holds a planted body in the $order order, with $name', async ({ order, vehicle }) => {
    for (let index = 0; index < count; index++) {
      const seed = firstSeed + total.scenes++;
      const planted = plantedBody(seed, vehicle, order === 'best' ? 3 : 1, SPARES[seed % 2]);
      const scene = order === 'best' ? inBestOrder(planted.scene, seed) : planted.scene;
      const { bound, result } = await searchBySteps(scene, STEPS_TO_ROUTE, steps).catch((cause) => {
        throw new Error(`Seed ${seed} failed`, { cause });
      });
      const highest = order === 'best' ? bound : Math.max(bound, boundByGates(planted, work).last);
      expect(highest, `seed ${seed}`).toBeLessThanOrEqual(planted.cost + 1e-9);
      if (result) total.routed++;
      if (highest > 0.95 * planted.cost) total.tight++;
    }
  });

  // No routes, or bounds far below every planted one, would pass unseen.
  it('routes most planted bodies, and bounds many tightly', () => {
    expect(total.routed).toBeGreaterThanOrEqual(0.8 * total.scenes);
    expect(total.tight).toBeGreaterThan(0.3 * total.scenes);
  });
}
