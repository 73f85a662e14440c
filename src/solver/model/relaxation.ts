import type { Path, Wedge } from '../../geometry/path.ts';
import { type Sectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from './course.ts';

/** The cheapest route along a course if the heading may jump within one sector at each stop. */
export interface Relaxation {
  /** In turning radii. No drivable route along this course is shorter. */
  cost: number;
  sectors: Sectors[];
  chosen: number[];
}

export function chosenWedges({ stops }: Course, { sectors, chosen }: Relaxation): Wedge[] {
  return stops.map(({ x, y }, stop) => ({
    x,
    y,
    min: sectorMin(sectors[stop], chosen[stop]),
    max: sectorMax(sectors[stop], chosen[stop]),
  }));
}

export function relaxedPaths(course: Course, wedges: Wedge[]): Path[] {
  return course.offsets.map((_, leg) =>
    course.car.intervalPath(wedges[leg], wedges[endOfLeg(course, leg)], course.radius),
  );
}
