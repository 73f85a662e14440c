import { cornerTable } from '../../geometry/leg-table.ts';
import { type Headings, headingsOf } from '../../geometry/sectors.ts';
import { type Course, endOfLeg } from './course.ts';
import { finish } from './steps.ts';
import { withOpposite } from './stop.ts';
import { type Chain, cheapestChoice } from './sweep.ts';

/** A drivable route along a course: the heading at each stop, and the length in turning radii. */
export interface Route {
  headings: number[];
  length: number;
}

export function chainOfHeadings(course: Course, choices: Headings[]): Chain {
  return {
    sizes: choices.map(({ angles }) => angles.length),
    tables: course.offsets.map((offset, leg) =>
      cornerTable(offset, choices[leg], choices[endOfLeg(course, leg)]),
    ),
    closed: course.closed,
  };
}

/** The shortest route that takes one of a few headings at each stop. */
export function shortestRouteAmong(course: Course, choices: number[][]): Route {
  const { cost, options } = finish(cheapestChoice(chainOfHeadings(course, choices.map(headingsOf))));
  return { headings: options.map((option, stop) => choices[stop][option]), length: cost };
}

/** The route with any headings turned right round that make it shorter. */
export function withBestFlips(course: Course, route: Route): Route {
  const choices = route.headings.map((heading, stop) => withOpposite(course.stops[stop], heading));
  return choices.some(({ length }) => length > 1) ? shortestRouteAmong(course, choices) : route;
}
