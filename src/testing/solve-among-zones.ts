import { NoRouteError } from '../result/no-route-error.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { finish } from '../solver/model/steps.ts';
import { checkRouting, firstRouting } from './route-among-zones.ts';
import { solveChecked, type Truth } from './solve-checked.ts';

/** Solves and checks until the end, or for so many steps after the first route. Without a route it rejects. */
export const solveBriefly = (scene: Scene, stepLimit: number, truth: Truth = {}): Promise<Result> =>
  solveChecked(scene, { ...truth, stepLimit, timeLimitSeconds: 600 });

function permutations(items: number[]): number[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item) =>
    permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

/** The cheapest of the checked routes that the router alone finds, in every order that the scene allows. */
export function cheapestOfAllOrders(scene: Scene, turns: number): number {
  const { waypoints, endAtLast } = scene;
  const last = endAtLast ? [waypoints.length - 1] : [];
  const costs = permutations([...waypoints.keys()].slice(1, last[0])).map((middle) => {
    const ordered = {
      ...scene,
      endAtLast: false,
      waypoints: [0, ...middle, ...last].map((index) => waypoints[index]),
    };
    try {
      const routing = firstRouting(ordered);
      for (let turn = 0; turn < turns; turn++) finish(routing.router.improve());
      return checkRouting(ordered, routing);
    } catch (error) {
      if (error instanceof NoRouteError) return Number.POSITIVE_INFINITY;
      throw error;
    }
  });
  return Math.min(...costs);
}
