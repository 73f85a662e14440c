import type { Car } from '../../drawing/car-shapes.ts';
import { placedRoute } from '../../drawing/placed-route.ts';
import { curvatureAt, drive } from '../../geometry/path.ts';
import type { Result } from '../../result/result.ts';

/** The car at a distance along the route. Its wheels follow the curvature, and take `steeringRun` to swing across a jump in it. */
export function carAt(result: Result, distance: number, steeringRun: number): Car | undefined {
  const { pieces, radius } = placedRoute(result);
  const index = pieces.findLastIndex((piece) => piece.distance <= distance);
  if (index < 0) return undefined;
  const { start, segment } = pieces[index];
  const along = Math.min(distance - pieces[index].distance, segment.length);
  const before = pieces[index - 1]?.segment;
  const jump = before ? curvatureAt(segment, radius, 0) - curvatureAt(before, radius, before.length) : 0;
  const swung = Math.min(1, along / Math.min(steeringRun, segment.length / 2));
  return {
    pose: drive(start, segment, radius, along),
    steering: radius * (curvatureAt(segment, radius, along) - jump * (1 - swung)),
    gear: segment.gear,
  };
}
