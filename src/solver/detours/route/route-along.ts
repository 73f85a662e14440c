import { costOf } from '../../../cars/seam/vehicle.ts';
import type { Path, Point, Pose, Segment } from '../../../geometry/path.ts';
import type { FreeSpace } from '../../../zones/free-space.ts';
import { type Course, endOfLeg, vehicleOf } from '../../model/course.ts';
import type { Route } from '../../model/route.ts';
import { type ClearPath, movesOf, piecesOf, segmentOf } from './links/pieces.ts';

/** A leg as a path in the scene's coordinates and unit. */
export function pathAlong(course: Course, index: number, { start, end, pieces }: ClearPath): Path {
  const { stops, radius } = course;
  const at = ({ x, y }: Point, theta: number): Path['start'] => ({ x, y, theta });
  const segments = pieces.map((piece) => segmentOf(piece, radius));
  return {
    start: at(stops[index], start.theta),
    end: at(stops[endOfLeg(course, index)], end.theta),
    radius,
    length: segments.reduce((sum, { length }) => sum + length, 0),
    segments,
  };
}

/** A path of arcs and straights, as the router holds it. */
export function inLocalTerms(space: FreeSpace, path: Path): ClearPath {
  const [start, end] = [path.start, path.end].map(
    (pose): Pose => ({ ...space.toLocal(pose), theta: pose.theta }),
  );
  const segments = path.segments.map((segment) => ({ ...segment, length: segment.length / space.radius }));
  return { start, end, pieces: piecesOf(start, movesOf(segments)) };
}

/** The course must have a leg. */
export function routeAlong(course: Course, paths: Path[]): Route {
  const vehicle = vehicleOf(course);
  const headings = paths.map(({ start }) => start.theta);
  if (!course.closed) headings.push(paths[paths.length - 1].end.theta);
  let cost = 0;
  let gear: Segment['gear'] | undefined;
  for (const { segments } of paths) {
    cost += costOf(segments, vehicle, gear);
    gear = segments.at(-1)?.gear ?? gear;
  }
  return { headings, cost: cost / course.radius, paths };
}
