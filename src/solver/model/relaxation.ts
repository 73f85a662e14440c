import { GEARS } from '../../cars/seam/car.ts';
import type { Path, Wedge } from '../../geometry/path.ts';
import { type Sectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from './course.ts';
import { withoutGears } from './states.ts';
import type { Choice } from './sweep.ts';

/** The cheapest route along a course if the heading may jump within one sector at each stop. */
export interface Relaxation {
  /** In turning radii. No drivable route along this course is cheaper. */
  cost: number;
  sectors: Sectors[];
  chosen: number[];
  /** Where a cusp has a price: the gear at each stop, as an index of `GEARS`. */
  gears?: number[];
}

export function relaxationOf(course: Course, sectors: Sectors[], { cost, options }: Choice): Relaxation {
  const gears = course.car.gears === 2 ? options.map((state) => state & 1) : undefined;
  return { cost, sectors, chosen: withoutGears(course, options), gears };
}

export function chosenWedges({ stops }: Course, { sectors, chosen }: Relaxation): Wedge[] {
  return stops.map(({ x, y }, stop) => ({
    x,
    y,
    min: sectorMin(sectors[stop], chosen[stop]),
    max: sectorMax(sectors[stop], chosen[stop]),
  }));
}

export function relaxedPath(course: Course, leg: number, wedges: Wedge[], gears?: number[]): Path {
  const next = endOfLeg(course, leg);
  const ends = gears && {
    before: leg > 0 ? GEARS[gears[leg]] : undefined,
    after: leg < course.offsets.length - 1 ? GEARS[gears[next]] : undefined,
  };
  return course.car.intervalPath(wedges[leg], wedges[next], course.radius, ends);
}

export const relaxedPaths = (course: Course, wedges: Wedge[], gears?: number[]): Path[] =>
  course.offsets.map((_, leg) => relaxedPath(course, leg, wedges, gears));
