import type { Car } from '../../cars/seam/car.ts';
import type { Vehicle } from '../../cars/seam/vehicle.ts';
import type { Point } from '../../geometry/path.ts';
import { offsetBetween, type Stop } from './stop.ts';

/** What all courses of one scene share. */
export interface Terms {
  closed: boolean;
  radius: number;
  car: Car;
}

/** With the cusp's cost in the scene's unit, as paths are. */
export const vehicleOf = ({ car: { vehicle }, radius }: Terms): Vehicle => ({
  ...vehicle,
  cuspCost: vehicle.cuspCost * radius,
});

/** The stops in one visiting order. Leg i runs from stop i to the next, or back to the first. */
export interface Course extends Terms {
  /** The waypoint index of each stop. */
  order: number[];
  stops: Stop[];
  /** Each leg's offset, in turning radii. */
  offsets: Point[];
}

export function courseThrough(waypoints: Stop[], order: number[], { closed, radius, car }: Terms): Course {
  const stops = order.map((index) => waypoints[index]);
  const hasReturn = closed && stops.length > 1;
  const offsets = (hasReturn ? stops : stops.slice(0, -1)).map((stop, leg) =>
    offsetBetween(stop, stops[(leg + 1) % stops.length], radius),
  );
  return { order, stops, offsets, closed: hasReturn, radius, car };
}

export const endOfLeg = (course: Course, leg: number): number => (leg + 1) % course.stops.length;

export const isStanding = (offset: Point): boolean => offset.x === 0 && offset.y === 0;

export const isSameOrder = (a: Course, b: Course): boolean =>
  a.order.every((waypoint, stop) => waypoint === b.order[stop]);
