import { angleBetween } from '../../geometry/angles.ts';
import { drive, type Path, type Point } from '../../geometry/path.ts';
import { toPose } from '../../result/route-pieces.ts';
import { type Course, endOfLeg } from '../model/course.ts';
import type { Steps } from '../model/steps.ts';
import { type Ground, HEADING_ROUNDING, hasAllowedGears, holdingPath, isSane } from './holds.ts';
import { byStart, type KeptLeg, placeKey } from './kept.ts';

/** A leg is worth bending if its ends are off by no more than so many turning radii, and this share of its chord. */
const BENT_WITHIN = { radii: 1, share: 0.25 };
const LEGS_PER_PAUSE = 16;

/** What earlier routes leave for each leg of a course. */
export interface Salvage {
  /** The legs that still hold. Neighbours agree on the heading between them. */
  held: (Path | undefined)[];
  /** For the others: an earlier leg, where it lay, that a little bending may mend. It is not tested. */
  seeds: (Path | undefined)[];
}

/** An earlier leg belongs to a leg of the course if it starts at the same place, or at the same waypoint. */
export function* salvage(ground: Ground, routes: KeptLeg[][]): Steps<Salvage> {
  const { course } = ground;
  const held: Salvage['held'] = course.offsets.map(() => undefined);
  const earlier = course.offsets.map((): KeptLeg[] => []);
  const beside = (leg: number, way: number): Path | undefined =>
    held[course.closed ? (leg + way + held.length) % held.length : leg + way];
  const agree = (a?: Path, b?: Path): boolean =>
    !a || !b || angleBetween(a.end.theta, b.start.theta) <= HEADING_ROUNDING;

  for (const legs of routes) {
    const [starting, leaving] = [byStart(legs), new Map(legs.map((leg) => [leg.from, leg]))];
    for (const leg of held.keys()) {
      const same = leaving.get(course.order[leg]);
      const options = new Set([
        ...(same ? [same] : []),
        ...(starting.get(placeKey(course.stops[leg])) ?? []),
      ]);
      for (const option of options) {
        if (held[leg]) break;
        const path = holdingPath(ground, leg, toPose(option.start).theta, option.segments);
        if (path && agree(beside(leg, -1), path) && agree(path, beside(leg, 1))) held[leg] = path;
        else earlier[leg].push(option);
      }
      if (leg % LEGS_PER_PAUSE === LEGS_PER_PAUSE - 1) yield;
    }
  }
  held.forEach((path, leg) => {
    if (path) path.end.theta = beside(leg, 1)?.start.theta ?? path.end.theta;
  });
  return {
    held,
    seeds: held.map((path, leg) => (path ? undefined : nearestSeed(course, leg, earlier[leg]))),
  };
}

/** Of equally near ones, the last. */
function nearestSeed(course: Course, leg: number, options: KeptLeg[]): Path | undefined {
  const { radius, stops } = course;
  const off = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
  let nearest: { path: Path; shift: number } | undefined;
  for (const { start: first, segments } of options) {
    if (!isSane(segments, radius) || !hasAllowedGears(segments, course)) continue;
    const start = toPose(first);
    const end = segments.reduce((pose, segment) => drive(pose, segment, radius), start);
    const [from, to] = [stops[leg], stops[endOfLeg(course, leg)]];
    const shift = off(start, from) + off(end, to);
    if (!(shift <= (nearest?.shift ?? BENT_WITHIN.radii * radius + BENT_WITHIN.share * off(from, to))))
      continue;
    const length = segments.reduce((sum, segment) => sum + segment.length, 0);
    nearest = { path: { start, end, radius, length, segments }, shift };
  }
  return nearest?.path;
}
