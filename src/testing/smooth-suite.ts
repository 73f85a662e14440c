/** What the suite runs a sample of, and the slow tests in full. */
import assert from 'node:assert/strict';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Scene } from '../scene/scene.ts';
import { hasZones } from '../zones/zone.ts';
import { plantedCurves } from './planted-curves.ts';
import { awkwardScene, type SmoothRow } from './smooth-scenes.ts';
import { solveBriefly } from './solve-among-zones.ts';
import { costOfResult } from './solve-checked.ts';

/** Among zones, where the sharp search goes on and on. Without them, a solve runs to its end. */
const stepsFor = (scene: Scene, steps: number): number =>
  hasZones(scene) ? steps : Number.POSITIVE_INFINITY;

/** How far above the best known each row's route is, as a share, ascending. Every streamed result is driven. */
export async function excessesOf(rows: SmoothRow[], steps: number): Promise<number[]> {
  const excesses: number[] = [];
  for (const { scene, provedAtLeast, bestKnown } of rows) {
    // The table has four decimals.
    const truth = { atLeast: provedAtLeast - 1e-4, atMost: bestKnown + 1e-4 };
    excesses.push(costOfResult(await solveBriefly(scene, stepsFor(scene, steps), truth)) / bestKnown - 1);
  }
  return excesses.sort((a, b) => a - b);
}

/** Each must have a checked route, and no bound above its drive. Returns the seeds whose route is over 1% dearer. */
export async function dearPlantedSeeds(seeds: number[], steps: number): Promise<number[]> {
  const dear: number[] = [];
  for (const seed of seeds) {
    const { scene, cost } = plantedCurves(seed);
    const result = await solveBriefly(scene, stepsFor(scene, steps), { atMost: cost }).catch(naming(seed));
    if (costOfResult(result) > 1.01 * cost) dear.push(seed);
  }
  return dear;
}

/** Each route is checked. Only zones can leave a scene without one. Returns the seeds where the steering did. */
export async function unsmoothedAwkwardSeeds(seeds: number[], steps: number): Promise<number[]> {
  const unsmoothed: number[] = [];
  for (const seed of seeds) {
    const scene = awkwardScene(seed);
    await solveBriefly(scene, stepsFor(scene, steps))
      .catch((error) => {
        if (!(error instanceof NoRouteError && hasZones(scene))) throw error;
        if (!error.message.includes('steering')) return;
        assert(!error.proved, 'a failure to smooth proves nothing');
        unsmoothed.push(seed);
      })
      .catch(naming(seed));
  }
  return unsmoothed;
}

const naming =
  (seed: number) =>
  (cause: Error): never => {
    throw new Error(`Seed ${seed}: ${cause.message}`, { cause });
  };
