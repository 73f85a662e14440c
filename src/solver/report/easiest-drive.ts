import { type Effort, effortOf, isEasier, NO_EFFORT } from '../../geometry/effort.ts';
import type { Path, Segment } from '../../geometry/path.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import { withOpposite } from '../model/stop.ts';

/** A drive up to some stop, as a list linked backwards. */
interface DriveSoFar {
  effort: Effort;
  heading: number;
  gear?: Segment['gear'];
  last?: { path: Path; before: DriveSoFar };
}

export interface Drive {
  paths: Path[];
  effort: Effort;
}

/**
 * Of the equally short ways to drive a route, the one with least reversing, then fewest cusps. A leg may have
 * several shortest paths, and any stretch whose headings can all be turned right round swaps its gears.
 */
export function easiestDrive(course: Course, headings: number[]): Drive {
  const choices = headings.map((heading, stop) => withOpposite(course.stops[stop], heading));
  const starts = course.closed ? choices[0].map((heading) => [heading]) : [choices[0] ?? []];
  const ends = starts.flatMap((first) => {
    let drives = first.map((heading): DriveSoFar => ({ effort: NO_EFFORT, heading }));
    for (let leg = 0; leg < course.offsets.length; leg++) {
      const next = endOfLeg(course, leg);
      drives = extend(course, leg, drives, next === 0 ? first : choices[next]);
    }
    return drives;
  });
  let end = ends[0] ?? { effort: NO_EFFORT, heading: 0 };
  for (const other of ends) if (isEasier(other.effort, end.effort, course.radius)) end = other;
  const paths: Path[] = [];
  for (let step = end.last; step; step = step.before.last) paths.push(step.path);
  return { paths: paths.reverse(), effort: end.effort };
}

/** The easiest drives to the end of a leg, one for each heading and gear of arrival. */
function extend(course: Course, leg: number, drives: DriveSoFar[], arrivals: number[]): DriveSoFar[] {
  const [from, to] = [course.stops[leg], course.stops[endOfLeg(course, leg)]];
  const extended: DriveSoFar[] = [];
  for (const before of drives) {
    for (const heading of arrivals) {
      const start = { x: from.x, y: from.y, theta: before.heading };
      for (const path of course.car.cheapestPaths(
        start,
        { x: to.x, y: to.y, theta: heading },
        course.radius,
      )) {
        const gear = path.segments.at(-1)?.gear ?? before.gear;
        const effort = effortOf(path.segments, before.effort, before.gear);
        const drive: DriveSoFar = { effort, heading, gear, last: { path, before } };
        const rival = extended.findIndex((other) => other.heading === heading && other.gear === gear);
        if (rival < 0) extended.push(drive);
        else if (isEasier(effort, extended[rival].effort, course.radius)) extended[rival] = drive;
      }
    }
  }
  return extended;
}
