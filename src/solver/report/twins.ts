/** A plan's twins cover the same ground in the opposite gears. For a car that is even-handed, they cost the same. */
import type { Path, Pose, Segment } from '../../geometry/path.ts';
import { type Course, courseThrough } from '../model/course.ts';
import type { Plan } from '../model/plan.ts';

const OTHER_GEAR = { forward: 'reverse', reverse: 'forward' } as const;
const OTHER_SIDE = { left: 'right', straight: 'straight', right: 'left' } as const;

export const otherGears = (gears?: number[]): number[] | undefined => gears?.map((gear) => 1 - gear);

export function byWaypoint<Item>({ order }: Course, itemAt: (stop: number) => Item): Item[] {
  const items = new Array<Item>(order.length);
  order.forEach((waypoint, stop) => {
    items[waypoint] = itemAt(stop);
  });
  return items;
}

/** The path with the car's nose the other way. */
export function flipped(path: Path): Path {
  const turned = (pose: Pose): Pose => ({
    ...pose,
    theta: pose.theta + (pose.theta > 0 ? -Math.PI : Math.PI),
  });
  const segments = path.segments.map(
    ({ steer, gear, length }): Segment => ({ steer: OTHER_SIDE[steer], gear: OTHER_GEAR[gear], length }),
  );
  return { ...path, start: turned(path.start), end: turned(path.end), segments };
}

function retraced(path: Path): Path {
  const segments = path.segments.map((segment) => ({ ...segment, gear: OTHER_GEAR[segment.gear] })).reverse();
  return { ...path, start: path.end, end: path.start, segments };
}

/** A closed plan, driven the other way round from the same start. */
export function drivenBackwards({ course, route, relaxation }: Plan): Plan {
  const backwards = <Item>(items: Item[]): Item[] => [items[0], ...items.slice(1).reverse()];
  const waypoints = byWaypoint(course, (stop) => course.stops[stop]);
  return {
    course: courseThrough(waypoints, backwards(course.order), course),
    route: { ...route, headings: backwards(route.headings), paths: route.paths?.map(retraced).reverse() },
    relaxation: {
      cost: relaxation.cost,
      sectors: backwards(relaxation.sectors),
      chosen: backwards(relaxation.chosen),
      gears: otherGears(relaxation.gears && backwards(relaxation.gears)),
    },
  };
}
