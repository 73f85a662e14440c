/** The sweep over sets with no local search beside it, which could hide a false bound. */
import assert from 'node:assert/strict';
import type { Scene, Waypoint } from '../scene/scene.ts';
import type { Effort } from '../solver/best-order/held-karp/first-level.ts';
import { SetSweep } from '../solver/best-order/held-karp/sweep-sets.ts';
import { lowerBoundOf } from '../solver/model/standing.ts';
import { orderScene, runToEnd, searchAlone } from './lp-alone.ts';
import { roundingOf } from './solve-checked.ts';

/** It starts far too coarse, so that sectors are split and dropped often. */
export const COARSE_START: Effort = { sectors: 1, neighbours: 2, rounds: 5, labels: 1e6 };

/** Any layout, end and vehicle. In one scene of three every heading can be flipped. */
export function sweepScene(seed: number, fewest: number, most: number): Scene {
  const scene = orderScene(seed, fewest, most);
  const flippable = (waypoint: Waypoint): Waypoint => ({ ...waypoint, eitherWay: waypoint.fovDeg !== 360 });
  return seed % 3 === 0 ? { ...scene, waypoints: scene.waypoints.map(flippable) } : scene;
}

/** Proves a scene from its listed order, and returns the bound. It must not pass `atMost` at any pause. */
export async function sweepAlone(scene: Scene, atMost: number): Promise<number> {
  const problem = searchAlone(scene);
  const bound = (): number => lowerBoundOf(problem.standing) * scene.turningRadius;
  const check = (): void =>
    assert(bound() <= atMost + roundingOf(scene, atMost), `false bound: ${bound()} is above ${atMost}`);
  const sweep = new SetSweep(problem);
  let outcome = 'too-many-labels';
  // The first budgets are too small, so that the tries which follow a failure are tested too.
  for (let labels = 20; outcome === 'too-many-labels'; labels *= 4) {
    outcome = await runToEnd(sweep.prove({ ...COARSE_START, labels, aimsHalfway: true }), check);
  }
  assert.equal(outcome, 'proved');
  assert.equal(problem.judge.ending().status, 'solved');
  return bound();
}
