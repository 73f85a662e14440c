import { GEARS } from '../../cars/seam/car.ts';
import type { Path, Wedge } from '../../geometry/path.ts';
import { type Sectors, sectorMax, sectorMin } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from './course.ts';
import { withoutGears } from './states.ts';
import type { Stop } from './stop.ts';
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

/** The last path that was asked for from each stop. From one round or edit to the next, most stay as they were. */
const lastPaths = new WeakMap<Stop, { question: unknown[]; path: Path }>();
/** On a shorter course, remembering costs more than it saves. */
const FEWEST_TO_REMEMBER = 50;

export function relaxedPath(course: Course, leg: number, wedges: Wedge[], gears?: number[]): Path {
  const { car, radius, stops } = course;
  const next = endOfLeg(course, leg);
  const [from, to] = [wedges[leg], wedges[next]];
  const before = gears && leg > 0 ? GEARS[gears[leg]] : undefined;
  const after = gears && leg < course.offsets.length - 1 ? GEARS[gears[next]] : undefined;
  if (stops.length < FEWEST_TO_REMEMBER) return car.intervalPath(from, to, radius, { before, after });
  const question = [from.min, from.max, to.min, to.max, to.x, to.y, before, after, car, radius];
  const last = lastPaths.get(stops[leg]);
  if (last?.question.every((part, index) => part === question[index])) return last.path;
  const path = car.intervalPath(from, to, radius, { before, after });
  lastPaths.set(stops[leg], { question, path });
  return path;
}

export const relaxedPaths = (course: Course, wedges: Wedge[], gears?: number[]): Path[] =>
  course.offsets.map((_, leg) => relaxedPath(course, leg, wedges, gears));
