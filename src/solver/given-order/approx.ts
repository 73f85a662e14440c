/** The paper's Approx for one visiting order. */

import { sectorTable } from '../../cars/seam/tables.ts';
import type { Sectors } from '../../geometry/sectors.ts';
import { type Course, endOfLeg, isStanding } from '../model/course.ts';
import type { Plan } from '../model/plan.ts';
import { chosenWedges, type Relaxation, relaxationOf, relaxedPaths } from '../model/relaxation.ts';
import { type Route, shortestRouteAmong, withBestFlips } from '../model/route.ts';
import { chainOfStates, freeGearsAtHome } from '../model/states.ts';
import { finish, type Steps } from '../model/steps.ts';
import { allows, equalSectors, sectorCount, withOpposite } from '../model/stop.ts';
import { cheapestChoice } from '../model/sweep.ts';

/** Steps 1 to 3: the relaxed route over the given sectors, whose cost is the paper's Cost_lb. */
function* relax(course: Course, sectors: Sectors[]): Steps<Relaxation> {
  const tables: Float64Array[] = [];
  const counts = sectors.map(({ starts }) => starts.length);
  for (let leg = 0; leg < course.offsets.length; leg++) {
    const next = endOfLeg(course, leg);
    tables.push(sectorTable(course.car, course.offsets[leg], sectors[leg], sectors[next]));
    freeGearsAtHome(course, leg, tables[leg], counts[next]);
    yield;
  }
  return relaxationOf(course, sectors, yield* cheapestChoice(chainOfStates(course, counts, tables)));
}

/** Step 4: takes the relaxed route's arrival or its departure heading at each stop. */
function planFrom(course: Course, relaxation: Relaxation): Plan {
  return { course, relaxation, route: routeFrom(course, relaxation) };
}

function routeFrom(course: Course, relaxation: Relaxation): Route {
  const { stops, offsets } = course;
  if (offsets.length === 0) return { headings: stops.map(({ centre }) => centre), cost: 0 };
  const paths = relaxedPaths(course, chosenWedges(course, relaxation), relaxation.gears);
  const arrivals: number[] = [];
  const departures: number[] = [];
  // Between stops on one spot the relaxed heading is arbitrary, so the moving legs' headings carry across.
  paths.forEach(({ end }, leg) => {
    const next = endOfLeg(course, leg);
    const carries = isStanding(offsets[leg]) && leg > 0 && allows(stops[next], arrivals[leg]);
    arrivals[next] = carries ? arrivals[leg] : end.theta;
  });
  for (let leg = paths.length - 1; leg >= 0; leg--) {
    const carries =
      isStanding(offsets[leg]) && leg < paths.length - 1 && allows(stops[leg], departures[leg + 1]);
    departures[leg] = carries ? departures[leg + 1] : paths[leg].start.theta;
  }
  const choices = stops.map((stop, index) => {
    const arriving = paths[index - 1] ?? (course.closed ? paths.at(-1) : undefined);
    const headings = [arriving?.end.theta, paths[index]?.start.theta, arrivals[index], departures[index]];
    return [...new Set(headings)].flatMap((heading) =>
      heading === undefined ? [] : withOpposite(stop, heading),
    );
  });
  return withBestFlips(course, shortestRouteAmong(course, choices));
}

export function* approx(course: Course, k: number): Steps<Plan> {
  const sectors = course.stops.map((stop) => equalSectors(stop, k));
  return planFrom(course, yield* relax(course, sectors));
}

/** A first route and bound, with one sector a wedge. It is quick at any size. */
export const roughPlan = (course: Course): Plan => finish(approx(course, 1));

/** How many table cells Approx holds at once. */
export function cellCount(course: Course, k: number): number {
  const counts = course.stops.map((stop) => sectorCount(stop, k) * course.car.gears);
  return course.offsets.reduce((cells, _, leg) => cells + counts[leg] * counts[endOfLeg(course, leg)], 0);
}

/** The dearest turn on the spot of a car that cannot reverse, in turning radii. */
const LONGEST_LOOP = (7 * Math.PI) / 3;

/**
 * The most that Approx's route can exceed its bound, in turning radii. The heading jumps by at most one sector at
 * each stop that has a leg on both sides. Turning on the spot drives that angle, and changes gear twice.
 */
export function aPrioriSlack({ stops, closed, car }: Course, k: number): number {
  const { reverseFactor, cuspCost, forwardOnly } = car.vehicle;
  const turnThrough = (angle: number): number =>
    forwardOnly ? LONGEST_LOOP : reverseFactor * angle + 2 * cuspCost;
  return (closed ? stops : stops.slice(1, -1)).reduce(
    (slack, { width }) => slack + turnThrough(width / k),
    0,
  );
}

/** The sectors of a divisor are unions of k's, so its bound is never above k's. */
export function largestDivisor(k: number, fits: (divisor: number) => boolean): number {
  let divisor = k;
  while (divisor > 1 && !(k % divisor === 0 && fits(divisor))) divisor--;
  return divisor;
}
