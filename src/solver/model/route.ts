import { cornerTable } from '../../cars/seam/tables.ts';
import type { Path } from '../../geometry/path.ts';
import { type Headings, headingsOf } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from './course.ts';
import { chainOfStates, freeGearsAtHome, withoutGears } from './states.ts';
import { finish, type Steps } from './steps.ts';
import { withOpposite } from './stop.ts';
import { type Choice, cheapestChoice, type LayeredGraph } from './sweep.ts';

/** A drivable route along a course: the heading at each stop, and the cost in turning radii. */
export interface Route {
  headings: number[];
  cost: number;
  /** Among zones: each leg as it was tested, in the scene's unit. Otherwise a leg is the cheapest between its headings. */
  paths?: Path[];
}

const LEGS_BETWEEN_PAUSES = 32;

export function* graphOfHeadings(course: Course, choices: Headings[]): Steps<LayeredGraph> {
  const tables: Float64Array[] = [];
  for (let leg = 0; leg < course.offsets.length; leg++) {
    const arrivals = choices[endOfLeg(course, leg)];
    tables.push(cornerTable(course.car, course.offsets[leg], choices[leg], arrivals));
    freeGearsAtHome(course, leg, tables[leg], arrivals.angles.length);
    if (tables.length % LEGS_BETWEEN_PAUSES === 0) yield;
  }
  return chainOfStates(
    course,
    choices.map(({ angles }) => angles.length),
    tables,
  );
}

/** The route of a sweep over these headings. */
export function routeOf(course: Course, choices: number[][], { cost, options }: Choice): Route {
  return { headings: withoutGears(course, options).map((option, stop) => choices[stop][option]), cost };
}

/** The cheapest route that takes one of a few headings at each stop. */
export function shortestRouteAmong(course: Course, choices: number[][]): Route {
  const graph = finish(graphOfHeadings(course, choices.map(headingsOf)));
  return routeOf(course, choices, finish(cheapestChoice(graph)));
}

/** The route with any headings turned right round that make it cheaper. */
export function withBestFlips(course: Course, route: Route): Route {
  const choices = route.headings.map((heading, stop) => withOpposite(course.stops[stop], heading));
  return choices.some(({ length }) => length > 1) ? shortestRouteAmong(course, choices) : route;
}
