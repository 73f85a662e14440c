import { NoRouteError } from '../result/no-route-error.ts';
import type { Result } from '../result/result.ts';
import type { Scene } from '../scene/scene.ts';
import { validateScene } from '../scene/validate.ts';
import { searchAmongZones } from '../solver/detours/search.ts';
import { lowerBoundOf } from '../solver/model/standing.ts';
import { Reporter } from '../solver/report/reporter.ts';
import { beginSearch } from '../solver/solving.ts';
import { checkResult } from './check-result.ts';

/**
 * Searches among zones for up to `stepsToRoute` steps, and `stepsAfter` more once there is a route. It checks that
 * route and the last, which is the result. A proof of "no route" throws.
 */
export async function searchBySteps(
  given: Scene,
  stepsToRoute: number,
  stepsAfter: number,
): Promise<{ bound: number; result?: Result }> {
  const scene = validateScene(given);
  const { standing, steps } = beginSearch(scene, {}, searchAmongZones);
  const checked = (): Result => {
    const { result } = new Reporter(scene).report(standing, { status: 'running' }, 0);
    checkResult(scene, result);
    return result;
  };
  let first: Result | undefined;
  try {
    for (let left = stepsToRoute; left > 0; left--) {
      const step = steps.next();
      if (!standing.noRouteYet && !first) [first, left] = [checked(), stepsAfter];
      if (step.done) break;
      if (step.value) await step.value;
    }
  } catch (error) {
    if (!(error instanceof NoRouteError) || error.proved) throw error;
  }
  steps.return({ status: 'solved' });
  return { bound: lowerBoundOf(standing) * scene.turningRadius, result: first && checked() };
}
