import { type Car, GEARS } from '../../cars/seam/car.ts';
import { costOf } from '../../cars/seam/vehicle.ts';
import { type Effort, effortOf, isEasier, NO_EFFORT, TIE } from '../../geometry/effort.ts';
import type { Path, Pose, Segment } from '../../geometry/path.ts';
import { type Course, endOfLeg, vehicleOf } from '../model/course.ts';
import { withOpposite } from '../model/stop.ts';

interface Burden {
  cost: number;
  effort: Effort;
}

export interface Drive extends Burden {
  paths: Path[];
}

/** A drive up to some stop, as a list linked backwards. */
interface DriveSoFar extends Burden {
  heading: number;
  gear?: Segment['gear'];
  last?: { path: Path; before: DriveSoFar };
}

/** Whether swapping every gear keeps a route's cost, as flipping its headings or driving it backwards does. */
export const isEvenHanded = ({ vehicle }: Car): boolean =>
  vehicle.reverseFactor === 1 && !vehicle.forwardOnly;

export function isBetter(a: Burden, b: Burden, radius: number): boolean {
  const isTie = Math.abs(a.cost - b.cost) <= TIE * a.cost + 1e-13 * radius;
  return isTie ? isEasier(a.effort, b.effort, radius) : a.cost < b.cost;
}

export function driveOf(course: Course, paths: Path[]): Drive {
  const segments = paths.flatMap((path) => path.segments);
  return { paths, cost: costOf(segments, vehicleOf(course)), effort: effortOf(segments) };
}

/**
 * Of the equally cheap ways to drive a route, the one with least reversing, then fewest cusps. A leg may have
 * several cheapest paths, and any stretch whose headings can all be turned right round swaps its gears.
 */
export function easiestDrive(course: Course, headings: number[]): Drive {
  const choices = headings.map((heading, stop) =>
    isEvenHanded(course.car) ? withOpposite(course.stops[stop], heading) : [heading],
  );
  const starts = course.closed ? choices[0].map((heading) => [heading]) : [choices[0] ?? []];
  const ends = starts.flatMap((first) => {
    let drives = first.map((heading): DriveSoFar => ({ cost: 0, effort: NO_EFFORT, heading }));
    for (let leg = 0; leg < course.offsets.length; leg++) {
      const next = endOfLeg(course, leg);
      drives = extend(course, leg, drives, next === 0 ? first : choices[next]);
    }
    return drives;
  });
  let end = ends[0] ?? { cost: 0, effort: NO_EFFORT, heading: 0 };
  for (const other of ends) if (isBetter(other, end, course.radius)) end = other;
  const paths: Path[] = [];
  for (let step = end.last; step; step = step.before.last) paths.push(step.path);
  return { paths: paths.reverse(), cost: end.cost, effort: end.effort };
}

function pathsWorthTrying({ car, radius }: Course, from: Pose, to: Pose, before?: Segment['gear']): Path[] {
  if (car.gears === 1) return car.cheapestPaths(from, to, radius);
  return GEARS.flatMap((after) => car.cheapestPaths(from, to, radius, { before, after }));
}

/** The easiest drives to the end of a leg, one for each heading and gear of arrival. */
function extend(course: Course, leg: number, drives: DriveSoFar[], arrivals: number[]): DriveSoFar[] {
  const [from, to] = [course.stops[leg], course.stops[endOfLeg(course, leg)]];
  const vehicle = vehicleOf(course);
  const extended: DriveSoFar[] = [];
  for (const before of drives) {
    const start = { x: from.x, y: from.y, theta: before.heading };
    for (const heading of arrivals) {
      for (const path of pathsWorthTrying(course, start, { x: to.x, y: to.y, theta: heading }, before.gear)) {
        const gear = path.segments.at(-1)?.gear ?? before.gear;
        const cost = before.cost + costOf(path.segments, vehicle, before.gear);
        const effort = effortOf(path.segments, before.effort, before.gear);
        const drive: DriveSoFar = { cost, effort, heading, gear, last: { path, before } };
        const rival = extended.findIndex((other) => other.heading === heading && other.gear === gear);
        if (rival < 0) extended.push(drive);
        else if (isBetter(drive, extended[rival], course.radius)) extended[rival] = drive;
      }
    }
  }
  return extended;
}
