/** What the suite runs a sample of, and the slow tests in full. */
import { messageOf } from '../common/message-of.ts';
import { NoRouteError } from '../result/no-route-error.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { hasZones } from '../zones/zone.ts';
import { plantedCurves } from './planted-curves.ts';
import { awkwardScene, type SmoothRow } from './smooth-scenes.ts';
import { solveBriefly } from './solve-among-zones.ts';
import { costOfResult, type Truth } from './solve-checked.ts';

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

/** Undefined where no smooth route is found, which only zones can cause for a car that cannot reverse. */
async function solveSeed(
  seed: number,
  scene: Scene,
  steps: number,
  truth?: Truth,
): Promise<Result | undefined> {
  try {
    return await solveBriefly(scene, stepsFor(scene, steps), truth);
  } catch (cause) {
    const isUnsmoothed = cause instanceof NoRouteError && cause.message.includes('steering');
    if (isUnsmoothed && !cause.proved && hasZones(scene) && scene.forwardOnly) return undefined;
    throw cause instanceof NoRouteError ? cause : new Error(`Seed ${seed}: ${messageOf(cause)}`, { cause });
  }
}

/** No bound may be above the drive. Returns the seeds whose route is over 1% dearer than that, or was not found. */
export async function dearPlantedSeeds(seeds: number[], steps: number): Promise<number[]> {
  const dear: number[] = [];
  for (const seed of seeds) {
    const { scene, cost } = plantedCurves(seed);
    const result = await solveSeed(seed, scene, steps, { atMost: cost });
    if (!result || costOfResult(result) > 1.01 * cost) dear.push(seed);
  }
  return dear;
}

/** Each route is checked. Returns the seeds that have a sharp route, and for which no smooth one was found. */
export async function unsmoothedAwkwardSeeds(seeds: number[], steps: number): Promise<number[]> {
  const unsmoothed: number[] = [];
  for (const seed of seeds) {
    const scene = awkwardScene(seed);
    try {
      if (!(await solveSeed(seed, scene, steps))) unsmoothed.push(seed);
    } catch (error) {
      const hasNoSharpRoute = error instanceof NoRouteError && !error.message.includes('steering');
      if (!(hasNoSharpRoute && hasZones(scene))) throw error;
    }
  }
  return unsmoothed;
}
