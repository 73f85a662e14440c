import { carOf } from '../cars/car-of.ts';
import { CourseBound } from '../solver/detours/gates/course-bound.ts';
import { Legs } from '../solver/detours/gates/legs.ts';
import { Detours } from '../solver/detours/route/detours.ts';
import { courseThrough } from '../solver/model/course.ts';
import { finish } from '../solver/model/steps.ts';
import { stopOf } from '../solver/model/stop.ts';
import { FreeSpace } from '../zones/free-space.ts';
import type { Planted } from './planted.ts';

/** The gates' bound after so much work, and before any. No route of the solver's own takes part. */
export function boundByGates(
  { scene, paths }: Planted,
  work: number,
): { first: number; last: number; legs: Legs } {
  const { turningRadius: radius, closed = false, waypoints } = scene;
  const stops = waypoints.map(stopOf);
  const car = carOf(scene, radius);
  const course = courseThrough(stops, [...stops.keys()], { closed, radius, car });
  const legs = new Legs(new Detours(new FreeSpace(scene, radius, waypoints[0]), car, stops), car);
  const bound = finish(CourseBound.of(course, legs, paths));
  const first = bound.cost;
  while (bound.work < work && finish(bound.round(paths, 1e-7)).length > 0);
  return { first, last: bound.cost, legs };
}
