import { formatLength } from '../../common/format-number.ts';
import { reachOf } from '../../geometry/body.ts';
import { LIMITS } from '../../scene/limits.ts';
import type { Scene } from '../../scene/scene.ts';

type Sized = Pick<Scene, 'turningRadius' | 'body' | 'steeringLength' | 'unit'>;

/** The body's limit binds only among zones, but one may be drawn at any time. */
export const leastRadius = ({ body, steeringLength = 0 }: Sized): number =>
  Math.max(
    LIMITS.minRadius,
    steeringLength / LIMITS.steeringLength,
    body ? reachOf(body) / LIMITS.bodyReach : 0,
  );

/** Why a field may not take a figure that would give this vehicle. */
export function vehicleProblem({ turningRadius, body, steeringLength = 0, unit }: Sized): string | undefined {
  const limit = (what: string, radii: number): string =>
    `${what} at most ${radii} turning radii, which is ${formatLength(radii * turningRadius, unit)}.`;
  if (steeringLength > LIMITS.steeringLength * turningRadius)
    return limit('Steering may take', LIMITS.steeringLength);
  if (body && reachOf(body) > LIMITS.bodyReach * turningRadius)
    return limit('The body may reach', LIMITS.bodyReach);
  return undefined;
}
