import { cornerTable } from '../../cars/seam/tables.ts';
import type { Path } from '../../geometry/path.ts';
import { type Headings, headingsOf } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from './course.ts';
import { finish } from './steps.ts';
import { withOpposite } from './stop.ts';
import { type Chain, cheapestChoice } from './sweep.ts';

/** A drivable route along a course: the heading at each stop, and the cost in turning radii. */
export interface Route {
  headings: number[];
  cost: number;
  /** Among zones: each leg as it was tested, in the scene's unit. Otherwise a leg is the cheapest between its headings. */
  paths?: Path[];
}

export function chainOfHeadings(course: Course, choices: Headings[]): Chain {
  return {
    sizes: choices.map(({ angles }) => angles.length),
    tables: course.offsets.map((offset, leg) =>
      cornerTable(course.car, offset, choices[leg], choices[endOfLeg(course, leg)]),
    ),
    closed: course.closed,
  };
}

/** The shortest route that takes one of a few headings at each stop. */
export function shortestRouteAmong(course: Course, choices: number[][]): Route {
  const { cost, options } = finish(cheapestChoice(chainOfHeadings(course, choices.map(headingsOf))));
  return { headings: options.map((option, stop) => choices[stop][option]), cost };
}

/** The route with any headings turned right round that make it shorter. */
export function withBestFlips(course: Course, route: Route): Route {
  const choices = route.headings.map((heading, stop) => withOpposite(course.stops[stop], heading));
  return choices.some(({ length }) => length > 1) ? shortestRouteAmong(course, choices) : route;
}
