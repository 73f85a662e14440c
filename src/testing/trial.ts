import assert from 'node:assert/strict';
import { seededRandom } from '../common/random.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { costAtK, gridLength } from './brute-force.ts';
import { pick, randomScene, randomSite, withRandomVehicle } from './random-scene.ts';
import { roundingOf, solveChecked } from './solve-checked.ts';

/** Brute force takes every order up to this many waypoints. */
const MOST_FOR_BRUTE_FORCE = 7;

/** The scene of one trial, with its solver setting. One in ten is too large for brute force. */
export function trialScene(seed: number): Scene {
  const random = seededRandom(~seed);
  const scene = seed % 10 === 9 ? randomScene(seed, 8, 14) : randomScene(seed, 2, MOST_FOR_BRUTE_FORCE);
  const settings = [
    { k: 1 },
    { k: 3 },
    { k: 4 },
    { k: 8 },
    { gap: 1e-2 },
    { gap: 1e-3 },
    { gap: 1e-4 },
    { gap: 1e-4 },
  ];
  return { ...scene, solver: pick(random, settings) };
}

/** The same for any vehicle, and for every other seed laid out as a real site. */
export function vehicleTrialScene(seed: number): Scene {
  const { solver, waypoints, ...rest } = trialScene(seed);
  const count = Math.min(waypoints.length, seed % 10 === 9 ? 10 : 6);
  const scene =
    seed % 2 === 0 ? randomSite(seed, count, count) : { ...rest, waypoints: waypoints.slice(0, count) };
  return { ...(seed % 5 === 0 ? scene : withRandomVehicle(scene, seed)), solver };
}

/** Solves a scene, and throws unless every result passes the checker and agrees with brute force. */
export async function runTrial(scene: Scene, timeLimitSeconds: number): Promise<Result> {
  const isSmall = scene.order !== 'best' || scene.waypoints.length <= MOST_FOR_BRUTE_FORCE;
  const result = await solveChecked(scene, {
    atMost: isSmall ? gridLength(scene) : undefined,
    timeLimitSeconds,
  });
  if (isSmall && scene.solver && 'k' in scene.solver) {
    const cost = costAtK(scene, scene.solver.k);
    const excess = result.lowerBound - cost;
    assert(excess <= roundingOf(scene, cost), `false bound: ${result.lowerBound} is above Cost_lb, ${cost}`);
    if (result.status === 'solved')
      assert(
        -excess <= roundingOf(scene, cost),
        `weak bound: ${result.lowerBound} is below Cost_lb, ${cost}`,
      );
  }
  return result;
}
