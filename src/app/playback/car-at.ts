import type { Car } from '../../drawing/car-shapes.ts';
import { placedRoute } from '../../drawing/placed-route.ts';
import { drive, STEER_SIGN } from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';

/** The car at a distance along the route. Its wheels take `steeringRun` to swing to a new segment's lock. */
export function carAt(result: Result, distance: number, steeringRun: number): Car | undefined {
  const { pieces, radius } = placedRoute(result);
  const index = pieces.findLastIndex((piece) => piece.distance <= distance);
  if (index < 0) return undefined;
  const { start, segment } = pieces[index];
  const along = Math.min(distance - pieces[index].distance, segment.length);
  const lock = STEER_SIGN[segment.steer];
  const lockBefore = index > 0 ? STEER_SIGN[pieces[index - 1].segment.steer] : lock;
  const swung = Math.min(1, along / Math.min(steeringRun, segment.length / 2));
  return {
    pose: drive(start, segment, radius, along),
    steering: lockBefore + (lock - lockBefore) * swung,
    gear: segment.gear,
  };
}
